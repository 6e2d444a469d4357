package weights

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Weigher sets weight[i] to the weight of the arc from u to to[i]. The heads ascend,
// and are some of u's neighbours. It may be asked for an arc again, or for its
// reverse in a mirrored graph, and must give the same bits. worker is as in
// [parallel.Run.For].
type Weigher func(worker, u int, to []int32, weight []float64)

// FromFunc is Weigh on the caller's goroutine, with a function of one arc.
func FromFunc(l *pc.List, mirrored bool, weight func(u, v int) float64) *Graph {
	g, _ := Weigh(alone(), l, mirrored, 0, func(_, u int, to []int32, into []float64) {
		for i, v := range to {
			into[i] = weight(u, int(v))
		}
	})
	return g
}

// A sample of so many arcs tells the commonest weight. Their count of any weight is
// within sampleError of the expected, but for a chance of one in 10,000.
const (
	sampleSize  = 4096
	sampleError = 128
)

// Weigh returns l with the weights that weigh gives, in O(n+m) time on run's workers,
// and reports no progress. It returns [pc.ErrTooLarge], before it takes the memory,
// if the graph's Bytes would be past a positive limit.
//
// If a sample shows that no weight is common, each arc or edge is weighed once, in
// its place. Otherwise the exceptions are counted first, so only they are ever held.
func Weigh(run *parallel.Run, l *pc.List, mirrored bool, limit int64, weigh Weigher) (*Graph, error) {
	sample, err := sampleOf(run, l, weigh)
	if err != nil {
		return nil, err
	}
	usual := commonest(sample)
	common := count(sample, usual)
	if 2*spareShare*common < len(sample) {
		return WeighAmong(run, l, mirrored, usual, l, limit, weigh)
	}
	fewest := l.Size() / sampleSize * int64(len(sample)-common-sampleError)
	if err := pc.Admit(8*fewest, limit); err != nil {
		return nil, err
	}
	all := func(worker, u int, row *buffer) {
		row.to = append(row.to, l.NeighborList(u, &row.scratch)...)
		row.weight = slices.Grow(row.weight, len(row.to))[:len(row.to)]
		weigh(worker, u, row.to, row.weight)
	}
	room, err := countExceptions(run, l.Order(), usual, all)
	if err != nil {
		return nil, err
	}
	if err := admit(room, limit); err != nil {
		return nil, err
	}
	return buildOn(run, l, mirrored, usual, room, all)
}

// sampleOf returns the weights of arcs that are spread evenly over l.
func sampleOf(run *parallel.Run, l *pc.List, weigh Weigher) ([]float64, error) {
	size, rng := min(l.Size(), sampleSize), rand.New(rand.NewPCG(1, 1))
	sample := make([]float64, 0, size)
	// Arc i of the sample is drawn from the i-th of so many equal stretches of all arcs.
	draw := func(i int64) int64 {
		stretch := l.Size() / max(size, 1)
		return i*stretch + min(i, l.Size()%max(size, 1)) + rng.Int64N(max(stretch, 1))
	}
	var to, scratch []int32
	next, before := draw(0), int64(0)
	for u := range l.Order() {
		if end := before + int64(l.Degree(u)); next < end {
			row := l.NeighborList(u, &scratch)
			for to = to[:0]; next < end; next = draw(int64(len(sample) + len(to))) {
				to = append(to, row[next-before])
			}
			weigh(0, u, to, sample[len(sample):len(sample)+len(to)])
			sample = sample[:len(sample)+len(to)]
			if err := run.Err(); err != nil {
				return nil, err
			}
		}
		before += int64(l.Degree(u))
	}
	return sample, nil
}

// commonest returns a weight that is as common as any among the values.
func commonest(values []float64) (weight float64) {
	counts, most := make(map[uint64]int, len(values)), 0
	for _, w := range values {
		bits := math.Float64bits(w)
		counts[bits]++
		if counts[bits] > most {
			weight, most = w, counts[bits]
		}
	}
	return weight
}

func admit(room []int32, limit int64) error {
	var bytes int64
	for _, arcs := range room {
		bytes += RowBytes(len(room), int(arcs))
	}
	return pc.Admit(bytes, limit)
}

func degrees(l *pc.List) []int32 {
	degree := make([]int32, l.Order())
	for u := range degree {
		degree[u] = int32(l.Degree(u))
	}
	return degree
}

// WeighAmong is Weigh for a caller who knows that all arcs have the usual weight but
// for some of those in among, which is part of l and is symmetric if mirrored. Each
// of these arcs or edges is weighed once, in its place, and no other is listed. One
// worker asks for the rows in order.
func WeighAmong(run *parallel.Run, l *pc.List, mirrored bool, usual float64, among *pc.List, limit int64, weigh Weigher) (*Graph, error) {
	room := degrees(among)
	if err := admit(room, limit); err != nil {
		return nil, err
	}
	g := &Graph{List: l, Mirrored: mirrored, Usual: usual, Exceptions: newExceptions(room)}
	e := g.Exceptions
	err := eachRow(run, len(room), func(worker, u int, row *buffer) {
		to := e.list(u, among, &row.scratch)
		first := 0
		if mirrored {
			first, _ = slices.BinarySearch(to, int32(u))
		}
		if first < len(to) {
			weigh(worker, u, to[first:], e.Values(u)[first:])
		}
	})
	if err != nil {
		return nil, err
	}
	if mirrored {
		e.mirror(run)
	}
	err = eachRow(run, len(room), func(_, u int, row *buffer) {
		if count(e.Values(u), usual) > 0 {
			e.set(u, e.Row(u, &row.scratch), e.Values(u), usual)
		}
	})
	if err != nil {
		return nil, err
	}
	return g.finish(run)
}

// list gives the empty row u the arcs that it has in l, and returns their heads. It
// leaves the weights as they are.
func (e *Exceptions) list(u int, l *pc.List, scratch *[]int32) []int32 {
	r := &e.rows[u]
	r.len = int32(l.Degree(u))
	if r.dense {
		l.NeighborSet(e.bits(u)[:bitset.Words(l.Order())], u)
	} else {
		copy(e.heads[r.head:], l.NeighborList(u, scratch))
	}
	return e.Row(u, scratch)
}

// mirror copies the weight of each arc to a greater vertex to its reverse, until the
// run is cancelled.
func (e *Exceptions) mirror(run *parallel.Run) {
	next := make([]int, len(e.rows)) // the first place in each row that is yet to be written
	for u, r := range e.rows {
		next[u] = r.value
	}
	var scratch []int32
	for u := 0; u < len(next) && run.Err() == nil; u++ {
		to, weight := e.Row(u, &scratch), e.Values(u)
		for i := next[u] - e.rows[u].value; i < len(to); i++ {
			e.values[next[to[i]]] = weight[i]
			next[to[i]]++
		}
	}
}
