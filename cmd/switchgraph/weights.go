package main

import (
	"fmt"
	"math"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// weightKind says what a greater weight means.
type weightKind string

const (
	strength   weightKind = "strength" // the two nodes are closer
	length     weightKind = "length"   // they are farther apart
	eitherKind weightKind = "either"   // for a question that takes weights as they are
)

// needs says what a question needs of its graph. The zero value is the list, and no weights.
type needs struct {
	question string     // for messages, if it is not the command's name
	weights  weightKind // that it can use, or "" for none

	// It runs on a projection's memberships, without weights and with them.
	plainOnGroups, weightedOnGroups bool

	// It tells of the file or copies it, so a loss of the file's own weights matters.
	aboutFile bool
}

var (
	byHops     = needs{weights: length, plainOnGroups: true}
	byStrength = needs{weights: strength, weightedOnGroups: true}
)

// needing gives c's question those needs.
func (a *app) needing(n needs, c *cobra.Command) {
	c.PreRun = func(*cobra.Command, []string) { a.needs = n }
}

// settleWeights sets the options by which the file is read for the question.
func (a *app) settleWeights() {
	in := &a.input
	in.Weights = in.weights != "" && a.needs.weights != ""
	if in.weights != "" && !in.Weights {
		a.console.warn(a.needs.question + " has no use for weights, so --weights changes nothing")
	}
	in.Unexpanded = !in.complement && a.needs.onGroups(in.Weights)
}

func (n needs) onGroups(weighted bool) bool {
	if weighted {
		return n.weightedOnGroups
	}
	return n.plainOnGroups
}

// weightsAdvice ends a warning that weights were dropped.
func (a *app) weightsAdvice() string {
	if a.needs.weights == "" || a.input.complement {
		return ""
	}
	if kind := a.input.derivedKind(); kind != "" {
		return fmt.Sprintf(" (--weights %s uses them)", kind)
	}
	return " (--weights strength or --weights length uses them)"
}

// warnOfUnusedWeights warns of those that decided the edges and were then dropped. The
// reader notes any others.
func (a *app) warnOfUnusedWeights(g *subject) {
	in := &a.input
	weighed := in.Bound != (adapter.Bound{}) || in.derivedKind() != ""
	if weighed && !in.Weights && a.weightsAdvice() != "" && a.needs.question != "info" {
		a.console.warn(g.file + ": ignored the weights, so every edge counts alike" + a.weightsAdvice())
	}
}

// weightedGraph returns g with its weights as they were read.
func (g *subject) weightedGraph() graph.Graph {
	if g.directed() {
		return g.WeightedDirected(0, math.Inf(1))
	}
	return g.WeightedUndirected(0, math.Inf(1))
}

// asked returns the graph to put the question to: its memberships if it was read as such,
// and with --weights, its weights as the kind that the question takes.
func (a *app) asked(g *subject) (graph.Graph, error) {
	if p := g.Projection(); p != nil {
		return p, nil
	}
	if !a.input.Weights {
		return g.Graph(), nil
	}
	given, wanted := a.input.weights, a.needs.weights
	w, _ := store.WeightsOf(g.weightedGraph(), false)
	if w.Least < 0 {
		edge := g.describeEdge(w, func(x float64) bool { return x < 0 })
		return nil, g.errorf("%s, and a %s cannot be negative (--abs takes the magnitudes, and --at-least 0 leaves such edges out)", edge, given)
	}
	if wanted == given || wanted == eitherKind {
		return g.weightedGraph(), nil
	}
	if hasNoInverse(w.Least) {
		return nil, g.errorf("%s, and %s takes 1/w of each %s as its %s (--at-least 1e-300 leaves such edges out)",
			g.describeEdge(w, hasNoInverse), a.needs.question, given, wanted)
	}
	a.console.warn(fmt.Sprintf("%s takes %ss, so it took 1/w of each %s", a.needs.question, wanted, given))
	inverse := *g
	inverse.source = g.Reweighted(func(x float64) float64 { return 1 / x })
	return inverse.weightedGraph(), nil
}

func hasNoInverse(w float64) bool { return math.IsInf(1/w, 0) }

// describeEdge names the first edge of w that has a bad weight. There is one.
func (g *subject) describeEdge(w *weights.Graph, bad func(float64) bool) string {
	faults, index := w.Keeping(bad), g.Directed().Index()
	name := func(v int) string { return g.name(index.Node(v).ID()) }
	for u := range g.Order() {
		for v, weight := range faults.Arcs(u) {
			if g.directed() {
				return fmt.Sprintf("the arc from %q to %q weighs %v", name(u), name(v), weight)
			}
			return fmt.Sprintf("the edge between %q and %q weighs %v", name(u), name(v), weight)
		}
	}
	return "an edge has a bad weight"
}
