package main

import (
	"math"
	"slices"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/algorithms"
)

func (a *app) cores() *cobra.Command {
	c := &cobra.Command{
		Use:     "cores [flags] FILE",
		Aliases: []string{"kcore"},
		Short:   "Find the k-cores and the degeneracy",
		Long: `List the nodes by core number, highest first. The k-core is the largest subgraph
in which every node has at least k neighbours, and a node's core number is the
greatest k whose core holds it. The greatest of all is the degeneracy.`,
		Example: `  switchgraph cores graph.csv
  switchgraph cores --complement -k 2 graph.csv`,
	}
	var k int
	addFlag(c, c.Flags(), "core,k", "list just the nodes of the N-core", count(&k, 0, math.MaxInt))
	return a.question(c, func(g *subject) (record, error) {
		u, err := g.asUndirected("cores")
		if err != nil {
			return nil, err
		}
		if c.Flags().Changed("core") {
			nodes := slices.SortedFunc(slices.Values(algorithms.KCore(k, u)), byID)
			return record{{"core", integer(k)}, {"size", integer(len(nodes))}, {"nodes", g.nodes(nodes)}, g.each(nodes)}, nil
		}
		_, shells := algorithms.DegeneracyOrdering(u)
		var occupied []int
		for core, shell := range slices.Backward(shells) {
			if len(shell) > 0 {
				slices.SortFunc(shell, byID)
				occupied = append(occupied, core)
			}
		}
		return record{
			{"degeneracy", integer(max(len(shells)-1, 0))},
			{"shells", table{columns: []string{"core", "size", "nodes"}, rows: len(occupied), row: func(i int) []value {
				shell := shells[occupied[i]]
				return []value{integer(occupied[i]), integer(len(shell)), g.nodes(shell)}
			}}},
			g.bySet(shells, []string{"core"}, func(core int, _ graph.Node) []value { return []value{integer(core)} }),
		}, nil
	})
}
