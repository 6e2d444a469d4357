package pc

import "github.com/switchgraph/switchgraph/internal/bitset"

// The search of a large sparse list is slowed less by its steps than by cache
// misses, and by the branches that it cannot predict at each new vertex and each
// end of a row. So a wide frontier goes through its rows in batches, in short
// passes that have no such branch and whose misses overlap. That takes a quarter
// off a breadth-first search of Gnutella31.
const (
	batchedOrder    = 1 << 14 // the least n at which that gains
	batchedFrontier = 8
	batchRows       = 128
	batchEntries    = 1024
	stride          = 8 // entries that are copied at once, past a row's end or not
)

// span is the place of a sorted row among a list's entries.
type span struct{ begin, end int }

// pushBatch expands some of queue[head:end] in a plain list, and returns where
// it stopped. The row at head is sorted, and queue has room for one vertex more
// than the set holds.
func (s *Unvisited) pushBatch(queue []int32, head, end int) ([]int32, int) {
	var spans [batchRows]span
	var batch [batchEntries]int32
	l, before := s.list, len(queue)
	passed, rows := l.locate(&spans, queue[head:min(end, head+batchRows)])
	for len(rows) > 0 {
		if copied, entries := l.gather(&batch, rows); copied > 0 {
			queue, rows = takeBatch(queue, s.set, &batch, entries), rows[copied:]
		} else {
			queue, rows = takeEntries(queue, s.set, l.entries[rows[0].begin:rows[0].end]), rows[1:]
		}
	}
	s.len -= len(queue) - before
	return queue, head + passed
}

// locate passes the vertices of frontier as far as their rows are sorted, and
// returns those rows that are not empty.
func (l *List) locate(spans *[batchRows]span, frontier []int32) (passed int, rows []span) {
	start, slot, count := l.start, l.slot, 0
	for i, u := range frontier {
		if slot != nil && slot[u] != 0 {
			return i, spans[:count]
		}
		begin, end := start[u], start[int(u)+1]
		spans[uint(count)%batchRows] = span{begin, end}
		count += int(uint64(begin-end) >> 63)
	}
	return len(frontier), spans[:count]
}

// gather copies rows to batch, end to end, as far as they fit. It returns the
// number of rows and of entries.
func (l *List) gather(batch *[batchEntries]int32, rows []span) (copied, entries int) {
	for i, row := range rows {
		size := row.end - row.begin
		if entries+size > batchEntries-2*stride || row.end+2*stride > len(l.entries) {
			return i, entries
		}
		from, into := l.entries[row.begin:], batch[entries:]
		first, second := [stride]int32(from), [stride]int32(from[stride:])
		*(*[stride]int32)(into), *(*[stride]int32)(into[stride:]) = first, second
		for at := 2 * stride; at < size; at += stride {
			*(*[stride]int32)(into[at:]) = [stride]int32(from[at:])
		}
		entries += size
	}
	return len(rows), entries
}

// takeBatch is takeEntries for batch[:entries], which it overwrites.
func takeBatch(queue []int32, set bitset.Set, batch *[batchEntries]int32, entries int) []int32 {
	kept := 0
	for _, v := range batch[:entries] {
		batch[uint(kept)%batchEntries] = v
		kept += set.Bit(int(v))
	}
	// What is kept was in the set, but may repeat.
	tail, room := len(queue), queue[:cap(queue)]
	for _, v := range batch[:kept] {
		room[tail] = v
		tail += set.Bit(int(v))
		set.Remove(int(v))
	}
	return room[:tail]
}
