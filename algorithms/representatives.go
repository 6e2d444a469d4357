package algorithms

import (
	"context"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/representatives"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
)

// Representatives picks one node for each set of near copies, by the clustering of
// Butina and of CD-HIT. It takes the nodes in order, and each that is in no cluster
// yet starts one, with those of its neighbours that are in none. So no two
// representatives are joined, and every other node is joined to its own. Weights
// play no part.
//
// Clusters come in the order in which they were started. Each has its representative
// first, and then its other nodes by ascending ID.
//
// The nodes that order omits come last, by falling degree in g and then by ascending
// ID; so do all of them if order is nil. A repeat in order is ignored, as is a node
// that is nil or that g lacks.
//
// It takes O(n+m̃) time. On an [adapter.Projection] it takes O(n+z), unless order
// leaves a node in no cluster: then it counts the degrees too, without keeping the
// edges.
func Representatives(g graph.Undirected, order []graph.Node) [][]graph.Node {
	clusters, _ := Options{}.Representatives(context.Background(), g, order) // only a context can fail it
	return clusters
}

// Representatives is the function [Representatives] under o and ctx.
func (o Options) Representatives(ctx context.Context, g graph.Undirected, order []graph.Node) ([][]graph.Node, error) {
	var (
		x       *numbering.Index
		free    representatives.Free
		degrees func() ([]int32, error)
	)
	if p, ok := store.Projected(g); ok {
		x, free = p.Index, representatives.OfProjection(p.Table)
		degrees = func() ([]int32, error) { return p.Degrees(o.control(ctx)) }
	} else {
		l, nodes, err := o.indexedUndirected(ctx, g)
		if err != nil {
			return nil, err
		}
		x, free = nodes, pc.NewUnvisited(l)
		degrees = func() ([]int32, error) { return l.InDegrees(), nil }
	}

	clusters := representatives.Clusters{Vertices: make([]int32, 0, x.Len())}
	clusters.Extend(free, knownVertices(x, order))
	if len(clusters.Vertices) < x.Len() {
		degree, err := degrees()
		if err != nil {
			return nil, err
		}
		clusters.Extend(free, representatives.ByFallingDegree(degree))
	}
	if err := o.start(ctx, 1).Finish(); err != nil {
		return nil, err
	}
	return x.Groups(clusters.Vertices, clusters.Ends), nil
}

// knownVertices returns the vertices of those nodes that x has.
func knownVertices(x *numbering.Index, nodes []graph.Node) []int32 {
	vertices := make([]int32, 0, len(nodes))
	for _, node := range nodes {
		if node == nil {
			continue
		}
		if v, ok := x.Vertex(node.ID()); ok {
			vertices = append(vertices, int32(v))
		}
	}
	return vertices
}
