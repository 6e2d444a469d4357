package main

import (
	"errors"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/switchgraph/switchgraph/algorithms"
)

func (a *app) sort() *cobra.Command {
	c := &cobra.Command{
		Use:     "sort [flags] FILE",
		Aliases: []string{"toposort"},
		Short:   "List the nodes in topological order",
		Long: `List the nodes of a directed graph, one a line, so that every arc leads to a
later one. If the graph has a cycle there is no such order: list the strong
components that hold cycles, and exit with 1.`,
		Example: `  switchgraph sort --directed graph.csv`,
	}
	a.addOutput(c, "write the result to OUT, with lists in full")
	return a.command(c, func(args []string) error {
		if a.output.csv || !a.wantsSheet(a.output.path) {
			return a.answerToOutput(args[0], a.sorted)
		}
		// A label a line is already a table, of one column.
		return a.writeTo(args[0], false, func(w io.Writer) error {
			return a.answer(args[0], orderPrinter{newSheetPrinter(w, a.output.path)}, a.sorted)
		})
	})
}

func (a *app) sorted(g *subject) (record, error) {
	d, err := g.asDirected("sort")
	if err != nil {
		return nil, err
	}
	order, err := algorithms.SortStabilized(d, nil)
	var cyclic topo.Unorderable
	if !errors.As(err, &cyclic) {
		return record{
			{"acyclic", jsonOnly{boolean(true)}},
			{"order", lines{g.nodes(order)}},
			{"cyclic", g.groups(nil)},
			g.inOrder(order, "position", 1),
		}, err
	}
	largestFirst(cyclic)
	if a.unmet == nil {
		a.unmet = g.cycleError(cyclic)
	}
	return record{{"acyclic", boolean(false)}, {"order", jsonOnly{null}}, {"cyclic", g.groups(cyclic)}, g.numbered(cyclic, "cycle")}, nil
}

// orderPrinter writes an order as a guarded label a line, without a header, and any
// other report as a sheet.
type orderPrinter struct{ *sheetPrinter }

func (p orderPrinter) print(number int, r record) error {
	for _, f := range r {
		if order, ok := f.value.(lines); ok {
			for i := range order.len {
				_ = p.writeRow([]value{order.item(i)}) // Flush returns the error
			}
			return p.w.Flush()
		}
	}
	return p.sheetPrinter.print(number, r)
}

// cycleError names some nodes of the first of the cyclic components.
func (g *subject) cycleError(cyclic topo.Unorderable) error {
	var names []string
	for _, n := range cyclic[0] {
		names = append(names, g.name(n.ID()))
	}
	return g.errorf("the graph has a cycle; these nodes all reach each other: %s", someOf(names))
}

// someOf spells the first few labels for a message, and counts the rest.
func someOf(labels []string) string {
	const most = 8
	var words []string
	for _, l := range labels[:min(len(labels), most)] {
		words = append(words, quoteIfNeeded(l))
	}
	if len(labels) > most {
		words = append(words, more(len(labels)-most))
	}
	return strings.Join(words, " ")
}
