package algorithms

import (
	"context"
	"fmt"
	"math"
	"math/big"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/triangles"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Triangles returns the number of sets of three nodes of g that are all joined.
// If that is past math.MaxInt64, which takes 3.8 million nodes, it returns
// math.MaxInt64, and [Options.Triangles] gives an error too.
//
// It counts through the stored entries, whatever their switching class, in
// O(n + m̃^1.5) time on all cores and O(n+m̃) memory. Dense rows are compared a
// vector of words at a time.
func Triangles(g graph.Undirected) int64 {
	count, _ := Options{}.Triangles(context.Background(), g)
	return count
}

// Triangles is the function [Triangles] under o and ctx. A count past
// math.MaxInt64 is an [ErrResultTooLarge].
func (o Options) Triangles(ctx context.Context, g graph.Undirected) (int64, error) {
	l, _, err := o.indexedUndirected(ctx, g)
	if err != nil {
		return 0, err
	}
	count, err := o.countTriangles(ctx, l)
	if err != nil {
		return 0, err
	}
	if !count.IsInt64() {
		return math.MaxInt64, fmt.Errorf("%w: %v triangles overflow an int64", ErrResultTooLarge, count)
	}
	return count.Int64(), nil
}

func (o Options) countTriangles(ctx context.Context, l *pc.List) (*big.Int, error) {
	return compute(ctx, o, l.Extent(), l.Order(), func(run *parallel.Run) (*big.Int, error) { return triangles.Count(run, l) })
}

// Transitivity returns the share of g's paths of two edges whose ends are joined,
// which is also called the global clustering coefficient. It is 0 if there is no
// such path. It costs what [Triangles] does, and never overflows.
func Transitivity(g graph.Undirected) float64 {
	share, _ := Options{}.Transitivity(context.Background(), g)
	return share
}

// Transitivity is the function [Transitivity] under o and ctx.
func (o Options) Transitivity(ctx context.Context, g graph.Undirected) (float64, error) {
	l, _, err := o.indexedUndirected(ctx, g)
	if err != nil {
		return 0, err
	}
	count, err := o.countTriangles(ctx, l)
	if err != nil {
		return 0, err
	}
	return triangles.Transitivity(l, count), nil
}

// NodeTriangles returns the number of triangles at every node of g, by ID. It has
// the bounds of [Triangles], and takes up to about five times as long.
func NodeTriangles(g graph.Undirected) map[int64]int64 {
	counts, _ := Options{}.NodeTriangles(context.Background(), g)
	return counts
}

// NodeTriangles is the function [NodeTriangles] under o and ctx.
func (o Options) NodeTriangles(ctx context.Context, g graph.Undirected) (map[int64]int64, error) {
	return byTriangles(ctx, o, g, func(_ *pc.List, _ int, count int64) int64 { return count })
}

// LocalClustering returns, for every node of g by ID, the share of the pairs of
// its neighbours that are joined. That is 0 for a node with under two neighbours.
// It costs what [NodeTriangles] does.
func LocalClustering(g graph.Undirected) map[int64]float64 {
	shares, _ := Options{}.LocalClustering(context.Background(), g)
	return shares
}

// LocalClustering is the function [LocalClustering] under o and ctx.
func (o Options) LocalClustering(ctx context.Context, g graph.Undirected) (map[int64]float64, error) {
	return byTriangles(ctx, o, g, triangles.Clustering)
}

// byTriangles maps each node's ID to a score of its number of triangles.
func byTriangles[T int64 | float64](ctx context.Context, o Options, g graph.Undirected, score func(l *pc.List, u int, count int64) T) (map[int64]T, error) {
	l, x, err := o.indexedUndirected(ctx, g)
	if err != nil {
		return nil, err
	}
	counts, err := compute(ctx, o, l.Extent(), l.Order(), func(run *parallel.Run) ([]int64, error) { return triangles.Each(run, l) })
	if err != nil {
		return nil, err
	}
	scores := make(map[int64]T, len(counts))
	for u, count := range counts {
		scores[x.ID(u)] = score(l, u, count)
	}
	return scores, nil
}
