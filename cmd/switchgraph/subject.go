package main

import (
	"fmt"
	"strings"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
)

// A label may occur on both sides of a bipartite graph, so a node's name there
// starts with its side.
const (
	leftSide  = "left:"
	rightSide = "right:"
)

// subject is a graph that a command answers for, and where it came from.
type subject struct {
	*source
	file   string
	number int // its place in the file, from 1
	left   int // if it is bipartite, the IDs below this are the left side
}

// source keeps the embedded field from hiding the method Graph.
type source = graphio.Graph

func newSubject(g *graphio.Graph, file string, number int) *subject {
	left, _ := g.Sides()
	return &subject{g, file, number, len(left)}
}

func (g *subject) directed() bool  { return g.Kind() == graphio.Directed }
func (g *subject) bipartite() bool { return g.Kind() == graphio.Bipartite }

// oneOfMany reports whether the file is known to be a collection of graphs.
func (g *subject) oneOfMany() bool {
	f := g.Format()
	return g.number > 1 || f == graphio.Graph6 || f == graphio.Digraph6 || f == graphio.Sparse6
}

// place returns the graph's number if it is one of many, and else 0.
func (g *subject) place() int {
	if g.oneOfMany() {
		return g.number
	}
	return 0
}

// errorf returns an error that starts with the graph's place.
func (g *subject) errorf(format string, args ...any) error {
	if g.oneOfMany() {
		return fmt.Errorf("%s: graph %d: %w", g.file, g.number, fmt.Errorf(format, args...))
	}
	return fmt.Errorf("%s: %w", g.file, fmt.Errorf(format, args...))
}

// checkUndirected is for a job that has no meaning on a directed graph.
func (g *subject) checkUndirected(job string) error {
	if g.directed() {
		return g.errorf("the graph is directed, and %s needs an undirected one; --undirected ignores the directions", job)
	}
	return nil
}

// asUndirected returns the graph for such a job.
func (g *subject) asUndirected(job string) (*adapter.Undirected, error) {
	if err := g.checkUndirected(job); err != nil {
		return nil, err
	}
	return g.Undirected(), nil
}

// asDirected returns the graph for a job that has no meaning on an undirected one.
func (g *subject) asDirected(job string) (*adapter.Directed, error) {
	if !g.directed() {
		return nil, g.errorf("the graph is %s, and %s needs a directed one; --directed reads each row of an edge list as an arc", g.Kind(), job)
	}
	return g.Directed(), nil
}

// name returns a node's label, after its side if the graph is bipartite.
func (g *subject) name(id int64) string {
	switch {
	case !g.bipartite():
		return g.Label(id)
	case id < int64(g.left):
		return leftSide + g.Label(id)
	}
	return rightSide + g.Label(id)
}

// find is the inverse of name. The side may be left out where only one has the
// label.
func (g *subject) find(name string) (graph.Node, error) {
	id, ok := g.Lookup(name)
	if g.bipartite() {
		if other, right := g.LookupRight(name); right && other != id {
			return nil, g.errorf("both sides have a node %q; write %q or %q", name, leftSide+name, rightSide+name)
		}
		if label, cut := strings.CutPrefix(name, leftSide); cut {
			id, ok = g.Lookup(label)
			ok = ok && id < int64(g.left)
		} else if label, cut := strings.CutPrefix(name, rightSide); cut {
			id, ok = g.LookupRight(label)
		}
	}
	if !ok {
		return nil, g.errorf("no node has the label %q", name)
	}
	return simple.Node(id), nil
}

func (g *subject) node(n graph.Node) value { return label(g.name(n.ID())) }

func (g *subject) nodes(nodes []graph.Node) list {
	return list{len(nodes), func(i int) value { return g.node(nodes[i]) }}
}

// groups is a table of sets of nodes, which in JSON is an array of arrays.
func (g *subject) groups(sets [][]graph.Node) table {
	return table{
		columns: []string{"size", "nodes"},
		rows:    len(sets),
		row:     func(i int) []value { return []value{integer(len(sets[i])), g.nodes(sets[i])} },
		element: func(i int) value { return g.nodes(sets[i]) },
	}
}

// pairs is a table of edges, which in JSON is an array of arrays of two labels.
func pairs(edges []graph.Edge, name func(id int64) string, columns ...string) table {
	row := func(i int) []value {
		return []value{label(name(edges[i].From().ID())), label(name(edges[i].To().ID()))}
	}
	return table{columns, len(edges), row, func(i int) value { return listOf(row(i)) }}
}
