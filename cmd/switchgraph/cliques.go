package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/graph"
)

// listing is the flags of the cliques command.
type listing struct {
	minSize, limit int
	count          bool
}

func (a *app) cliques() *cobra.Command {
	c := &cobra.Command{
		Use:   "cliques [flags] FILE",
		Short: "List or count the maximal cliques",
		Long: `List the cliques to which no node can be added, one a line, as they are found.
Sixty nodes can have billions, but memory does not grow with their number. The
order is the same on each run. With --complement they are the maximal
independent sets.`,
		Example: `  switchgraph cliques graph.csv
  switchgraph cliques --complement --min-size 3 --limit 10 --json graph.csv
  switchgraph cliques --count graph.csv`,
	}
	var l listing
	f := c.Flags()
	addFlag(c, f, "min-size", "take only the cliques of at least N nodes", positive(&l.minSize))
	addFlag(c, f, "limit", "stop after N cliques of a graph", positive(&l.limit))
	f.BoolVar(&l.count, "count", false, "print just the number of cliques")
	a.addWorkers(c)
	a.addOutput(c, "write the result to OUT")
	return a.command(c, func(args []string) error {
		switch {
		case l.count:
			return a.answerToOutput(args[0], func(g *subject) (record, error) { return a.countCliques(g, l) })
		case a.wantsSheet(a.output.path):
			return a.answerToOutput(args[0], func(g *subject) (record, error) { return a.cliqueSheet(g, l) })
		}
		return a.writeTo(args[0], false, func(w io.Writer) error {
			return a.eachGraph(args[0], func(g *subject) error { return a.listCliques(g, l, w) })
		})
	})
}

// eachClique visits the cliques of g that the flags select. It returns their number,
// and whether that is all of them.
func (a *app) eachClique(g *subject, l listing, visit func([]graph.Node) error) (count int64, complete bool, err error) {
	u, err := g.asUndirected("cliques")
	if err != nil {
		return 0, false, err
	}
	o := a.options("listing")
	if l.count && l.limit == 0 {
		count, err = o.CountMaximalCliques(a.ctx, u, l.minSize)
		return count, true, err
	}
	for clique, err := range o.MaximalCliques(a.ctx, u, l.minSize) {
		if err == nil {
			err = visit(clique)
		}
		if count++; err != nil || count == int64(l.limit) {
			return count, false, err
		}
	}
	return count, true, nil
}

func (a *app) countCliques(g *subject, l listing) (record, error) {
	count, complete, err := a.eachClique(g, l, func([]graph.Node) error { return nil })
	return record{{"count", integer(count)}, {"complete", boolean(complete)}}, err
}

// cliqueSheet has a row for each node of each clique, which is found as it is written.
func (a *app) cliqueSheet(g *subject, l listing) (record, error) {
	if _, err := g.asUndirected("cliques"); err != nil {
		return nil, err
	}
	rows := func(yield func([]value, error) bool) {
		enough, number := errors.New("no more rows are wanted"), 0
		_, _, err := a.eachClique(g, l, func(clique []graph.Node) error {
			number++
			for _, node := range clique {
				if !yield([]value{g.node(node), integer(number)}, nil) {
					return enough
				}
			}
			return nil
		})
		if err != nil && !errors.Is(err, enough) {
			yield(nil, err)
		}
	}
	return record{{value: sheet{[]string{"node", "clique"}, rows}}}, nil
}

// listCliques prints g's cliques as they are found, which a [printer] cannot.
func (a *app) listCliques(g *subject, l listing, w io.Writer) error {
	out := &trickle{w: w}
	head, between, separator, end := "", "", byte(' '), byte('\n')
	if a.json {
		head, between, separator, end = `{"cliques":[[`, ",[", ',', ']'
	} else if g.oneOfMany() {
		head = fmt.Sprintf("graph %d:\n", g.number)
	}
	var line []byte
	count, complete, err := a.eachClique(g, l, func(clique []graph.Node) error {
		line, head = append(line[:0], head...), between
		for _, node := range clique {
			if name := g.name(node.ID()); a.json {
				line = appendJSONString(line, name)
			} else {
				line = append(line, quoteIfNeeded(name)...)
			}
			line = append(line, separator)
		}
		line[len(line)-1] = end
		return out.write(line)
	})
	if line = line[:0]; a.json && err == nil {
		if count == 0 {
			line = append(line, `{"cliques":[`...)
		}
		line = fmt.Appendf(line, `],"count":%d,"complete":%t}`+"\n", count, complete)
	}
	_ = out.write(line) // flush returns the error
	return cmp.Or(err, out.flush())
}

// trickle is a buffer that holds nothing back for long, however slowly it fills,
// and never cuts a write in two.
type trickle struct {
	mu      sync.Mutex
	w       io.Writer
	pending []byte
	timer   *time.Timer // runs while anything is pending
	err     error
}

func (t *trickle) write(p []byte) error {
	const size, patience = 1 << 16, 100 * time.Millisecond
	t.mu.Lock()
	if t.timer == nil {
		t.timer = time.AfterFunc(patience, func() { _ = t.flush() }) // the next write returns the error
	}
	t.pending = append(t.pending, p...)
	full, err := len(t.pending) >= size, t.err
	t.mu.Unlock()
	if full {
		return t.flush()
	}
	return err
}

func (t *trickle) flush() error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.timer != nil {
		t.timer.Stop()
	}
	if t.err == nil && len(t.pending) > 0 {
		_, t.err = t.w.Write(t.pending)
	}
	t.pending, t.timer = t.pending[:0], nil
	return t.err
}
