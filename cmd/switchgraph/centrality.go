package main

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/algorithms"
)

func (a *app) centrality() *cobra.Command {
	c := &cobra.Command{
		Use:   "centrality [flags] FILE",
		Short: "Rank the nodes by PageRank, betweenness and the like",
		Long: `Rank the nodes, most central first, by one of these measures:

  pagerank      the share of its time that a random walk spends at the node
  eigenvector   in proportion to the scores of the nodes that lead to it
  authority     in HITS, the hub scores of the nodes that lead to it
  hub           in HITS, the authority of the nodes that it leads to
  degree        the node's neighbours; if directed, the arcs that leave it
  clustering    the share of the pairs of its neighbours that are joined

These search from every node:

  betweenness   the shortest paths through the node, over ordered pairs of ends
  closeness     1/farness; infinite (null in JSON) if nothing reaches the node
  farness       the sum of the distances to the node
  harmonic      the sum of 1/d over the distances d to the node
  residual      the sum of 1/2^d over the distances d to the node
  eccentricity  the greatest distance to the node

So does edge-betweenness, which ranks edges by the shortest paths along them.
Distances to a node are from those that reach it, so on a graph that is not
connected, harmonic ranks better than closeness.

With --weights, pagerank, eigenvector and degree go by strengths, so that degree
is their sum, and the six that search go by lengths. --sample estimates any of
those six but eccentricity, from a few nodes in place of all.`,
		Example: `  switchgraph centrality graph.csv
  switchgraph centrality --measure betweenness --top 3 --json graph.csv
  switchgraph centrality --measure harmonic --sample 3 --seed 7 graph.csv
  switchgraph centrality --measure edge-betweenness graph.csv`,
	}
	name, top := "pagerank", 0
	r := ranking{app: a, damping: 0.85, tolerance: 1e-12}
	f := c.Flags()
	addFlag(c, f, "measure", "one of the measures above", oneOf(&name, measuresWhere(func(measure) bool { return true })...))
	addFlag(c, f, "top", "give just the N most central", positive(&top))
	addFlag(c, f, "damping", "PageRank's chance of following an edge", fraction(&r.damping))
	addFlag(c, f, "tolerance", "end an iteration at a step shorter than this", fraction(&r.tolerance))
	addFlag(c, f, "sample", "estimate the scores by searching from N nodes, drawn at random", positive(&a.limits.Sample))
	addFlag(c, f, "seed", "the seed of that draw (default 0)", seed(&a.limits.Seed))
	a.addWorkers(c)
	c.PreRunE = func(*cobra.Command, []string) error {
		a.all = a.all || top > 0
		a.needs = measures[name].needs
		a.needs.question = name
		return checkMeasureFlags(c, name)
	}
	return a.question(c, func(g *subject) (record, error) {
		r.subject, r.options = g, a.options(name)
		rank := r.rankNodes
		if name == edgeMeasure {
			rank = r.rankEdges
		}
		scores, err := rank(measures[name])
		if top > 0 {
			scores.rows = min(top, scores.rows)
		}
		report := append(record{{"measure", label(name)}}, a.sampleFields(g)...)
		return append(report, field{"scores", scores}, sheetOf(scores)), err
	})
}

// checkMeasureFlags refuses the flags that do not apply to the named measure.
func checkMeasureFlags(c *cobra.Command, name string) error {
	for flag, names := range map[string][]string{
		"damping":   {"pagerank"},
		"tolerance": measuresWhere(func(m measure) bool { return m.iterated }),
		"sample":    measuresWhere(func(m measure) bool { return m.sampled }),
	} {
		if c.Flags().Changed(flag) && !slices.Contains(names, name) {
			return onlyWith(c, "--measure "+alternatives(names), flag)
		}
	}
	if !c.Flags().Changed("sample") {
		return onlyWith(c, "--sample", "seed")
	}
	return nil
}

// sampleFields says whether the scores are estimates, if --sample was given.
func (a *app) sampleFields(g *subject) record {
	sources := min(a.limits.Sample, g.Order())
	if a.limits.Sample == 0 {
		return nil
	}
	if sources < g.Order() && a.wantsSheet(a.output.path) {
		a.console.warn(fmt.Sprintf("the scores are estimates, from %d of the %d nodes", sources, g.Order()))
	}
	return record{{"estimate", boolean(sources < g.Order())}, {"sample", integer(sources)}}
}

// rankNodes lists the nodes from the most central to the least, and by ID in a tie.
func (r *ranking) rankNodes(m measure) (table, error) {
	g, err := r.asked(r.subject)
	if err != nil {
		return table{}, err
	}
	scores, err := m.scores(r, g)
	if err != nil {
		return table{}, err
	}
	ranked := make([]scored, 0, len(scores))
	for nodes := g.Nodes(); nodes.Next(); {
		id := nodes.Node().ID()
		ranked = append(ranked, scored{[2]int64{id}, scores[id]})
	}
	return r.subject.ranked(ranked, m.lowestFirst, "node"), nil
}

// rankEdges is rankNodes for edge betweenness, whose result is as large as the graph
// in full.
func (r *ranking) rankEdges(measure) (table, error) {
	const edgeBytes = 100 // in the map, and in the ranking
	g := r.subject
	edges := g.Size()
	if limit := r.options.MaxResultBytes; edges > limit/edgeBytes {
		tooLarge := g.errorf("the scores of %d edges take more memory than the limit of %s (--max-result raises the limit)", edges, formatBytes(limit))
		return table{}, reworded{tooLarge.Error(), algorithms.ErrResultTooLarge}
	}
	scores, err := r.options.EdgeBetweenness(r.ctx, g.Graph())
	ranked := make([]scored, 0, len(scores))
	for ends, score := range scores {
		ranked = append(ranked, scored{ends, score})
	}
	return g.ranked(ranked, false, "from", "to"), err
}

// scored is a node, or the two ends of an edge, and its score.
type scored struct {
	ids   [2]int64
	score float64
}

// ranked sorts the ranking, and makes it a table with a column for each ID.
func (g *subject) ranked(scores []scored, lowestFirst bool, columns ...string) table {
	slices.SortFunc(scores, func(a, b scored) int {
		order := cmp.Compare(b.score, a.score)
		if lowestFirst {
			order = -order
		}
		return cmp.Or(order, slices.Compare(a.ids[:], b.ids[:]))
	})
	return table{columns: slices.Concat(columns, []string{"score"}), rows: len(scores), row: func(i int) (row []value) {
		for _, id := range scores[i].ids[:len(columns)] {
			row = append(row, label(g.name(id)))
		}
		return append(row, number(scores[i].score))
	}}
}
