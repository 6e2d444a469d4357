package numbering

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// Copy numbers the nodes of g and returns the minimum out-switched list of the
// arcs that g.From gives, without loops. It takes O(n log n + m) time, and holds
// one row of g at a time. Only ctx can fail it.
//
// A repeated node counts once. A node that From gives and Nodes lacks is a node
// like any other, as it is to gonum's searches.
func Copy(ctx context.Context, g graph.Graph) (*pc.List, *Index, error) {
	// NodesOf may return memory that g still uses.
	x, _ := OfNodes(Distinct(slices.Clone(graph.NodesOf(g.Nodes()))))
	l, complete, err := copyRows(ctx, g, x)
	if err == nil && !complete {
		x, _ = OfNodes(withinReach(g, x))
		l, _, err = copyRows(ctx, g, x)
	}
	return l, x, err
}

// Distinct sorts nodes by ID, in place, and keeps one of each ID.
func Distinct(nodes []graph.Node) []graph.Node {
	slices.SortFunc(nodes, compareIDs)
	return slices.CompactFunc(nodes, func(a, b graph.Node) bool { return a.ID() == b.ID() })
}

// copyRows leaves out the arcs to nodes that x lacks, and reports whether there
// were none.
func copyRows(ctx context.Context, g graph.Graph, x *Index) (l *pc.List, complete bool, err error) {
	w, complete := pc.NewOutWriter(x.n), true
	var row []int32
	var sorter pc.Sorter
	for u := range x.n {
		if err := ctx.Err(); err != nil {
			return nil, false, err
		}
		row = row[:0]
		for to := g.From(x.ID(u)); to != nil && to.Next(); {
			if v, ok := x.Vertex(to.Node().ID()); ok {
				row = append(row, int32(v))
			} else {
				complete = false
			}
		}
		sorter.Sort(row)
		w.Sorted(pc.Plain, slices.Compact(row))
	}
	return w.List(), complete, nil
}

// withinReach returns x's nodes and all that they lead to, each once.
func withinReach(g graph.Graph, x *Index) []graph.Node {
	nodes, stray := slices.Clone(x.Nodes()), make(map[int64]bool)
	for i := 0; i < len(nodes); i++ {
		for to := g.From(nodes[i].ID()); to != nil && to.Next(); {
			id := to.Node().ID()
			if _, ok := x.Vertex(id); !ok && !stray[id] {
				nodes, stray[id] = append(nodes, to.Node()), true
			}
		}
	}
	return nodes
}
