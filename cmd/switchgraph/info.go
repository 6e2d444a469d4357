package main

import (
	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/internal/kernel/derive"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
)

func (a *app) info() *cobra.Command {
	c := &cobra.Command{
		Use:   "info [flags] FILE",
		Short: "Count a graph's nodes, edges and stored entries",
		Long: `Count a graph's nodes and edges, and say how its file was read. With --weights,
give their total and their range too.

"edges" counts arcs if the graph is directed, and unordered pairs if not.
"stored" counts the entries under out-switching, where each node lists its
neighbours or its non-neighbours, whichever are fewer. The other commands take
time that depends on the entries, not on the edges. "bytes" is the memory that
the graph takes as it was loaded, without its labels. A projection without a
bound is loaded as its memberships.`,
		Example: `  switchgraph info graph.csv
  switchgraph info --complement --json graph.csv
  gzip -c graph.csv | switchgraph info -`,
	}
	a.needing(needs{weights: eitherKind, plainOnGroups: true, weightedOnGroups: true, aboutFile: true}, c)
	return a.question(c, func(g *subject) (record, error) {
		r := record{
			{"format", label(g.Format())},
			{"directed", boolean(g.directed())},
			{"nodes", integer(g.Order())},
		}
		if g.bipartite() {
			r = append(r, g.sides()...)
		}
		if p := g.Projection(); p != nil {
			projection, _ := store.Projected(p)
			sizes, err := a.projectionSizes(projection)
			return append(r, sizes...), err
		}
		return append(r, a.listSizes(g)...), nil
	})
}

func (g *subject) sides() record {
	return record{{"left", integer(g.left)}, {"right", integer(g.Order() - g.left)}}
}

func (a *app) listSizes(g *subject) record {
	l := (*pc.List)(g.List())
	if !a.input.Weights {
		return sizeFields(g.Size(), l.OutStored(), l.Bytes())
	}
	w, _ := store.WeightsOf(g.weightedGraph(), false)
	var total float64
	if w.HasUsual() {
		total = w.Usual * float64(l.Size()-w.Exceptions.Size())
	}
	for u := range l.Order() {
		var row float64
		for _, weight := range w.Exceptions.Values(u) {
			row += weight
		}
		total += row
	}
	if !g.directed() {
		total /= 2
	}
	return append(sizeFields(g.Size(), l.OutStored(), l.Bytes()+w.Bytes()), weightFields(g.Size(), total, w.Least, w.Most)...)
}

// degreesOf counts each node's neighbours in a projection, without keeping the edges.
func (a *app) degreesOf(p *store.Projection) ([]int32, error) {
	o := a.options("counting")
	return p.Degrees(derive.Control{Context: a.ctx, Workers: o.Workers, Progress: o.Progress})
}

func (a *app) projectionSizes(p *store.Projection) (record, error) {
	degrees, err := a.degreesOf(p)
	if err != nil {
		return nil, err
	}
	edges, _ := p.Size(derive.Control{}) // it came with the degrees
	r := sizeFields(edges, pc.MinorityCells(degrees, len(degrees)-1), p.Table.Bytes())
	if !a.input.Weights {
		return r, nil
	}
	fewest, most, err := p.Table.SharedRange(a.ctx)
	return append(r, weightFields(edges, p.Table.TotalShared(), float64(fewest), float64(most))...), err
}

func sizeFields(edges, stored, bytes int64) record {
	return record{{"edges", integer(edges)}, {"stored", integer(stored)}, {"bytes", memory(bytes)}}
}

func weightFields(edges int64, total, least, most float64) record {
	low, high := null, null
	if edges > 0 {
		low, high = number(least), number(most)
	}
	return record{{"total_weight", number(total)}, {"min_weight", low}, {"max_weight", high}}
}
