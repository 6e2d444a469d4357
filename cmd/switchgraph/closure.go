package main

import (
	"errors"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/kernel/closure"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

const defaultMaxResult = 1 << 30

func (a *app) closure() *cobra.Command {
	c := &cobra.Command{
		Use:   "closure [flags] FILE",
		Short: "Find the transitive closure: which nodes reach which",
		Long: `Find the transitive closure, which joins each node to every other that it
reaches, and count its edges: arcs if the graph is directed, and unordered pairs
if not. Counting needs little memory, whatever the closure's size. With -o or
--to, write the closure too.`,
		Example: `  switchgraph closure --directed graph.csv
  switchgraph closure --directed graph.csv -o closure.pcl
  switchgraph closure --directed graph.csv --to csv`,
	}
	return a.transitive(c, func(g *subject) (derivation, error) {
		o := a.options("closure")
		if a.writesGraph() {
			return g.derived(o.TransitiveClosure(a.ctx, g.Graph()))
		}
		rows := closure.New((*pc.List)(g.List()))
		arcs, size, err := rows.Measure(parallel.Start(a.ctx, o.Workers, rows.Units(), o.Progress), o.MaxResultBytes)
		return derivation{report: g.sizeReport(arcs, size)}, err
	})
}

func (a *app) reduction() *cobra.Command {
	c := &cobra.Command{
		Use:   "reduction [flags] FILE",
		Short: "Drop the arcs of an acyclic graph that longer paths imply",
		Long: `Find the transitive reduction of a directed acyclic graph, which keeps an arc
only if it is the one path between its ends, and count its arcs. With -o or
--to, write the reduction too.`,
		Example: `  switchgraph reduction --directed graph.csv
  switchgraph reduction --directed graph.csv --to dot`,
	}
	return a.transitive(c, func(g *subject) (derivation, error) {
		d, err := g.asDirected("reduction")
		if err != nil {
			return derivation{}, err
		}
		return g.derived(a.options("reduction").TransitiveReduction(a.ctx, d))
	})
}

// transitive completes the command for a closure or a reduction, which find gives.
func (a *app) transitive(c *cobra.Command, find func(*subject) (derivation, error)) *cobra.Command {
	a.addGraphOutput(c, "the "+c.Name())
	a.addWorkers(c)

	from := func(g *subject) (derivation, error) {
		result, err := find(g)
		var cyclic topo.Unorderable
		switch {
		case errors.Is(err, algorithms.ErrResultTooLarge):
			tooLarge := g.errorf("the %s takes more memory than the limit of %s (--max-result raises the limit)",
				c.Name(), formatBytes(a.limits.MaxResultBytes))
			return derivation{}, reworded{tooLarge.Error(), err}
		case errors.As(err, &cyclic):
			return derivation{}, g.cycleError(cyclic)
		}
		return result, err
	}
	return a.command(c, func(args []string) error { return a.derive(args[0], from) })
}

// derived reports on a graph that an algorithm made on g's nodes.
func (g *subject) derived(result *adapter.Directed, err error) (derivation, error) {
	if err != nil {
		return derivation{}, err
	}
	l := result.List()
	return derivation{g.sizeReport(l.Size(), pc.Footprint{Stored: l.Stored(), Bytes: l.Bytes()}), func() (*graphio.Graph, error) {
		if g.bipartite() { // which its closure is not
			return graphio.NewGraph(adapter.FromUndirected(result), g.name)
		}
		return g.WithList(l)
	}}, nil
}

func (g *subject) sizeReport(edges int64, size pc.Footprint) record {
	if !g.directed() {
		edges /= 2
	}
	return record{{"nodes", integer(g.List().Order())}, {"edges", integer(edges)}, {"stored", integer(size.Stored)}, {"bytes", memory(size.Bytes)}}
}
