package algorithms

import (
	"cmp"
	"context"
	"iter"
	"unsafe"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/bronkerbosch"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// MaximalCliques yields the maximal cliques of g: those to which no node can be
// added. An isolated node is one. The nodes of each ascend by ID, and the caller
// may keep them. The cliques come in no particular order, but in the same one each
// time. There may be as many as 3^(n/3), and memory does not grow with their number.
//
// The search runs on all cores, 64 nodes to a word, in one node's neighbourhood at
// a time. For a graph of degeneracy d it takes n·3^(d/3) time, up to a polynomial
// in d, which is near-linear on sparse graphs and not bounded by m̃ on dense ones.
// Each core needs O(n) memory, at most 64 MiB of rows, and up to three bitsets over
// the neighbourhood for each node of the clique in hand.
//
// A graph of over 1024 nodes that lacks at most one edge in 64 is searched on the
// edges that it lacks, on one core and in O(n) memory.
func MaximalCliques(g graph.Undirected) iter.Seq[[]graph.Node] {
	return func(yield func([]graph.Node) bool) {
		for clique := range (Options{}).MaximalCliques(context.Background(), g, 0) { // only a context can fail it
			if !yield(clique) {
				return
			}
		}
	}
}

// MaximalCliques is the function [MaximalCliques] under o and ctx, for the cliques
// of at least minSize nodes. The search passes over most of the smaller ones. If ctx
// ends it, the last pair is nil and the error. Progress counts the nodes whose
// neighbourhoods have been searched.
func (o Options) MaximalCliques(ctx context.Context, g graph.Undirected, minSize int) iter.Seq2[[]graph.Node, error] {
	return func(yield func([]graph.Node, error) bool) {
		l, x, err := o.indexedUndirected(ctx, g)
		if err != nil {
			yield(nil, err)
			return
		}
		err = bronkerbosch.List(l, minSize, o.start(ctx, l.Order()), func(batch bronkerbosch.Cliques) bool {
			begin := int32(0)
			for _, end := range batch.Ends {
				if !yield(x.NodesOf(batch.Vertices[begin:end]), nil) {
					return false
				}
				begin = end
			}
			return true
		})
		if err != nil {
			yield(nil, err)
		}
	}
}

// CountMaximalCliques returns the number of cliques that [Options.MaximalCliques]
// yields, without making them. If ctx ends the search, the number so far comes with
// the error.
func (o Options) CountMaximalCliques(ctx context.Context, g graph.Undirected, minSize int) (int64, error) {
	l, _, err := o.indexedUndirected(ctx, g)
	if err != nil {
		return 0, err
	}
	return bronkerbosch.Count(l, minSize, o.start(ctx, l.Order()))
}

// BronKerbosch returns the maximal cliques of g, as
// [gonum.org/v1/gonum/graph/topo.BronKerbosch] does: all that [MaximalCliques]
// yields, in its order and at its cost. Sixty nodes can have billions, so on a dense
// graph prefer that iterator, or [Options.BronKerbosch] with MaxResultBytes.
func BronKerbosch(g graph.Undirected) [][]graph.Node {
	cliques, _ := Options{}.BronKerbosch(context.Background(), g) // only a context or a limit can fail it
	return cliques
}

// BronKerbosch is the function [BronKerbosch] under o and ctx. Progress counts the
// nodes whose neighbourhoods have been searched.
func (o Options) BronKerbosch(ctx context.Context, g graph.Undirected) ([][]graph.Node, error) {
	const nodeBytes, sliceBytes = int64(unsafe.Sizeof(graph.Node(nil))), int64(unsafe.Sizeof([]graph.Node(nil)))
	l, x, err := o.indexedUndirected(ctx, g)
	if err != nil {
		return nil, err
	}
	var (
		batches []bronkerbosch.Cliques // a quarter of the result's size
		count   int
		bytes   int64
	)
	err = bronkerbosch.List(l, 0, o.start(ctx, l.Order()), func(batch bronkerbosch.Cliques) bool {
		batches, count = append(batches, batch), count+len(batch.Ends)
		bytes += nodeBytes*int64(len(batch.Vertices)) + sliceBytes*int64(len(batch.Ends))
		return pc.Admit(bytes, o.MaxResultBytes) == nil
	})
	err = cmp.Or(pc.Admit(bytes, o.MaxResultBytes), err)
	if err != nil || count == 0 {
		return nil, err
	}
	cliques := make([][]graph.Node, 0, count)
	for i, batch := range batches {
		cliques = append(cliques, x.Groups(batch.Vertices, batch.Ends)...)
		batches[i] = bronkerbosch.Cliques{}
	}
	return cliques, nil
}
