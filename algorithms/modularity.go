package algorithms

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"

	"github.com/switchgraph/switchgraph/internal/kernel/leiden"
	"github.com/switchgraph/switchgraph/internal/numbering"
)

// Q returns the modularity of the given communities of g, by weight if g is a
// [graph.Weighted], as [community.Q] does. That is the share of the weight that lies
// within them, less resolution times the share that would if edges fell at random
// between nodes of the same degrees. Weight(u, u) counts too.
//
// If communities is nil, each node is on its own. They may overlap, or leave nodes
// out. A node that g lacks, or that its community has already named, is ignored.
// As in gonum, Q is NaN if g has no weight or one that is not finite, and panics if
// a weight is negative.
//
// It takes O(n+m̃+w̃) time on communities that do not overlap, or O(n+z) on an
// [adapter.Projection] of z memberships.
func Q(g graph.Graph, communities [][]graph.Node, resolution float64) float64 {
	d, err := Options{}.toDivide(context.Background(), g, false)
	if errors.Is(err, errNotFinite) {
		return math.NaN()
	} else if err != nil {
		panic(err)
	}
	level, x := d.level, d.nodes
	if communities == nil {
		return level.Modularity(leiden.Singletons(x.Len()).Members(), resolution)
	}
	sets, namedBy := make([][]int32, len(communities)), make([]int, x.Len()) // 1 + the last to name a vertex
	for i, nodes := range communities {
		sets[i] = make([]int32, 0, len(nodes))
		for _, node := range nodes {
			if v, ok := x.Vertex(node.ID()); ok && namedBy[v] <= i {
				sets[i], namedBy[v] = append(sets[i], int32(v)), i+1
			}
		}
	}
	return level.Modularity(sets, resolution)
}

// Modularize returns communities of g with a high [Q] at the given resolution, by
// weight if g is a [graph.Weighted], in place of [community.Modularize]. It uses the
// Leiden method, so every community is connected, or weakly connected if g is
// directed. Equal graphs in equal switched forms, with equal sources, give equal
// results. A nil src is seeded at random.
//
// The result has a node for each community. Expanded gives ever finer levels, and
// then nil. The lowest has g's own nodes, and the others have the IDs from 0 up.
// Each is a [graph.WeightedUndirected] if g is undirected, and else a
// [graph.WeightedDirected], in which Weight(u, u) is the weight within u. They are
// not gonum's concrete types, so [community.Weight] does not take them. Communities
// are ordered by their lowest ID, and each is in ascending order of ID.
//
// A sweep of the nodes takes O(n+m̃+w̃) time, or O(n+z) on an [adapter.Projection] of z
// memberships, and a graph usually takes 20 to 50. The first few attempts run on a core
// each. The memory is a few times the graph's. A level's edges are worked out when they
// are first asked for, and those of a projection are never listed.
//
// Modularize panics if the weight between two nodes is negative or not finite, as
// gonum's does, or if the resolution is not finite.
func Modularize(g graph.Graph, resolution float64, src rand.Source) community.ReducedGraph {
	reduced, err := Options{}.Modularize(context.Background(), g, resolution, src)
	if err != nil {
		panic(err)
	}
	return reduced
}

// Modularize is the function [Modularize] under o and ctx, with an error in place of
// a panic. The error for a negative weight wraps a [NegativeWeightError]. Progress
// counts attempts and passes, out of the most that it makes.
func (o Options) Modularize(ctx context.Context, g graph.Graph, resolution float64, src rand.Source) (community.ReducedGraph, error) {
	if math.IsNaN(resolution) || math.IsInf(resolution, 0) {
		return nil, fmt.Errorf("algorithms: resolution %v is not finite", resolution)
	}
	d, err := o.toDivide(ctx, g, true)
	if err != nil {
		return nil, err
	}
	if src == nil {
		src = rand.NewPCG(rand.Uint64(), rand.Uint64())
	}
	hierarchy, err := leiden.Communities(d.level, resolution, rand.New(src), o.start(ctx, leiden.Stages))
	if err != nil {
		return nil, err
	}
	return d.reduce(hierarchy), nil
}

// divisible is a graph to be divided into communities.
type divisible struct {
	level      *leiden.Level
	nodes      *numbering.Index
	undirected bool

	// contract returns the graph of the blocks of p, on the given nodes, for its edges alone.
	contract func(p leiden.Partition, nodes *numbering.Index) graph.Graph
}

// toDivide returns g as gonum's Q sees it. If lenient, it leaves out a weight from a node to
// itself that is negative or not finite, since gonum's Modularize never looks at those.
func (o Options) toDivide(ctx context.Context, g graph.Graph, lenient bool) (*divisible, error) {
	if t, x, ok := projected(g); ok {
		contract := func(p leiden.Partition, nodes *numbering.Index) graph.Graph { return contractTable(t, p, nodes) }
		return &divisible{leiden.OfTable(t), x, true, contract}, nil
	}
	_, undirected := g.(graph.Undirected)
	w, x, err := o.toScore(ctx, g, undirected)
	if err != nil {
		return nil, err
	}
	self := selfWeights(g, x)
	for v, weight := range self {
		if lenient && !(0 <= weight && weight <= math.MaxFloat64) {
			self[v] = 0
		}
	}
	if err := checkWeights(w, x, self, notNegative); err != nil {
		return nil, err
	}
	contract := func(p leiden.Partition, nodes *numbering.Index) graph.Graph { return contractList(w.List, p, nodes) }
	return &divisible{leiden.OfList(w, asLoops(g, x, self)), x, undirected, contract}, nil
}

// selfWeights returns Weight(u, u) for each vertex, or as looped does if g has no
// weights.
func selfWeights(g graph.Graph, x *numbering.Index) []float64 {
	weighted, ok := g.(graph.Weighted)
	if !ok {
		return looped(g, x)
	}
	self := make([]float64, x.Len())
	for v := range self {
		if weight, ok := weighted.Weight(x.ID(v), x.ID(v)); ok {
			self[v] = weight
		}
	}
	return self
}

// asLoops returns the nodes' weights to themselves as gonum's Q counts them: each lies
// within its node's community and adds to its degree, twice if g has such an edge.
func asLoops(g graph.Graph, x *numbering.Index, self []float64) (loops []leiden.Loop) {
	for v, weight := range self {
		if weight != 0 {
			loop := leiden.Loop{Vertex: v, Weight: weight, Degree: weight}
			if g.HasEdgeBetween(x.ID(v), x.ID(v)) {
				loop.Degree *= 2
			}
			loops = append(loops, loop)
		}
	}
	return loops
}
