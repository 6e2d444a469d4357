package property_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/traverse"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

// searchLimit is the most nodes in a graph for the search properties: enough for
// rows of several words.
const searchLimit = 140

// sameSlices is cmp.Diff behind a quick check, as the slices can be long.
func sameSlices[T comparable](t *rapid.T, what string, want, got []T) {
	t.Helper()
	if !slices.Equal(want, got) {
		t.Fatalf("%s (-want +got):\n%s", what, cmp.Diff(want, got))
	}
}

// drawNodeOf draws a node of g or, now and then, one that may be absent.
func drawNodeOf(t *rapid.T, g graph.Graph) graph.Node {
	nodes := graph.NodesOf(g.Nodes())
	if len(nodes) == 0 || rapid.IntRange(0, 9).Draw(t, "absent") == 9 {
		return simple.Node(rapid.Int64Range(-9, 200).Draw(t, "ID"))
	}
	return rapid.SampledFrom(nodes).Draw(t, "node")
}

// withoutThirds embeds an adapter and hides the edges to every third ID.
type withoutThirds struct{ *adapter.Directed }

func (g withoutThirds) From(id int64) graph.Nodes {
	kept := slices.DeleteFunc(graph.NodesOf(g.Directed.From(id)), func(n graph.Node) bool { return n.ID()%3 == 0 })
	return orderedNodes(kept)
}

// walkCall is one call that a walker makes.
type walkCall struct {
	Kind    string
	Node    graph.Node
	Depth   int
	Visited bool // what Visited says of a witness node at the time
}

// loggedWalker gives the four walkers one shape, and logs their calls.
type loggedWalker struct {
	visit    *func(graph.Node)
	traverse *func(graph.Edge) bool
	walk     func(traverse.Graph, graph.Node, func(graph.Node, int) bool) graph.Node
	walkAll  func(graph.Undirected, func(), func(), func(graph.Node))
	visited  func(graph.Node) bool
	reset    func()
	log      []walkCall
}

func ignoringDepth(walk func(traverse.Graph, graph.Node, func(graph.Node) bool) graph.Node) func(traverse.Graph, graph.Node, func(graph.Node, int) bool) graph.Node {
	return func(g traverse.Graph, from graph.Node, until func(graph.Node, int) bool) graph.Node {
		if until == nil {
			return walk(g, from, nil)
		}
		return walk(g, from, func(n graph.Node) bool { return until(n, 0) })
	}
}

func drawWalkers(t *rapid.T) (ours, gonums *loggedWalker) {
	if rapid.Bool().Draw(t, "depth first") {
		a, b := &algorithms.DepthFirst{}, &traverse.DepthFirst{}
		return &loggedWalker{&a.Visit, &a.Traverse, ignoringDepth(a.Walk), a.WalkAll, a.Visited, a.Reset, nil},
			&loggedWalker{&b.Visit, &b.Traverse, ignoringDepth(b.Walk), b.WalkAll, b.Visited, b.Reset, nil}
	}
	a, b := &algorithms.BreadthFirst{}, &traverse.BreadthFirst{}
	return &loggedWalker{&a.Visit, &a.Traverse, a.Walk, a.WalkAll, a.Visited, a.Reset, nil},
		&loggedWalker{&b.Visit, &b.Traverse, b.Walk, b.WalkAll, b.Visited, b.Reset, nil}
}

// walkPlan is one use of a walker.
type walkPlan struct {
	g                           graph.Graph
	from, stop, witness         graph.Node
	visit, filter, until, reset bool
	all                         bool
}

