package algorithms

import (
	"context"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/distance"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// Diameter returns the longest finite distance in g, in edges. It ignores weights;
// [DiameterWeighted] uses them. It also reports whether g is
// connected: strongly, if it is directed. A graph of at most one node has
// diameter 0 and is connected.
//
// It takes O(n²+n·m̃) time at most, on all cores, and memory as [Betweenness] does.
// Bounds on eccentricities usually leave only a few searches to do. On a projection of
// z memberships, each takes O(n+z) time.
func Diameter(g graph.Graph) (diameter int, connected bool) {
	diameter, connected, _ = Options{}.Diameter(context.Background(), g)
	return diameter, connected
}

// Diameter is the function [Diameter] under o. A unit of progress is a node.
func (o Options) Diameter(ctx context.Context, g graph.Graph) (diameter int, connected bool, err error) {
	form, _, err := o.searchable(ctx, g)
	if err != nil {
		return 0, false, err
	}
	_, undirected := g.(graph.Undirected)
	type answer struct {
		diameter  int
		connected bool
	}
	found, err := compute(ctx, o, form.Extent(), form.Order(), func(run *parallel.Run) (answer, error) {
		if undirected && form.List != nil {
			form.List.Symmetric() // the kernel gains from knowing
		}
		diameter, connected, err := distance.Diameter(form, run)
		return answer{diameter, connected}, err
	})
	return found.diameter, found.connected, err
}
