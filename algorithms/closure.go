package algorithms

import (
	"context"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/kernel/closure"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// TransitiveClosure returns the graph on g's nodes with an arc from u to v
// wherever u ≠ v and g has a path from u to v. For an undirected g that is two
// arcs for each connected pair. The result is a snapshot.
//
// It takes O(n²+n·m̃) time at most, on all cores, and O(n+m̃) if g is strongly
// connected. The result is a pc-list whose templates are what the largest strong
// components reach, up to 255 of them, so it is usually small, and never larger than
// its minimum out-switched form. A long directed path still has a closure of Θ(n²) bits; see
// [Options.MaxResultBytes].
func TransitiveClosure(g graph.Graph) *adapter.Directed {
	result, _ := Options{}.TransitiveClosure(context.Background(), g)
	return result
}

// TransitiveClosure is the function [TransitiveClosure] under o. A unit of
// progress is a strong component.
func (o Options) TransitiveClosure(ctx context.Context, g graph.Graph) (*adapter.Directed, error) {
	list, nodes, err := o.indexed(ctx, g)
	if err != nil {
		return nil, err
	}
	c, err := parallel.Await(o.start(ctx, 0), list.Extent(), func() (*closure.Closure, error) { return closure.New(list), nil })
	if err != nil {
		return nil, err
	}
	result, err := compute(ctx, o, list.Extent(), c.Units(), func(run *parallel.Run) (*pc.List, error) {
		return c.List(run, o.MaxResultBytes)
	})
	if err != nil {
		return nil, err
	}
	return directedOn(result, nodes), nil
}
