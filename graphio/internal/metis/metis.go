// Package metis reads and writes the graph files of METIS, Chaco and KaHIP: a header,
// and then a line for each node that lists its neighbours, and may be empty.
package metis

import (
	"bytes"
	"hash/maphash"
	"math"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// edgeless starts a file that we write without edges, which could pass for one edge.
const edgeless = "% a METIS graph without edges\n"

// file is the header, "nodes edges [fmt [ncon]]", and what has been read below it.
type file struct {
	*build.Parser
	line         int64
	nodes, edges int64
	leading      int64 // the size and the weights that start a node's line
	weighted     bool  // a weight follows each neighbour

	rows, entries int64
	mutual        bool // some edge is listed at both ends
	waiting       bool // some node is listed, but has no line yet
	irregular     bool // some row is too short for an edge, or too long for one with a weight
}

func readHeader(p *build.Parser) *file {
	var words [][]byte
	for line := range p.Lines() {
		if !text.IsComment(line) {
			line, _, _ = bytes.Cut(line, []byte("%"))
			words = text.AppendWords(nil, line)
			break
		}
	}
	if len(words) < 2 || len(words) > 4 {
		panic(p.Errorf(`METIS starts with "NODES EDGES", and at most two more numbers`).Try(text.SettingFormat, ""))
	}
	f := &file{Parser: p, line: p.Line, nodes: p.Count(words[0]), edges: p.Count(words[1])}
	if len(words) > 2 {
		code, constraints := p.Count(words[2]), int64(1)
		if code > 111 || code%10 > 1 || code/10%10 > 1 {
			panic(p.Errorf("%s is not METIS's code for weights: up to three digits, each 0 or 1", text.Quote(words[2])).Try(text.SettingFormat, ""))
		}
		if len(words) > 3 {
			constraints = min(max(p.Count(words[3]), 1), math.MaxInt32)
		}
		f.leading, f.weighted = code/100+code/10%10*constraints, code%10 == 1
	}
	return f
}

// readRows passes each edge to add. Unless a kind is given, both its ends must list
// it, and it is passed once.
func (f *file) readRows(add func(u, v int32, weight []byte) bool) {
	// The sum of the marks of the nodes that have listed a later one is what that
	// node's own line must come to.
	owed, seed := map[int32]uint64{}, maphash.MakeSeed()
	for line, ok := f.Next(); ok; line, ok = f.Next() {
		if line = text.Trim(line); text.IsComment(line) || len(line) == 0 && f.rows == f.nodes {
			continue
		}
		if f.rows++; f.rows > f.nodes {
			panic(f.Errorf("the header declares %s, but more lines follow; an empty line is a node too", text.Counted(f.nodes, "node")).Try(text.SettingFormat, ""))
		}
		u := int32(f.rows)
		mark, debt := maphash.Comparable(seed, u), owed[u]
		delete(owed, u)
		f.readRow(line, func(v int32, weight []byte) {
			switch f.entries++; {
			case f.Kind != "":
			case v < u:
				debt, f.mutual = debt-maphash.Comparable(seed, v), true
				return
			case v > u:
				owed[v] += mark
			}
			add(u, v, weight)
		})
		if debt != 0 {
			panic(f.Errorf("node %d does not list the same nodes that list it", u).Try(text.SettingKind, string(build.Directed)))
		}
	}
	f.waiting = len(owed) > 0
}

func (f *file) readRow(line []byte, visit func(v int32, weight []byte)) {
	var words int64
	var v int32 // a neighbour that waits for its weight
	for word := range text.Words(line) {
		if words++; words <= f.leading {
			f.Count(word)
		} else if v > 0 {
			visit(v, word)
			v = 0
		} else if v = f.Node(word, uint32(min(f.nodes, pc.MaxOrder))); !f.weighted {
			visit(v, nil)
			v = 0
		}
	}
	if f.irregular = f.irregular || words < 2 || words > 3; v > 0 {
		panic(f.Errorf("neighbour %d has no weight, which the header promises", v))
	}
}

// Read reads a graph. The empty lines at its end, which editors drop, may be missing.
func Read(p *build.Parser) *build.Graph {
	f, e := readHeader(p), p.NewEdges("")
	n := p.AllowNodes(f.nodes)
	if f.readRows(e.AddText); f.waiting || f.rows < f.nodes && f.entries/2 < f.edges && (p.Kind == "" || f.entries != f.edges) {
		panic(p.Errorf("the file ends after %d of the %s that its header declares", f.rows, text.Counted(n, "node")).Try(text.SettingFormat, ""))
	}
	named := p.Format != "" || p.Extension == "graph" || p.Extension == "metis"
	if f.rows > 0 && !f.irregular && f.edges == f.nodes && !named {
		p.Guess(text.At(0, "read the rows as METIS's lists of neighbours, not as edges").Try(text.SettingFormat, "edgelist"))
	}
	g := e.Numbered(p.KindOr(false), false, 1, n, 0)
	if p.CheckCount(f.line, f.edges, true); p.Kind != "" && f.entries == 2*f.edges {
		p.Repeats = 0
	}
	return g
}

// Sniff reports whether the lines agree with the header and with each other, as far
// as h goes. Edge lists are named .graph too, so there it is enough to be none.
func Sniff(h text.Head) bool {
	if h.Extension == "metis" || bytes.HasPrefix(h.Text, []byte(edgeless)) {
		return true
	}
	var f *file
	fault := text.Catch(func() {
		f = readHeader(&build.Parser{Scanner: text.Scan(h.Text)})
		f.readRows(func(_, _ int32, _ []byte) bool { return true })
	})
	if f == nil {
		return false
	}
	agree := fault == nil && f.entries/2 <= f.edges && (!h.Whole || !f.waiting && f.entries == 2*f.edges)
	if h.Extension == "graph" {
		return agree || fault == nil && f.mutual || isRagged(h)
	}
	const beyondChance = 16
	if fault == nil && f.mutual && f.irregular && f.entries >= beyondChance {
		return true // though it be cut short, or miscounted
	}
	return agree && (f.mutual || f.irregular && (!h.Whole || f.rows == f.nodes && f.rows > 1))
}

// isRagged reports whether the rows below the first differ in width, or are too
// wide or narrow for edges.
func isRagged(h text.Head) bool {
	lines := h.Data(64)[1:]
	for _, line := range lines {
		if width := len(bytes.Fields(line)); width != len(bytes.Fields(lines[0])) || width < 2 || width > 4 {
			return true
		}
	}
	return false
}
