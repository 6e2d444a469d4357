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
	// less on a graph of under 200 nodes, four calls of [MergeCliques], and a share
	// of branch and bound. Zero or less means [DefaultCliqueEffort], or no limit if
	// Time or Exact is set.
	Effort int

	// Time, if positive, ends the search after about that long.
	Time time.Duration

	// Exact gives most of the work to the branch and bound. With no other field
	// set, the search is that of [MaximumClique].
	Exact bool
}

// DefaultCliqueEffort is the Effort of a [CliqueSearch] that sets no budget. Past
// 50,000 nodes rounds take longer, and the default falls as 1/n, to two rounds.
const DefaultCliqueEffort = 32

// LargeClique returns the largest clique of g that a randomized search finds, in
// ascending order of ID. No node can be added to it, but it need not be a maximum
// clique. The direction of edges is ignored.
//
// The search is a mix of local searches on all cores, whose results are combined by
// [MergeCliques]. It ends early once it has proven that no clique is larger, which
// [Options.Improved] is told. Its memory is that of [MaximumClique].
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
	list, index, err := o.indexedToSearch(ctx, g)
	if err != nil {
		return nil, err
	}
	nodes, _, err := o.searchClique(ctx, list, index, search)
	return nodes, err
}

// LargeIndependentSet is [Options.LargeClique] on the complement of g.
func (o Options) LargeIndependentSet(ctx context.Context, g graph.Graph, search CliqueSearch) ([]graph.Node, error) {
	list, index, err := o.indexedToSearch(ctx, g)
	if err != nil {
		return nil, err
	}
	nodes, _, err := o.searchClique(ctx, list.Complement(), index, search)
	return nodes, err
}

func (o Options) searchClique(ctx context.Context, list *pc.List, index *numbering.Index, c CliqueSearch) (nodes []graph.Node, bound int, err error) {
	const large = 50_000
	b := newBudget(c.Effort, c.Time, max(2, DefaultCliqueEffort*large/max(large, list.Order())))
	newSearch := clique.NewSearch
	if c.Exact {
		newSearch = clique.NewExactSearch
	}
	search := newSearch(list, o.start(ctx, 0), c.Seed)
	if c.Exact && c.Effort <= 0 && c.Time <= 0 {
		b = budget{total: list.Order(), done: func(int) int { return list.Order() - search.Open() }}
	}
	err = o.improve(ctx, b, search)
	_, bound = search.Standing()
	return selectNodes(index, search.Best().Has), bound, err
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
