package build

import (
	"errors"
	"fmt"
	"math"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Joining says which nodes of a projection are joined, and what is kept of that.
type Joining struct {
	Measure    derive.Measure // Shared or Jaccard
	Bound      derive.Bound
	Weighted   bool
	Unexpanded bool // the memberships are to be kept, if they say it all
}

// followsFromMemberships reports whether the graph is that of a [store.Projection].
func (j Joining) followsFromMemberships() bool {
	if j.Measure == derive.Jaccard {
		return j.Bound == derive.Unbounded && !j.Weighted
	}
	return j.Bound.Admits(1) && math.IsInf(j.Bound.Max, 1)
}

// Projected returns the graph on one side of g that joins two nodes if they share
// a neighbour, and their measure is within the bound.
func (p *Parser) Projected(g *Graph) *Graph {
	names, table := p.memberships(g)
	j := p.Joining
	switch {
	case j.Unexpanded && j.followsFromMemberships():
		projected := NewGraph(nil, Undirected, names)
		projected.Projection, projected.Shares = store.NewProjection(table, projected.Index), j.Weighted
		return projected
	case j.Weighted:
		w, err := p.Control.WeightedProjection(table, j.Measure, j.Bound)
		return p.derivedWeights(names, w, err)
	}
	l, err := p.Control.Projection(table, j.Measure, j.Bound)
	return p.derived(names, l, err)
}

// memberships returns the side of g to project on, with the other side as its groups.
func (p *Parser) memberships(g *Graph) (*Labels, *membership.Table) {
	k := g.Left.Len()
	names, first, others := g.Left, 0, [2]int{k, g.Order()}
	if p.Project == "right" {
		names, first, others = g.Right, k, [2]int{0, k}
	}
	p.Hold(2 * g.List.Size()) // four bytes a membership, which a .pcl file need not list
	members, groups := make([]int32, 0, g.Size()), make([][]int32, 0, others[1]-others[0])
	var scratch []int32
	for u := others[0]; u < others[1]; u++ {
		start := len(members)
		for _, v := range g.List.NeighborList(u, &scratch) {
			members = append(members, v-int32(first))
		}
		groups = append(groups, members[start:])
	}
	table, err := membership.Build(p.Source.Context, names.Len(), groups)
	text.Check(err)
	return names, table
}

// Related returns the graph that joins two rows if their measure is within the bound.
func (p *Parser) Related(names *Labels, rows *derive.Rows) *Graph {
	p.BeforeBuilding()
	if p.KeepWeights {
		w, err := p.Control.WeightedRelation(rows, *p.Bound)
		return p.derivedWeights(names, w, err)
	}
	l, err := p.Control.Relation(rows, *p.Bound)
	return p.derived(names, l, err)
}

// derived returns the graph that a derivation gave, or stops with its error.
func (p *Parser) derived(names *Labels, l *pc.List, err error) *Graph {
	p.checkDerivation(err)
	return NewGraph(l, Undirected, names)
}

func (p *Parser) derivedWeights(names *Labels, w *weights.Graph, err error) *Graph {
	p.checkDerivation(err)
	g := NewGraph(w.List, Undirected, names)
	g.Weights = w
	return g
}

func (p *Parser) checkDerivation(err error) {
	if errors.Is(err, pc.ErrTooLarge) {
		panic(text.At(0, "%w", tooLarge(p.Control.MaxBytes)).Try(text.SettingMaxResult, ""))
	}
	text.Check(err)
}

// tooLarge is the error of a derived graph that needs over so many bytes.
type tooLarge int64

func (e tooLarge) Error() string {
	return fmt.Sprintf("derived graph is too large: it needs over %d bytes", int64(e))
}

func (tooLarge) Unwrap() []error { return []error{pc.ErrTooLarge, text.ErrLimit} }

// Expanded returns g with its list, and with its weights if weighted is true and it has
// any. If g is held as its memberships they are made now, or were made before.
func (g *Graph) Expanded(weighted bool) *Graph {
	if g.Projection == nil {
		return g
	}
	whole := *g
	whole.Projection = nil
	// With no context and no limit, neither can fail.
	if weighted && g.Shares {
		whole.Weights, _ = g.Projection.Weights(derive.Control{})
	}
	whole.List, _ = g.Projection.List(derive.Control{})
	return &whole
}
