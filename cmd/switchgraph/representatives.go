package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/graphio"
)

func (a *app) representatives() *cobra.Command {
	c := &cobra.Command{
		Use:   "representatives [flags] FILE",
		Short: "Pick one node for each set of near copies",
		Long: `Take the nodes in order. Each that is in no cluster yet starts one, as its
representative, and takes those of its neighbours that are in none. That is the
clustering of Butina and of CD-HIT. Each cluster lists its representative first.

The order is by falling degree, unless --priority names a table of labels and
scores. Then the highest score is first, ties are in that table's order, and the
nodes that it omits come last.`,
		Example: `  switchgraph representatives graph.csv
  switchgraph centrality graph.csv -o rank.csv
  switchgraph representatives --priority rank.csv --csv graph.csv`,
	}
	var priorities priorityFile
	c.Flags().Var(&flagValue{placeholder: "FILE", set: priorities.setPath}, "priority", "a table of labels and scores; the highest is taken first")
	a.needing(needs{plainOnGroups: true}, c)
	a.addOutput(c, "write the result to OUT, with lists in full")
	return a.command(c, func(args []string) error {
		if err := a.readPriorities(&priorities); err != nil {
			return err
		}
		return a.answerToOutput(args[0], func(g *subject) (record, error) { return a.clusters(g, priorities) })
	})
}

// priorityFile is the value of --priority.
type priorityFile struct {
	path   string
	scores []graphio.Score // the highest first
}

func (p *priorityFile) setPath(path string) error {
	if path == "" || path == standardStream {
		return errors.New("want a file's name")
	}
	p.path = path
	return nil
}

func (a *app) readPriorities(p *priorityFile) error {
	if p.path == "" {
		return nil
	}
	if out, err := os.Stat(a.output.path); err == nil && a.isInput(out, p.path) {
		return usagef("%s holds the priorities, which the output would replace; give -o another name", p.path)
	}
	f, err := os.Open(p.path)
	if err != nil {
		return fileError(p.path, err)
	}
	defer func() { _ = f.Close() }() // only read

	// The file flags describe the graph's file, so none is offered for this one.
	options := graphio.ReadOptions{Context: a.ctx, TextLabels: a.input.TextLabels, Encoding: a.input.Encoding}
	scores, notes, err := options.ReadScores(f, p.path)
	if err != nil {
		return withAdvice(err, func(graphio.Setting, string) string { return "; --priority takes rows of a label and a score" })
	}
	for _, note := range notes {
		a.console.warn(note.String())
	}
	listed := len(scores)
	p.scores = slices.DeleteFunc(scores, func(s graphio.Score) bool { return math.IsNaN(s.Value) })
	if missing := listed - len(p.scores); missing > 0 {
		a.console.warn(fmt.Sprintf("%s: %d of %d rows have no score, so their nodes come last", p.path, missing, listed))
	}
	slices.SortStableFunc(p.scores, func(a, b graphio.Score) int { return cmp.Compare(b.Value, a.Value) })
	return nil
}

func (a *app) clusters(g *subject, priorities priorityFile) (record, error) {
	if err := g.checkUndirected("representatives"); err != nil {
		return nil, err
	}
	var order []graph.Node
	var strangers []string
	for _, score := range priorities.scores {
		if node, err := g.find(score.Label); err == nil {
			order = append(order, node)
		} else {
			strangers = append(strangers, score.Label)
		}
	}
	if len(strangers) > 0 {
		a.console.warn(fmt.Sprintf("%s: the graph lacks %d of its %d labels: %s", priorities.path, len(strangers), len(priorities.scores), someOf(strangers)))
	}
	asked, err := a.asked(g)
	if err != nil {
		return nil, err
	}
	sets, err := a.options("clustering").Representatives(a.ctx, asked.(graph.Undirected), order)
	return record{
		{"count", integer(len(sets))},
		{"clusters", g.groups(sets)},
		g.bySet(sets, []string{"representative", "cluster"}, func(i int, _ graph.Node) []value {
			return []value{g.node(sets[i][0]), integer(i + 1)}
		}),
	}, err
}
