package weights

import (
	"context"
	"iter"
	"math"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// buffer is one worker's memory for the arcs of a row.
type buffer struct {
	to      []int32
	weight  []float64
	scratch []int32
	_       [64]byte // keeps the next worker's out of this cache line
}

func (b *buffer) add(v int32, w float64) { b.to, b.weight = append(b.to, v), append(b.weight, w) }

// rowFunc puts arcs of u in an empty buffer, by ascending head. It may leave out
// those of the usual weight.
type rowFunc func(worker, u int, row *buffer)

// eachRow calls job for each of n rows, on run's workers, with an empty buffer.
func eachRow(run *parallel.Run, n int, job rowFunc) error {
	buffers := make([]buffer, min(run.Workers(), n))
	return run.For(n, func(worker, u int) {
		b := &buffers[worker]
		b.to, b.weight = b.to[:0], b.weight[:0]
		job(worker, u, b)
	})
}

// alone returns a run on the caller's goroutine, which cannot fail.
func alone() *parallel.Run { return parallel.Start(context.Background(), 1, 0, nil) }

// build is buildOn the caller's goroutine.
func build(l *pc.List, mirrored bool, usual float64, room []int32, arcs rowFunc) *Graph {
	g, _ := buildOn(alone(), l, mirrored, usual, room, arcs)
	return g
}

// buildOn returns l with the weights that arcs gives, and otherwise the usual one.
// Row u has room[u] exceptions at most.
func buildOn(run *parallel.Run, l *pc.List, mirrored bool, usual float64, room []int32, arcs rowFunc) (*Graph, error) {
	g := &Graph{List: l, Mirrored: mirrored, Usual: usual, Exceptions: newExceptions(room)}
	if len(g.Exceptions.values) == 0 {
		return g.finish(run)
	}
	err := eachRow(run, len(room), func(worker, u int, row *buffer) {
		if room[u] > 0 {
			arcs(worker, u, row)
			g.Exceptions.set(u, row.to, row.weight, usual)
		}
	})
	if err != nil {
		return nil, err
	}
	return g.finish(run)
}

// countExceptions returns how many arcs of each of n rows do not weigh usual.
func countExceptions(run *parallel.Run, n int, usual float64, arcs rowFunc) ([]int32, error) {
	room := make([]int32, n)
	err := eachRow(run, n, func(worker, u int, row *buffer) {
		arcs(worker, u, row)
		room[u] = int32(len(row.weight) - count(row.weight, usual))
	})
	return room, err
}

// spareShare is the share of their room, as one part in so many, that the rows of a
// graph may leave unused.
const spareShare = 16

// finish returns the graph whose rows have been written. That is g, unless another
// weight has the majority or much room is unused.
func (g *Graph) finish(run *parallel.Run) (*Graph, error) {
	e := g.Exceptions
	e.seal()
	rival, arcs := g.survey(run)
	switch {
	case run.Err() != nil:
		return nil, run.Err()
	case 2*arcs > g.List.Size():
		// m < 2w̃ pays for going over all arcs.
		all := func(_, u int, row *buffer) {
			for v, w := range g.Arcs(u) {
				row.add(int32(v), w)
			}
		}
		room, err := countExceptions(run, len(e.rows), rival, all)
		if err != nil {
			return nil, err
		}
		return buildOn(run, g.List, g.Mirrored, rival, room, all)
	case len(e.values)-int(e.size) > len(e.values)/spareShare:
		return buildOn(run, g.List, g.Mirrored, g.Usual, e.lens(), func(_, u int, row *buffer) {
			to, weight := g.Row(u, &row.scratch)
			row.to, row.weight = append(row.to, to...), append(row.weight, weight...)
		})
	}
	return g.complete(), nil
}

// survey sets Least and Most. If over half of g's arcs are exceptions of one weight,
// it returns that and their number. This is Boyer and Moore's vote.
func (g *Graph) survey(run *parallel.Run) (rival float64, arcs int64) {
	e := g.Exceptions
	bounds := span{math.Inf(1), math.Inf(-1)}
	if g.HasUsual() {
		bounds = bounds.with(g.Usual)
	}
	lead := 0
	for values := range e.untilCancelled(run) {
		for _, w := range values {
			bounds = bounds.with(w)
			switch {
			case lead == 0:
				rival, lead = w, 1
			case Same(w, rival):
				lead++
			default:
				lead--
			}
		}
	}
	g.Least, g.Most = bounds.least, bounds.most
	if lead > 0 && 2*e.size > g.List.Size() {
		for values := range e.untilCancelled(run) {
			arcs += int64(count(values, rival))
		}
	}
	return rival, arcs
}

// span is a Graph's Least and Most so far.
type span struct{ least, most float64 }

func (s span) with(w float64) span {
	if w < s.least {
		s.least = w
	}
	if w > s.most || math.IsNaN(w) {
		s.most = w
	}
	return s
}

// untilCancelled yields the weights of each row that has any.
func (e *Exceptions) untilCancelled(run *parallel.Run) iter.Seq[[]float64] {
	return func(yield func([]float64) bool) {
		for u, r := range e.rows {
			if r.len > 0 && (run.Err() != nil || !yield(e.Values(u))) {
				return
			}
		}
	}
}

// count returns how many of the values are w.
func count(values []float64, w float64) (same int) {
	for _, value := range values {
		if Same(value, w) {
			same++
		}
	}
	return same
}
