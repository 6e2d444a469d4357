package pc

import (
	"fmt"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Pair is the entry V of row U.
type Pair struct{ U, V int32 }

// Builder makes the minimum out-switched List from entries in any order. It
// logs them until a bit matrix would be smaller, and then keeps that.
type Builder struct {
	n        int
	mirrored bool
	switched bitset.Set
	log      [][]Pair // in chunks, so that growth copies nothing
	logged   int64
	matrix   *bitset.Matrix
	err      error
}

// NewBuilder returns a Builder of n plain, empty rows.
func NewBuilder(n int) *Builder {
	if n < 0 || n > MaxOrder {
		return &Builder{err: fmt.Errorf("order %d is outside 0..%d", n, MaxOrder)}
	}
	return &Builder{n: n}
}

// NewMirroredBuilder returns a Builder whose Add(u, v) also stores u in row v.
func NewMirroredBuilder(n int) *Builder {
	b := NewBuilder(n)
	b.mirrored = true
	return b
}

// Add stores v in row u. Loops and repeats are dropped.
func (b *Builder) Add(u, v int) {
	switch {
	case uint(u) >= uint(b.n) || uint(v) >= uint(b.n):
		b.fail(fmt.Sprintf("entry (%d, %d)", u, v))
	case b.matrix != nil:
		b.matrix.Row(u).Add(v)
	default:
		last := len(b.log) - 1
		if last < 0 || len(b.log[last]) == cap(b.log[last]) {
			b.makeRoom()
			b.Add(u, v)
			return
		}
		b.log[last] = append(b.log[last], Pair{int32(u), int32(v)})
	}
}

// makeRoom starts a chunk of the log, or moves the log into a matrix.
func (b *Builder) makeRoom() {
	if !matrixIsSmaller(b.n, b.logged) {
		size := min(max(b.logged, 16), 1<<16)
		b.log = append(b.log, make([]Pair, 0, size))
		b.logged += size
		return
	}
	b.matrix, b.log = matrixOf(b.n, b.log), nil
}

// Switch makes row u list the vertices that are not its out-neighbours.
func (b *Builder) Switch(u int) {
	if uint(u) >= uint(b.n) {
		b.fail(fmt.Sprintf("switched row %d", u))
		return
	}
	if b.switched == nil {
		b.switched = bitset.New(b.n)
	}
	b.switched.Add(u)
}

func (b *Builder) fail(what string) {
	if b.err == nil {
		b.err = fmt.Errorf("%s is out of range for %d vertices", what, b.n)
	}
}

// Build returns the list, or the first error in the calls so far. It takes time
// linear in n and the number of calls. The Builder stays usable.
func (b *Builder) Build() (*List, error) {
	if b.err != nil {
		return nil, b.err
	}
	if b.matrix != nil {
		return fromMatrix(b.matrix, b.switched, b.mirrored), nil
	}
	return fromLog(b.n, b.log, b.switched, b.mirrored), nil
}

// FromPairs returns the minimum out-switched list whose arcs are the pairs in
// chunks, with their reverses if mirrored. The pairs must be in range; loops
// and repeats are dropped. It takes time linear in n and the number of pairs.
func FromPairs(n int, chunks [][]Pair, mirrored bool) *List {
	if matrixIsSmaller(n, int64(countPairs(chunks))) {
		return FromMatrix(matrixOf(n, chunks), mirrored)
	}
	return fromLog(n, chunks, nil, mirrored)
}

// FromMatrix returns the minimum out-switched list of an adjacency matrix, in
// O(n²/64 + m̃) time. If mirrored, it first symmetrizes m in place.
func FromMatrix(m *bitset.Matrix, mirrored bool) *List { return fromMatrix(m, nil, mirrored) }

// Complete returns the graph with every arc, in O(n) time.
func Complete(n int) *List {
	r := rows{n: n, start: make([]int, n+1)}
	return newList(r, []bitset.Set{bitset.Full(n)}, make([]uint8, n)).DeclareSymmetric()
}

func matrixIsSmaller(n int, pairs int64) bool { return pairs >= int64(n)*int64(bitset.Words(n)) }

func matrixOf(n int, chunks [][]Pair) *bitset.Matrix {
	m := bitset.NewMatrix(n)
	for _, chunk := range chunks {
		for _, p := range chunk {
			m.Row(int(p.U)).Add(int(p.V))
		}
	}
	return m
}

func fromMatrix(m *bitset.Matrix, switched bitset.Set, mirrored bool) *List {
	if mirrored {
		m.Symmetrize()
	}
	w := NewOutWriter(m.Order())
	for u := range m.Order() {
		w.Bits(classIn(switched, u), m.Row(u))
	}
	return finish(w, switched, mirrored)
}

func countPairs(chunks [][]Pair) (pairs int) {
	for _, chunk := range chunks {
		pairs += len(chunk)
	}
	return pairs
}

func classIn(switched bitset.Set, u int) int {
	if switched == nil {
		return Plain
	}
	return switched.Bit(u)
}

func finish(w *Writer, switched bitset.Set, mirrored bool) *List {
	l := w.List()
	if count := switched.Count(); mirrored && (count == 0 || count == l.n) {
		l.DeclareSymmetric()
	}
	return l
}
