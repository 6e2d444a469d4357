package main

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/algorithms"
)

// measure scores nodes by ID. It may leave out those that score zero.
type measure struct {
	scores      func(algorithms.Options, context.Context, graph.Graph) (map[int64]float64, error)
	lowestFirst bool // the most central node scores least
}

// edgeMeasure is the one measure that ranks edges.
const edgeMeasure = "edge-betweenness"

// measures returns those that rank nodes, by name.
func measures(g *subject, damping, tolerance float64) map[string]measure {
	type scores = map[int64]float64
	hits := func(hubs bool) measure {
		return measure{scores: func(o algorithms.Options, ctx context.Context, _ graph.Graph) (scores, error) {
			both, err := o.HITS(ctx, g.Directed(), tolerance)
			one := make(scores, len(both))
			for id, score := range both {
				if one[id] = score.Authority; hubs {
					one[id] = score.Hub
				}
			}
			return one, err
		}}
	}
	return map[string]measure{
		"pagerank": {scores: func(o algorithms.Options, ctx context.Context, _ graph.Graph) (scores, error) {
			return o.PageRank(ctx, g.Directed(), damping, tolerance)
		}},
		"eigenvector": {scores: func(o algorithms.Options, ctx context.Context, d graph.Graph) (scores, error) {
			central, err := o.Eigenvector(ctx, d, tolerance)
			if err != nil && ctx.Err() == nil {
				err = g.errorf("%s; try --measure pagerank", strings.TrimPrefix(err.Error(), "algorithms: "))
			}
			return central, err
		}},
		"hub":       hits(true),
		"authority": hits(false),
		"degree": {scores: func(_ algorithms.Options, _ context.Context, d graph.Graph) (scores, error) {
			return degrees(d), nil
		}},
		"clustering": {scores: func(o algorithms.Options, ctx context.Context, _ graph.Graph) (scores, error) {
			u, err := g.asUndirected("clustering")
			if err != nil {
				return nil, err
			}
			return o.LocalClustering(ctx, u)
		}},
		"betweenness":  {scores: algorithms.Options.Betweenness},
		"closeness":    {scores: algorithms.Options.Closeness},
		"farness":      {scores: algorithms.Options.Farness, lowestFirst: true},
		"harmonic":     {scores: algorithms.Options.Harmonic},
		"residual":     {scores: algorithms.Options.Residual},
		"eccentricity": {scores: algorithms.Options.Eccentricity, lowestFirst: true},
	}
}

func (a *app) centrality() *cobra.Command {
	c := &cobra.Command{
		Use:   "centrality [flags] FILE",
		Short: "Rank the nodes by PageRank, betweenness, closeness and the like",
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
connected, harmonic ranks better than closeness.`,
		Example: `  switchgraph centrality graph.csv
  switchgraph centrality --measure betweenness --top 3 --json graph.csv
  switchgraph centrality --measure edge-betweenness graph.csv`,
	}
	name, top, damping, tolerance := "pagerank", 0, 0.85, 1e-12
	names := append(slices.Collect(maps.Keys(measures(nil, 0, 0))), edgeMeasure)
	slices.Sort(names)
	f := c.Flags()
	addFlag(c, f, "measure", "one of the measures above", oneOf(&name, names...))
	addFlag(c, f, "top", "give just the N most central", positive(&top))
	addFlag(c, f, "damping", "PageRank's chance of following an edge", fraction(&damping))
	addFlag(c, f, "tolerance", "end an iteration at a step shorter than this", fraction(&tolerance))
	a.addWorkers(c)
	c.PreRunE = func(*cobra.Command, []string) error {
		a.all = a.all || top > 0
		iterated := []string{"pagerank", "eigenvector", "authority", "hub"}
		if name == "pagerank" {
			return nil
		}
		if err := onlyWith(c, "--measure pagerank", "damping"); err != nil || slices.Contains(iterated, name) {
			return err
		}
		return onlyWith(c, "--measure "+alternatives(iterated), "tolerance")
	}
	return a.question(c, func(g *subject) (record, error) {
		var ranking table
		var err error
		if name == edgeMeasure {
			ranking, err = a.rankEdges(g)
		} else {
			ranking, err = a.rankNodes(g, name, measures(g, damping, tolerance)[name])
		}
		if top > 0 {
			ranking.rows = min(top, ranking.rows)
		}
		return record{{"measure", label(name)}, {"scores", ranking}, sheetOf(ranking)}, err
	})
}

// rankNodes lists the nodes from the most central to the least, and by ID in a tie.
func (a *app) rankNodes(g *subject, name string, m measure) (table, error) {
	d := g.Directed()
	scores, err := m.scores(a.options(name), a.ctx, d)
	if err != nil {
		return table{}, err
	}
	ranking := make([]scored, 0, len(scores))
	for nodes := d.Nodes(); nodes.Next(); {
		id := nodes.Node().ID()
		ranking = append(ranking, scored{[2]int64{id}, scores[id]})
	}
	return g.ranked(ranking, m.lowestFirst, "node"), nil
}

// rankEdges is rankNodes for edge betweenness, whose result is as large as the graph
// in full.
func (a *app) rankEdges(g *subject) (table, error) {
	const edgeBytes = 100 // in the map, and in the ranking
	edges := g.Directed().List().Size()
	if !g.directed() {
		edges /= 2
	}
	if limit := a.limits.MaxResultBytes; edges > limit/edgeBytes {
		tooLarge := g.errorf("the scores of %d edges take more memory than the limit of %s (--max-result raises the limit)", edges, formatBytes(limit))
		return table{}, reworded{tooLarge.Error(), algorithms.ErrResultTooLarge}
	}
	scores, err := a.options(edgeMeasure).EdgeBetweenness(a.ctx, g.Graph())
	ranking := make([]scored, 0, len(scores))
	for ends, score := range scores {
		ranking = append(ranking, scored{ends, score})
	}
	return g.ranked(ranking, false, "from", "to"), err
}

func degrees(g graph.Graph) map[int64]float64 {
	nodes := g.Nodes()
	scores := make(map[int64]float64, nodes.Len())
	for nodes.Next() {
		id := nodes.Node().ID()
		scores[id] = float64(g.From(id).Len())
	}
	return scores
}

// scored is a node, or the two ends of an edge, and its score.
type scored struct {
	ids   [2]int64
	score float64
}

// ranked sorts the ranking, and makes it a table with a column for each ID.
func (g *subject) ranked(ranking []scored, lowestFirst bool, columns ...string) table {
	slices.SortFunc(ranking, func(a, b scored) int {
		order := cmp.Compare(b.score, a.score)
		if lowestFirst {
			order = -order
		}
		return cmp.Or(order, slices.Compare(a.ids[:], b.ids[:]))
	})
	return table{columns: slices.Concat(columns, []string{"score"}), rows: len(ranking), row: func(i int) (row []value) {
		for _, id := range ranking[i].ids[:len(columns)] {
			row = append(row, label(g.name(id)))
		}
		return append(row, number(ranking[i].score))
	}}
}
