package build

import (
	"cmp"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// nodeBytes is the memory that a described node takes besides its text.
const nodeBytes = 96

// Node is what a file says of a node, besides its ID.
type Node struct {
	names [2]string // its label, and its name
	side  int8      // 1 for the left, 2 for the right, or 0
}

// Set takes in an attribute, whose name is in lower case, if it is one that we
// keep. NetworkX marks a side as bipartite, and igraph as type.
func (n *Node) Set(attribute string, value []byte) {
	switch attribute {
	case "label":
		n.names[0] = cmp.Or(n.names[0], string(value))
	case "name":
		n.names[1] = cmp.Or(n.names[1], string(value))
	case "bipartite", "type":
		if right, ok := Flag(value); right {
			n.side = 2
		} else if ok {
			n.side = 1
		}
	}
}

// Flag parses 0, 1, false or true.
func Flag(value []byte) (on, ok bool) {
	word := strings.ToLower(string(text.Trim(value)))
	on = word == "1" || word == "true"
	return on, on || word == "0" || word == "false"
}

// Link is an edge or an arc between two keys.
type Link struct {
	U, V    int32
	OneWay  bool
	weights [2]string // its weight, and its value
}

// WeightName returns the attribute that an option picks for an edge's weight, in lower
// case, or "". It is the last of the columns.
func (p *Parser) WeightName() string {
	if p.Columns == nil {
		return ""
	}
	return strings.ToLower(p.Columns[len(p.Columns)-1])
}

// SetAttribute is [Node.Set] for a link.
func (p *Parser) SetAttribute(l *Link, attribute string, value []byte) {
	picked := p.WeightName()
	switch {
	case attribute == cmp.Or(picked, "weight"):
		l.weights[0] = string(text.Trim(value))
	case attribute == "value" && picked == "":
		l.weights[1] = string(text.Trim(value))
	case p.attribute == "" && p.Weighs() && attribute != "id":
		if _, _, ok := text.Number(text.Trim(value)); ok {
			p.attribute = attribute
		}
	}
}

// Network collects a graph whose edges name nodes by ID, while labels and sides
// are attributes of the nodes, and in which arcs may mix with edges.
type Network struct {
	IDs       *Namer
	Directed  bool  // once it is set, a link that is not one way is two arcs
	Sided     bool  // the file says that it is bipartite
	FirstMode int32 // if not 0, the IDs up to it are the left side, and the rest the right

	p     *Parser
	edges *Edges
	nodes map[int32]Node
}

// NewNetwork returns a network without nodes.
func (p *Parser) NewNetwork() *Network {
	e := p.NewEdges("")
	return &Network{IDs: e.Left, p: p, edges: e, nodes: map[int32]Node{}}
}

// Declare adds a node, which may be declared again only in the same words.
func (n *Network) Declare(id []byte, node Node) {
	key := n.IDs.Key(id)
	if old, again := n.nodes[key]; !again {
		n.p.Hold(int64(nodeBytes + len(node.names[0]) + len(node.names[1])))
		n.p.AllowNodes(int64(len(n.nodes) + 1))
		n.nodes[n.IDs.Keep(key)] = node
	} else if old != node {
		panic(n.p.Errorf("two nodes have the ID %s", text.Quote(id)))
	}
}

// Add adds a link. The first arc makes the network directed.
func (n *Network) Add(l Link) {
	if l.OneWay {
		n.direct()
	}
	e := n.edges
	if !e.AddText(l.U, l.V, []byte(cmp.Or(l.weights[0], l.weights[1]))) || l.OneWay || !n.Directed {
		return
	}
	if n.p.KeepWeights {
		n.reverse(e.arcs[len(e.arcs)-1])
	} else {
		n.reverse(weights.Arc{U: l.U, V: l.V})
	}
}

// AddElement adds the arc, if there is one, for an element of a matrix.
func (n *Network) AddElement(u, v int32, value float64) {
	n.direct()
	n.edges.AddElement(u, v, value)
}

// direct makes the network directed, and each edge so far two arcs.
func (n *Network) direct() {
	if n.Directed {
		return
	}
	n.Directed = true
	arcs := n.edges.arcs
	if !n.p.KeepWeights {
		n.edges.each(func(chunk []pc.Pair) {
			n.p.Hold(2 * pairBytes * int64(len(chunk)))
			for _, p := range chunk {
				arcs = append(arcs, weights.Arc{U: p.U, V: p.V})
			}
		})
	}
	for _, a := range arcs {
		n.reverse(a)
	}
}

// reverse adds the other arc of an edge that was kept.
func (n *Network) reverse(a weights.Arc) {
	switch {
	case a.U == a.V || n.p.KindOr(true) != Directed:
	case n.p.KeepWeights:
		n.edges.admit(a.V, a.U, a.W)
	default:
		n.edges.add(a.V, a.U)
	}
}

// Graph builds the graph, and ends n's use. The nodes 1..count need no declaration.
func (n *Network) Graph(count int) *Graph {
	p, e := n.p, n.edges
	if count > 0 && len(n.nodes) == 0 && !n.Sided && p.Kind != Bipartite {
		return e.Numbered(p.KindOr(n.Directed), !n.Directed, 1, count, 0)
	}
	p.Hold(nodeBytes * int64(count))
	n.IDs.KeepRange(1, count)
	ids := n.IDs.Finish(e)
	p.Hold(nodeBytes * int64(ids.Len()-max(count, len(n.nodes))))
	nodes := make([]Node, ids.Len())
	for key, node := range n.nodes {
		nodes[n.IDs.Vertex(key)] = node
	}
	if missing := len(nodes) - max(count, len(n.nodes)); missing > 0 {
		p.Note(text.At(0, "added %s that edges name but the file does not declare", text.Counted(missing, "node")))
	}
	kind := n.kind(nodes, ids)
	named := p.NewEdges(kind)
	vertex := n.name(nodes, ids, named)
	left, right := named.Left.Finish(named), NoLabels
	if kind == Bipartite {
		right = named.Right.Finish(named)
	}
	for v, key := range vertex {
		if kind == Bipartite && nodes[v].side == 2 {
			vertex[v] = int32(left.Len()) + named.Right.Vertex(key)
		} else {
			vertex[v] = named.Left.Vertex(key)
		}
	}
	return e.Graph(kind, !n.Directed, left, right, func(chunk []pc.Pair) {
		for i, p := range chunk {
			chunk[i] = pc.Pair{U: vertex[n.IDs.Vertex(p.U)], V: vertex[n.IDs.Vertex(p.V)]}
		}
	})
}
