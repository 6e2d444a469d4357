package main

import (
	"fmt"
	"io"
	"runtime"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"gonum.org/v1/gonum/graph/traverse"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

// exhibit is a graph of the demo.
type exhibit struct {
	name, about string
	generate    func() *pc.List
	withGonum   bool // a simple graph can hold it
}

var exhibits = []exhibit{
	{
		"hamming10-2", "the DIMACS graph that joins 10-bit words differing in 2 or more bits",
		func() *pc.List { return family.Hamming(10) }, true,
	},
	{
		"million", "the complement of a sparse random graph, and one isolated node",
		func() *pc.List { return family.Unreachable(1_000_000, 5_000_000, 1) }, false,
	},
}

func (a *app) demo() *cobra.Command {
	c := &cobra.Command{
		Use:   "demo [flags]",
		Short: "Measure two dense graphs, beside gonum; needs no file",
		Long: `Generate two dense graphs, and measure the memory that they take and the time to
search them, beside gonum's simple graph where that can hold them. Memory is the
growth of the live heap. A time is the best of the runs that fit in a fifth of a
second, with the graph already built. --json prints an object for each graph.`,
		Example: `  switchgraph demo
  switchgraph demo --json`,
	}
	return a.command(c, func([]string) (err error) {
		c.Flags().Visit(func(f *pflag.Flag) {
			if sectionOf(f) != outputSection {
				err = usagef("--%s does not apply to demo, which reads no file", f.Name)
			}
		})
		if err != nil {
			return err
		}
		return untilDone(a.ctx, func() error { return a.showExhibits(a.stdout()) })
	})
}

func (a *app) showExhibits(w io.Writer) error {
	for _, e := range exhibits {
		a.console.stage("measuring " + e.name)
		m, err := e.measure()
		a.console.stage("")
		if err != nil {
			return err
		}
		if a.json {
			err = newReportPrinter(w, true, true).report(m.report())
		} else {
			_, err = io.WriteString(w, m.text())
		}
		if err != nil {
			return err
		}
	}
	if a.json {
		return nil
	}
	_, err := io.WriteString(w, "All of this was measured just now. For a graph of your own: switchgraph info FILE\n")
	return err
}

// trial is what one library took on an exhibit, and what it found.
type trial struct {
	bytes               int64
	search, split       time.Duration
	reached, components int
}

type measurement struct {
	exhibit
	list        *pclist.List
	ours, gonum trial
}

func (e exhibit) measure() (measurement, error) {
	m := measurement{exhibit: e}
	before := liveBytes()
	m.list = (*pclist.List)(e.generate())
	g, err := adapter.WrapUndirected(m.list)
	if err != nil {
		return m, err
	}
	m.ours = try(g, liveBytes()-before, new(algorithms.BreadthFirst), algorithms.ConnectedComponents)
	if e.withGonum {
		before = liveBytes()
		twin := simple.NewUndirectedGraph()
		for edges := g.Edges(); edges.Next(); {
			twin.SetEdge(edges.Edge())
		}
		m.gonum = try(twin, liveBytes()-before, new(traverse.BreadthFirst), topo.ConnectedComponents)
	}
	runtime.KeepAlive(g)
	return m, nil
}

func liveBytes() int64 {
	runtime.GC()
	runtime.GC() // pools are emptied over two cycles
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// walker is the breadth-first search of either library.
type walker interface {
	Walk(g traverse.Graph, from graph.Node, until func(graph.Node, int) bool) graph.Node
	Reset()
}

func try(g graph.Undirected, bytes int64, w walker, components func(graph.Undirected) [][]graph.Node) trial {
	t := trial{bytes: bytes}
	t.search = bestTime(func() {
		t.reached = 0
		w.Reset()
		w.Walk(g, g.Node(0), func(graph.Node, int) bool { t.reached++; return false })
	})
	t.split = bestTime(func() { t.components = len(components(g)) })
	return t
}

func bestTime(f func()) time.Duration {
	const budget = 200 * time.Millisecond
	var best time.Duration
	for begin := time.Now(); time.Since(begin) < budget; {
		// A coarse clock may not tick in one run.
		start, runs := time.Now(), time.Duration(0)
		for ; runs == 0 || time.Since(start) == 0; runs++ {
			f()
		}
		if took := time.Since(start) / runs; best == 0 || took < best {
			best = took
		}
	}
	return best
}

func (t trial) report() record {
	return record{
		{"bytes", integer(t.bytes)},
		{"bfs_seconds", number(t.search.Seconds())},
		{"reached", integer(t.reached)},
		{"components_seconds", number(t.split.Seconds())},
		{"components", integer(t.components)},
	}
}

func (m measurement) report() record {
	var gonum value = null
	if m.withGonum {
		gonum = m.gonum.report()
	}
	return record{
		{"name", label(m.name)},
		{"nodes", integer(m.list.Order())},
		{"edges", integer(m.list.Size() / 2)},
		{"stored", integer(m.list.Stored())},
		{"switchgraph", m.ours.report()},
		{"gonum", gonum},
	}
}

func (m measurement) text() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s: %s\n", m.name, m.about)
	fmt.Fprintf(&b, "  %s nodes and m = %s edges, stored as m̃ = %s entries\n\n",
		grouped(int64(m.list.Order())), grouped(m.list.Size()/2), grouped(m.list.Stored()))

	row := func(name, ours, gonum, gain string) {
		if !m.withGonum {
			gonum, gain = "", ""
		}
		b.WriteString(strings.TrimRight(fmt.Sprintf("  %-22s %12s %12s   %s", name, ours, gonum, gain), " ") + "\n")
	}
	ratio := func(ours, gonum int64, word string) string {
		return grouped(gonum/max(ours, 1)) + " times " + word
	}
	timed := func(name string, ours, gonum time.Duration) {
		row(name, formatTime(ours), formatTime(gonum), ratio(int64(ours), int64(gonum), "faster"))
	}
	found := func(name string, ours, gonum int) { row(name, grouped(int64(ours)), grouped(int64(gonum)), "") }

	row("", "switchgraph", "gonum", "")
	row("memory", formatBytes(m.ours.bytes), formatBytes(m.gonum.bytes), ratio(m.ours.bytes, m.gonum.bytes, "less"))
	timed("breadth-first search", m.ours.search, m.gonum.search)
	found("  nodes reached", m.ours.reached, m.gonum.reached)
	timed("connected components", m.ours.split, m.gonum.split)
	found("  components found", m.ours.components, m.gonum.components)
	if !m.withGonum {
		b.WriteString("\n  gonum's simple graph keeps every edge in memory, so it is not tried here.\n")
	}
	return b.String() + "\n"
}

// grouped gives n, which is not negative, with commas between its thousands.
func grouped(n int64) string {
	digits := strconv.FormatInt(n, 10)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

func formatTime(d time.Duration) string {
	switch {
	case d < time.Millisecond:
		return fmt.Sprintf("%.1f µs", d.Seconds()*1e6)
	case d < time.Second:
		return fmt.Sprintf("%.1f ms", d.Seconds()*1e3)
	}
	return fmt.Sprintf("%.2f s", d.Seconds())
}
