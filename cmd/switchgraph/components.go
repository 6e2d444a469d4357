package main

import (
	"cmp"
	"slices"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/algorithms"
)

func (a *app) components() *cobra.Command {
	c := &cobra.Command{
		Use:   "components [flags] FILE",
		Short: "Find the connected, weak or strong components",
		Long: `Find the connected components, largest first. In a directed graph they ignore
the directions, unless --strong is given.`,
		Example: `  switchgraph components graph.csv
  switchgraph components --directed --strong --json graph.csv`,
	}
	strong := c.Flags().Bool("strong", false, "find the sets of nodes that all reach each other along arcs")
	a.needing(needs{plainOnGroups: true}, c)
	return a.question(c, func(g *subject) (record, error) {
		asked, err := a.asked(g)
		if err != nil {
			return nil, err
		}
		var sets [][]graph.Node
		if *strong && g.directed() {
			sets = algorithms.TarjanSCC(g.Directed())
		} else {
			sets = algorithms.WeakComponents(asked)
		}
		largest := 0
		largestFirst(sets)
		if len(sets) > 0 {
			largest = len(sets[0])
		}
		return record{
			{"count", integer(len(sets))},
			{"largest", integer(largest)},
			{"components", g.groups(sets)},
			g.numbered(sets, "component"),
		}, nil
	})
}

func (a *app) biconnected() *cobra.Command {
	c := &cobra.Command{
		Use:   "biconnected [flags] FILE",
		Short: "Find articulation points, bridges and biconnected components",
		Long: `Find what holds an undirected graph together: the nodes (articulation points)
and the edges (bridges) whose removal would split a component, and the
biconnected components between them, largest first.`,
		Example: `  switchgraph biconnected graph.csv`,
	}
	return a.question(c, func(g *subject) (record, error) {
		u, err := g.asUndirected("biconnected")
		if err != nil {
			return nil, err
		}
		blocks := algorithms.BiconnectedComponents(u)
		largestFirst(blocks)
		points := algorithms.ArticulationPoints(u)
		return record{
			{"count", integer(len(blocks))},
			{"articulation_points", g.nodes(points)},
			{"bridges", pairs(algorithms.Bridges(u), g.name, "node", "node")},
			{"components", g.groups(blocks)},
			g.bySet(blocks, []string{"component", "articulation_point"}, func(i int, node graph.Node) []value {
				_, found := slices.BinarySearchFunc(points, node, byID)
				return []value{integer(i + 1), boolean(found)}
			}),
		}, nil
	})
}

func byID(a, b graph.Node) int { return cmp.Compare(a.ID(), b.ID()) }

// largestFirst puts sets of nodes in an order that depends only on the sets.
func largestFirst(sets [][]graph.Node) {
	for _, set := range sets {
		slices.SortFunc(set, byID)
	}
	slices.SortFunc(sets, func(a, b []graph.Node) int {
		if len(a) != len(b) {
			return len(b) - len(a)
		}
		return slices.CompareFunc(a, b, byID)
	})
}
