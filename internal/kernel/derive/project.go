package derive

import (
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Project is [Control.Projection] of the table that [membership.New] makes, for
// vertices that share from least to most groups.
func (c Control) Project(n int, groups [][]int32, least, most int) (*pc.List, error) {
	t, err := membership.Build(c.context(), n, groups)
	if err != nil {
		return nil, err
	}
	return c.Projection(t, Shared, Bound{Min: float64(least), Max: float64(most)})
}

// Projection returns the list that joins two vertices of t if they share a group,
// and their measure, which is [Shared] or [Jaccard], is within b.
//
// The graph of the largest groups gives the templates if that halves the memory,
// and else the list is the minimum out-switched one. A row costs the lesser of
// the sizes of its other groups, and O(n/64) for each of its groups and each
// count that the bound tells apart. Under a bound on Jaccard it costs the sizes of
// its groups at most.
func (c Control) Projection(t *membership.Table, m Measure, b Bound) (*pc.List, error) {
	run := c.start(projectionPasses * bitset.Words(t.Order()))
	p := newProjection(run, newFamily(run, t, m, b))
	if err := c.screen(run, t.Order(), eachRow(run, p.rowBytes)); err != nil {
		return nil, err
	}
	l, err := c.project(run, p)
	return finish(run, l, err)
}

// WeightedProjection is [Control.Projection] with the measure as the weight. The
// weights count against MaxBytes too. A row of them costs the sizes of its groups
// at most. By [Shared], the arcs that share the fewest groups allowed are never
// listed, and all others are counted as if they took memory.
func (c Control) WeightedProjection(t *membership.Table, m Measure, b Bound) (*weights.Graph, error) {
	run := c.start((2*projectionPasses + 1) * bitset.Words(t.Order()))
	p := newProjection(run, newFamily(run, t, m, b))
	weigh := func(worker, u int, heads []int32, into []float64) { p.projector(worker).weigh(m, u, heads, into) }
	var g *weights.Graph
	var err error
	if m == Shared {
		g, err = c.weighByCounts(run, p, weigh)
	} else {
		g, err = c.weighByRatios(run, p, weigh)
	}
	return c.finishWeights(run, g, err)
}

func (c Control) weighByCounts(run *parallel.Run, p *projection, weigh weights.Weigher) (*weights.Graph, error) {
	stricter := *p.family
	stricter.least = min(p.least, p.GroupCount()) + 1
	heavier := newProjection(run, &stricter)
	err := c.screen(run, p.n, eachRow(run, func(worker, u int) int64 {
		arcs, _, _ := heavier.projector(worker).measure(u, heavier.base)
		return p.rowBytes(worker, u) + weights.RowBytes(p.n, arcs)
	}))
	if err != nil {
		return nil, err
	}
	l, err := c.project(run, p)
	if err != nil {
		return nil, err
	}
	among, err := c.project(run, heavier)
	if err != nil {
		return nil, err
	}
	return weights.WeighAmong(run, l, true, float64(p.least), among, c.roomBeside(l), weigh)
}

func (c Control) weighByRatios(run *parallel.Run, p *projection, weigh weights.Weigher) (*weights.Graph, error) {
	err := c.screen(run, p.n, eachRow(run, func(worker, u int) int64 {
		return p.rowBytes(worker, u) + weightBytes(p.n, worker, u, p.projector(worker).byRatio(u), weigh)
	}))
	if err != nil {
		return nil, err
	}
	l, err := c.project(run, p)
	if err != nil {
		return nil, err
	}
	return weights.Weigh(run, l, true, c.roomBeside(l), weigh)
}

// projectionPasses is the units of progress of a band: it is measured, then written.
const projectionPasses = 2

// projection is a family, ready to have its rows measured.
type projection struct {
	*family
	base      *base
	projector func(worker int) *projector
}

func newProjection(run *parallel.Run, f *family) *projection {
	return &projection{f, f.newBase(run, f.largest()), perWorker(run, func() *projector { return newProjector(f) })}
}

// rowBytes returns the least memory that row u takes in either shape of the list.
func (p *projection) rowBytes(worker, u int) int64 {
	degree, entries, _ := p.projector(worker).measure(u, p.base)
	return pc.RowBytes(p.n, min(degree, p.n-1-degree, entries))
}

// project returns the list of p.
func (c Control) project(run *parallel.Run, p *projection) (*pc.List, error) {
	n, b := p.n, p.base
	degrees := make([]int32, n)
	based := pc.Shape{Templates: b.templates, Class: b.part, Len: make([]int32, n), Degree: degrees}
	// A row that is a bitset in either shape need not be made twice, if no
	// refusal can waste its memory.
	keep := c.admit(int64(n+pc.MaxTemplates)*pc.RowBytes(n, n)) == nil
	kept := make([]bitset.Set, n)
	var bytes atomic.Int64 // the least that the rows so far take in either shape
	err := run.For(bitset.Words(n), func(worker, i int) {
		if c.admit(bytes.Load()) != nil {
			return
		}
		var least int64
		for u, end := band(i, n); u < end && !cancelled(run); u++ {
			degree, entries, neighbors := p.projector(worker).measure(u, b)
			degrees[u], based.Len[u] = int32(degree), int32(entries)
			shortest := min(degree, n-1-degree, entries)
			least += pc.RowBytes(n, shortest)
			if keep && neighbors != nil && shortest > pc.SortedLimit(n) {
				kept[u] = p.projector(worker).clone(neighbors)
			}
		}
		bytes.Add(least)
		run.Advance(1)
	})
	if err == nil {
		err = c.admit(bytes.Load())
	}
	if err != nil {
		return nil, err
	}

	shape := pc.OutShape(degrees)
	if out := shape.Bytes(); 2*based.Bytes() <= out || c.admit(out) != nil {
		shape = based
	} else {
		b = p.newBase(run, 0)
	}
	return c.write(run, shape, kept, func(worker, i int, to *pen) {
		for u, end := band(i, n); u < end && !cancelled(run); u++ {
			if kept[u] != nil {
				if b.groups > 0 || shape.Class[u] != pc.Plain { // or else it is complete
					to.neighbors(u, kept[u])
				}
			} else if entries, neighbors := p.projector(worker).row(u, b); neighbors != nil {
				to.neighbors(u, neighbors)
			} else {
				to.entries(u, entries)
			}
		}
	})
}
