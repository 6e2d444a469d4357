package main

import (
	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/algorithms"
)

func (a *app) matching() *cobra.Command {
	c := &cobra.Command{
		Use:   "matching [flags] FILE",
		Short: "Find a maximum matching, general or bipartite",
		Long: `Find a largest set of edges of which no two share a node.

With --bipartite, match the rows of a matrix to its columns, or the first column
of an edge list to the second. Each side then has its own labels, and
--complement is taken between the sides.

--certificate adds the proof that no matching is larger: a vertex cover of the
same size if the graph is read as bipartite, and a Tutte-Berge set if not.`,
		Example: `  switchgraph matching graph.csv
  switchgraph matching --bipartite --certificate graph.csv
  switchgraph matching --bipartite --complement --json graph.csv`,
	}
	certificate := c.Flags().Bool("certificate", false, "prove that the matching is maximum")
	return a.question(c, func(g *subject) (record, error) {
		if g.bipartite() {
			return bipartiteMatching(g, *certificate)
		}
		u, err := g.asUndirected("matching")
		if err != nil {
			return nil, reworded{err.Error() + ", and --bipartite matches sources to targets", err}
		}
		m := algorithms.MaximumMatching(u)
		r := matchingSize(g, m)
		if *certificate {
			r = append(r, field{"barrier", g.nodes(m.Barrier())})
		}
		matched := pairs(m.Edges(), g.Label, "node", "mate")
		return append(r, field{"pairs", matched}, sheetOf(matched)), nil
	})
}

func matchingSize(g *subject, m *algorithms.Matching) record {
	return record{{"size", integer(m.Len())}, {"unmatched", integer(g.Order() - 2*m.Len())}}
}

func bipartiteMatching(g *subject, certificate bool) (record, error) {
	left, _ := g.Sides()
	m, err := algorithms.BipartiteMatching(g.Undirected(), left)
	if err != nil {
		return nil, err
	}
	r := append(matchingSize(g, m), g.sides()...)
	if certificate {
		cover, _ := m.VertexCover()
		split := 0 // the cover ascends by ID, so its left nodes come first
		for split < len(cover) && cover[split].ID() < int64(g.left) {
			split++
		}
		labels := func(nodes []graph.Node) list {
			return list{len(nodes), func(i int) value { return label(g.Label(nodes[i].ID())) }}
		}
		r = append(r, field{"cover_left", labels(cover[:split])}, field{"cover_right", labels(cover[split:])})
	}
	matched := pairs(m.Edges(), g.Label, "left", "right")
	return append(r, field{"pairs", matched}, sheetOf(matched)), nil
}
