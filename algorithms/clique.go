package algorithms

import (
	"context"
	"fmt"
	"time"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/clique"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// CliqueSearch is the seed and the budget of a search for a large clique or
// independent set. The zero value searches for a few seconds at most, on
// graphs of up to about a million nodes.
type CliqueSearch struct {
	// Seed picks the random choices. Unless Time ends the search, the result
	// depends only on Seed, Effort, and the graph as it is stored.
	Seed uint64

	// Effort is the number of rounds. A round is a fixed amount of local search,
	// less on a graph of under 200 nodes, and four calls of [MergeCliques]. Zero or
	// less means [DefaultCliqueEffort], or no limit if Time is set.
	Effort int

	// Time, if positive, ends the search after about that long.
	Time time.Duration
}

// DefaultCliqueEffort is the Effort of a [CliqueSearch] that sets no budget. Past
// 50,000 nodes rounds take longer, and the default falls as 1/n, to two rounds.
const DefaultCliqueEffort = 32

// LargeClique returns the largest clique of g that a randomized search finds, in
// ascending order of ID. No node can be added to it, but it need not be a maximum
// clique. The direction of edges is ignored.
//
// The search is local search on all cores, whose results are combined by
// [MergeCliques]. It ends early if the degrees leave no room for a larger clique.
// It takes O(n+m̃) memory, and a move takes time linear in the entries of the rows
// that it adds and drops.
func LargeClique(g graph.Graph, search CliqueSearch) []graph.Node {
	nodes, _ := Options{}.LargeClique(context.Background(), g, search)
	return nodes
}

// LargeIndependentSet is [LargeClique] on the complement of g: it returns nodes
// with no edge between them.
func LargeIndependentSet(g graph.Graph, search CliqueSearch) []graph.Node {
	nodes, _ := Options{}.LargeIndependentSet(context.Background(), g, search)
	return nodes
}

// LargeClique is [LargeClique] with options. If ctx ends the search, the best
// clique so far comes with the error. Progress counts rounds, or milliseconds if
// only Time limits the search.
func (o Options) LargeClique(ctx context.Context, g graph.Graph, search CliqueSearch) ([]graph.Node, error) {
	list, index := indexedUndirected(g)
	return o.searchClique(ctx, list, index, search)
}

// LargeIndependentSet is [Options.LargeClique] on the complement of g.
func (o Options) LargeIndependentSet(ctx context.Context, g graph.Graph, search CliqueSearch) ([]graph.Node, error) {
	list, index := indexedUndirected(g)
	return o.searchClique(ctx, list.Complement(), index, search)
}

func (o Options) searchClique(ctx context.Context, list *pc.List, index *numbering.Index, c CliqueSearch) ([]graph.Node, error) {
	const large = 50_000
	b := newBudget(c.Effort, c.Time, max(2, DefaultCliqueEffort*large/max(large, list.Order())))
	search := clique.NewSearch(list, c.Seed)
	err := o.improve(ctx, b, search)
	return selectNodes(index, search.Best().Has), err
}

// MergeCliques returns a largest clique among the nodes of the cliques a and b, in
// ascending order of ID. This is Balas and Niehaus's step: the missing edges
// between a and b form a bipartite graph, and the clique is its largest
// independent set. The direction of edges is ignored.
//
// It is an error if a node is not in g, or if a or b is not a clique. It takes
// O(n+m̃) time for each of the O(√(|a|+|b|)) phases of the matching.
func MergeCliques(g graph.Graph, a, b []graph.Node) ([]graph.Node, error) {
	list, index := indexedUndirected(g)
	gaps := list.Complement()
	var sets [2]bitset.Set
	for i, nodes := range [][]graph.Node{a, b} {
		name := [...]string{"first", "second"}[i]
		var err error
		if sets[i], err = vertexSetOf(index, nodes); err != nil {
			return nil, fmt.Errorf("algorithms: %s clique: %w", name, err)
		}
		if gap, found := gaps.ArcWithin(sets[i]); found {
			return nil, fmt.Errorf("algorithms: %s clique: nodes %d and %d are not joined", name, index.ID(int(gap.U)), index.ID(int(gap.V)))
		}
	}
	return selectNodes(index, clique.Merge(list, sets[0], sets[1]).Has), nil
}
