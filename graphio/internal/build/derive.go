package build

import (
	"errors"
	"math"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Derived returns the graph that a derivation gave, or stops with its error.
func Derived(names *Labels, l *pc.List, err error) *Graph {
	if errors.Is(err, pc.ErrTooLarge) {
		panic(text.At(0, "%w", tooLarge{err}).Try(text.SettingMaxResult, ""))
	}
	text.Check(err)
	return NewGraph(l, Undirected, names)
}

// tooLarge puts ErrLimit in an error's chain.
type tooLarge struct{ error }

func (e tooLarge) Unwrap() []error { return []error{e.error, text.ErrLimit} }

// Projected returns the graph on one side of g that joins two nodes if they share
// a neighbour, and the number that they share is within the bound, if there is one.
func (p *Parser) Projected(g *Graph, b *derive.Bound) *Graph {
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
	least, most := 1.0, float64(math.MaxInt32)
	if b != nil {
		least, most = min(max(math.Ceil(b.Min), 1), most), max(min(math.Floor(b.Max), most), 0)
	}
	if least > most {
		return NewGraph(pc.FromPairs(names.Len(), nil, true), Undirected, names)
	}
	l, err := p.Control.Project(names.Len(), groups, int(least), int(most))
	return Derived(names, l, err)
}