func (w *loggedWalker) follow(p walkPlan) {
	note := func(kind string, n graph.Node, depth int) {
		w.log = append(w.log, walkCall{kind, n, depth, w.visited(p.witness)})
	}
	*w.visit, *w.traverse = nil, nil
	if p.visit {
		*w.visit = func(n graph.Node) { note("visit", n, 0) }
	}
	if p.filter {
		*w.traverse = func(e graph.Edge) bool {
			note("traverse", e.To(), 0)
			return (e.From().ID()^e.To().ID())%3 != 0
		}
	}
	var until func(graph.Node, int) bool
	var during func(graph.Node)
	if p.until {
		until = func(n graph.Node, depth int) bool { note("until", n, depth); return n.ID() == p.stop.ID() }
		during = func(n graph.Node) { note("during", n, 0) }
	}
	if p.reset {
		w.reset()
	}
	if g, ok := p.g.(graph.Undirected); ok && p.all {
		w.walkAll(g, func() { note("before", nil, 0) }, func() { note("after", nil, 0) }, during)
	} else {
		note("result", w.walk(p.g, p.from, until), 0)
	}
	for nodes := p.g.Nodes(); nodes.Next(); {
		w.log = append(w.log, walkCall{Kind: "state", Node: nodes.Node(), Visited: w.visited(nodes.Node())})
	}
}

// The same walker goes through several walks, on several graphs, with and without
// Reset between them.
func TestWalkersMakeGonumsCallsInGonumsOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		directed, _ := arbitrary.Directed(t, searchLimit)
		undirected, _ := arbitrary.Undirected(t, searchLimit)
		graphs := []graph.Graph{directed, undirected, graph.Complement{Graph: directed}, withoutThirds{directed}}
		ours, gonums := drawWalkers(t)
		g := graphs[0]
		for range 6 {
			if rapid.Bool().Draw(t, "change graph") {
				g = rapid.SampledFrom(graphs).Draw(t, "graph")
			}
			flag := func(name string) bool { return rapid.Bool().Draw(t, name) }
			p := walkPlan{
				g: g, from: drawNodeOf(t, g), stop: drawNodeOf(t, g), witness: drawNodeOf(t, g),
				visit: flag("visit"), filter: flag("filter") && flag("really"), until: flag("until") || flag("or"),
				reset: flag("reset"), all: flag("all"),
			}
			ours.follow(p)
			gonums.follow(p)
			sameSlices(t, "calls", gonums.log, ours.log)
		}
	})
}

// The graph has edits yet to be folded, so walks begin row by row, and move to the
// list part of the way through. One of their calls edits the graph further.
func TestAWalkSeesTheGraphAsItWasWhenItBegan(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Directed(t, searchLimit)
		edit := func() {
			u, v := drawNodeOf(t, g), drawNodeOf(t, g)
			for _, g := range []interface {
				graph.EdgeAdder
				graph.NodeRemover
			}{g, twin} {
				if u.ID() == v.ID() || v.ID()%4 == 0 {
					g.RemoveNode(u.ID())
				} else {
					g.SetEdge(simple.Edge{F: u, T: v})
				}
			}
		}
		ours, gonums := drawWalkers(t)
		for range 4 {
			edit()
			var walked, was graph.Graph = g, adapter.FromDirected(twin)
			if rapid.Bool().Draw(t, "undirected") {
				walked, was = graph.Undirect{G: g}, adapter.FromUndirected(twin)
			}
			from, stop, calls := drawNodeOf(t, g), drawNodeOf(t, g), rapid.IntRange(0, 9).Draw(t, "calls")
			if got, want := algorithms.ShortestPath(walked, from, stop), algorithms.ShortestPath(was, from, stop); !slices.Equal(got, want) {
				t.Fatalf("the path is %v, want %v", got, want)
			}
			var got, want []graph.Node
			*ours.visit = func(n graph.Node) {
				if got = append(got, n); len(got) == calls {
					edit()
				}
			}
			*gonums.visit = func(n graph.Node) { want = append(want, n) }
			until := func(n graph.Node, _ int) bool { return n == stop }
			ours.walk(walked, from, until)
			gonums.walk(was, from, until)
			sameSlices(t, "visits", want, got)
			if rapid.Bool().Draw(t, "reset") {
				ours.reset()
				gonums.reset()
			}
		}
	})
}
