package main

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/kernel/triangles"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

func (a *app) triangles() *cobra.Command {
	c := &cobra.Command{
		Use:   "triangles [flags] FILE",
		Short: "Count the triangles, and measure clustering",
		Long: `Count the sets of three nodes that are all joined. The transitivity is the share
of the paths of two edges whose ends are joined, and 0 if there is no such path.

A node's clustering is the share of the pairs of its neighbours that are joined,
and 0 if it has under two neighbours. Their average is over all nodes.`,
		Example: `  switchgraph triangles graph.csv
  switchgraph triangles --complement --per-node graph.csv
  switchgraph triangles --top 3 --json graph.csv`,
	}
	perNode, top := false, 0
	c.Flags().BoolVar(&perNode, "per-node", false, "list each node's triangles and clustering, most triangles first")
	addFlag(c, c.Flags(), "top", "list just the N nodes with the most triangles", positive(&top))
	return a.question(c, func(g *subject) (record, error) {
		u, err := g.asUndirected("triangles")
		if err != nil {
			return nil, err
		}
		// The kernel gives every figure from one count, and that past an int64 too.
		list, index, _ := adapter.Unwrap(u)
		l, o := (*pc.List)(list), a.options("triangles")
		run := parallel.Start(a.ctx, o.Workers, l.Order(), o.Progress)
		if !perNode && top == 0 {
			count, err := triangles.Count(run, l)
			if err != nil {
				return nil, err
			}
			return triangleTotals(l, count), nil
		}
		each, err := triangles.Each(run, l)
		if err != nil {
			return nil, err
		}
		a.all = a.all || top > 0
		return append(triangleTotals(l, triangles.Total(each)), g.clustering(l, index, each, top)...), nil
	})
}

func triangleTotals(l *pc.List, count *big.Int) record {
	return record{{"count", scalar{count.String(), count.String()}}, {"transitivity", number(triangles.Transitivity(l, count))}}
}

// clustering reports the triangles at the top nodes, or at all if top is 0.
func (g *subject) clustering(l *pc.List, index *adapter.Index, each []int64, top int) record {
	var sum float64
	ranking := make([]int, len(each))
	for u, count := range each {
		ranking[u] = u
		sum += triangles.Clustering(l, u, count)
	}
	slices.SortFunc(ranking, func(u, v int) int { return cmp.Or(cmp.Compare(each[v], each[u]), cmp.Compare(u, v)) })
	if top > 0 {
		ranking = ranking[:min(top, len(ranking))]
	}
	nodes := table{columns: []string{"node", "triangles", "clustering"}, rows: len(ranking), row: func(i int) []value {
		u := ranking[i]
		return []value{g.node(index.Node(u)), integer(each[u]), number(triangles.Clustering(l, u, each[u]))}
	}}
	return record{{"average_clustering", number(sum / float64(max(len(each), 1)))}, {"nodes", nodes}, sheetOf(nodes)}
}
