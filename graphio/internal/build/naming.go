package build

import (
	"cmp"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// kind settles the graph's kind. Sides that do not hold are an error if the caller
// asked for them, and a note if only the file did.
func (n *Network) kind(nodes []Node, ids *Labels) Kind {
	p := n.p
	if p.Kind != Bipartite && (p.Kind != "" || !n.Sided) {
		return p.KindOr(n.Directed)
	}
	for v := 0; v < len(nodes) && n.FirstMode > 0; v++ {
		nodes[v].side = int8(1 + SideOf(v, int(n.FirstMode)))
	}
	fault := text.Catch(func() {
		if v := slices.IndexFunc(nodes, func(node Node) bool { return node.side == 0 }); v >= 0 {
			panic(text.At(0, "the graph is not bipartite: the file gives node %s no side", text.Quote(ids.At(v))))
		}
		n.edges.each(func(chunk []pc.Pair) {
			for _, pair := range chunk {
				if u, v := int(n.IDs.Vertex(pair.U)), int(n.IDs.Vertex(pair.V)); nodes[u].side == nodes[v].side {
					panic(text.At(0, "the graph is not bipartite: nodes %s and %s are joined, and on one side", text.Quote(ids.At(u)), text.Quote(ids.At(v))))
				}
			}
		})
	})
	if fault == nil {
		return Bipartite
	} else if p.Kind == Bipartite {
		panic(fault.Try(text.SettingKind, string(Undirected)))
	}
	p.Note(fault)
	return p.KindOr(n.Directed)
}

// name returns, for each node, the key of a label that no other on its side has.
func (n *Network) name(nodes []Node, ids *Labels, named *Edges) []int32 {
	type place struct {
		namer *Namer
		key   int32
	}
	keys, taken := make([]int32, len(nodes)), make(map[place]bool, len(nodes))
	attribute, renamed, example := n.naming(nodes), 0, ""
	for v, node := range nodes {
		namer, label := named.Left, ids.At(v)
		if node.side == 2 {
			namer = named.Right
		}
		if attribute >= 0 {
			label = cmp.Or(node.names[attribute], node.names[1], label)
		}
		key := namer.Key([]byte(label))
		if taken[place{namer, key}] {
			renamed++
		}
		for ; taken[place{namer, key}]; key = namer.Key([]byte(label)) {
			label += " (" + ids.At(v) + ")"
			example = cmp.Or(example, label)
		}
		keys[v], taken[place{namer, key}] = namer.Keep(key), true
	}
	if renamed > 0 {
		n.p.Note(text.At(0, "added the ID to %s, as in %s", text.Counted(renamed, "repeated label"), text.Quote(example)))
	}
	return keys
}

// naming returns the first of the names that tells the nodes apart, or -1. One
// with fewer than a value for every two nodes is a class, and not a name.
func (n *Network) naming(nodes []Node) int {
	classes := false
	for i := range len(Node{}.names) {
		given, distinct := 0, map[string]bool{}
		for _, node := range nodes {
			if name := node.names[i]; name != "" {
				given, distinct[name] = given+1, true
			}
		}
		if given > 0 && 2*len(distinct) >= given {
			return i
		}
		classes = classes || given > 0
	}
	if classes {
		n.p.Note(text.At(0, "most labels are repeated, so the nodes go by their IDs"))
	}
	return -1
}
