package triangles

import (
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// The signs of an entry, which are its template's bits.
const (
	plus = iota
	minus
)

func sign(s int) int64 { return int64(1 - 2*s) }

// ranking is a list with its vertices in order of length of row. p and q are
// places in that order.
type ranking struct {
	list        *pc.List
	plain       bool     // the rows are read as neighbours, against no template
	order, rank []int32  // the vertex at each place, and the place of each vertex
	forward     [2][]row // by sign, each row's entries after itself; nil if none can be

	part    []uint8   // as in [pc.List.Parts]
	holders [][]uint8 // by part, the classes whose templates hold it
}

// fewEdges reports whether l is faster to count without its templates. The comics
// that share a hero are, five times over.
func fewEdges(l *pc.List) bool { return l.Size() <= 4*l.Stored() }

func newRanking(run *parallel.Run, l *pc.List, plain bool) (*ranking, error) {
	n := l.Order()
	r := &ranking{list: l, plain: plain, order: make([]int32, n), rank: make([]int32, n)}
	length := l.RowLen
	if r.plain {
		length, r.forward[plus] = l.Degree, make([]row, n)
	} else {
		r.noteTemplates()
	}

	next := make([]int32, n+1) // by length, the next place
	for u := range n {
		next[length(u)+1]++
	}
	for k := range n {
		next[k+1] += next[k]
	}
	for u := range n {
		r.rank[u] = next[length(u)]
		r.order[r.rank[u]] = int32(u)
		next[length(u)]++
	}

	return r, r.forEach(run, 0, func(c *counter, p int) {
		c.read(p, p)
		for s, entries := range c.entries {
			if len(entries) > 0 {
				r.forward[s][p] = newRow(entries, c.set)
			}
		}
	})
}

func (r *ranking) noteTemplates() {
	l, n := r.list, r.list.Order()
	part, lowest := l.Parts()
	r.part, r.holders = part, make([][]uint8, len(lowest))
	for class, t := range l.Templates() {
		for i, v := range lowest {
			s := t.Bits.Bit(v)
			if s == minus {
				r.holders[i] = append(r.holders[i], uint8(class))
			}
			if r.forward[s] == nil {
				r.forward[s] = make([]row, n)
			}
		}
	}
}

// forEach calls visit for each place, and counts that as units of progress. A
// counter meets its places in ascending order.
func (r *ranking) forEach(run *parallel.Run, units int, visit func(c *counter, p int)) error {
	const batch = 32
	n := len(r.order)
	counters := make([]*counter, min(run.Workers(), n))
	return run.For((n+batch-1)/batch, func(worker, i int) {
		if counters[worker] == nil {
			counters[worker] = newCounter(r)
		}
		end := min((i+1)*batch, n)
		for p := i * batch; p < end; p++ {
			visit(counters[worker], p)
		}
		run.Advance(units * (end - i*batch))
	})
}
