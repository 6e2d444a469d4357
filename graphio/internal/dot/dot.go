// Package dot reads and writes the nodes and edges of Graphviz's language.
package dot

import (
	"cmp"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// reader reads one graph of DOT, keeping only names and edges. gonum's parser
// would hold the whole syntax tree, and has no bound on nesting.
type reader struct {
	lexer
	p     *build.Parser
	edges *build.Edges

	directed bool
	weight   []byte // of an edge that names none, as an edge statement has set it
	depth    int
	named    map[subgraphName]*subgraph
}

// subgraph is the keys of a subgraph's nodes. It may be opened more than once.
type subgraph struct{ keys []int32 }

type subgraphName struct {
	parent *subgraph
	name   string
}

// Read reads the next graph, if there is one.
func Read(p *build.Parser) *build.Graph {
	r := &reader{lexer: lexer{Scanner: p.Scanner}, p: p, edges: p.NewEdges(""), named: map[subgraphName]*subgraph{}}
	p.CountOpenLine()
	r.advance()
	if r.accept(";"); r.token == tokenEnd {
		return nil
	}
	var ok bool
	if r.directed, ok = r.opening(); !ok {
		r.unexpected(`"graph {" or "digraph {"`)
	}
	r.block(nil)
	return r.edges.Labelled(p.KindOr(r.directed), !r.directed)
}

func (r *reader) unexpected(want string) {
	if r.token == tokenEnd {
		panic(r.Errorf("the file ends where DOT needs %s", want))
	}
	panic(r.Errorf("found %s where DOT needs %s", text.Quote(r.text), want))
}

func (r *reader) expect(t, want string) {
	if !r.accept(t) {
		r.unexpected(want)
	}
}

// block reads from an opening brace, and stops on the closing one.
func (r *reader) block(within *subgraph) {
	defer func(outer []byte) { r.weight = outer }(r.weight)
	for r.expect("{", `"{"`); r.token != "}"; {
		ofEdges := r.token == "edge"
		if r.token == tokenName {
			r.skipSpace() // to see an = after it
		}
		switch {
		case r.accept(";"):
		case r.accept("graph"), r.accept("node"), r.accept("edge"):
			if r.token != "[" {
				r.unexpected(`"["; quote a node that is named graph, node or edge`)
			}
			if weight := r.attributes(r.weight); ofEdges {
				r.weight = weight
			}
		case r.token == tokenName && r.Byte(0) == '=':
			r.advance()
			r.advance()
			r.expect(tokenName, "a value")
		default:
			r.chain(within)
		}
	}
}

// attributes skips lists of attributes, and returns the weight among them, or else
// the given one.
func (r *reader) attributes(weight []byte) []byte {
	for r.accept("[") {
		for !r.accept("]") {
			isWeight := string(r.text) == cmp.Or(r.p.WeightName(), "weight")
			if r.expect(tokenName, `an attribute or "]"`); r.accept("=") {
				if isWeight {
					weight = slices.Clone(r.text)
				}
				r.expect(tokenName, "a value")
			}
			if !r.accept(",") {
				r.accept(";")
			}
		}
	}
	return weight
}

// chain reads a statement of nodes and subgraphs, with any edges between them.
func (r *reader) chain(within *subgraph) {
	keys := r.operand(within, make([]int32, 0, 8))
	bounds := append(make([]int, 0, 4), 0, len(keys)) // of the operands in keys
	for r.token == "--" || r.token == "->" {
		if r.directed {
			r.expect("->", `"->", in a digraph`)
		} else {
			r.expect("--", `"--", in an undirected graph`)
		}
		keys = r.operand(within, keys)
		bounds = append(bounds, len(keys))
	}
	weight := r.attributes(r.weight)
	if len(bounds) == 2 {
		r.keepNodes(keys)
	}
	for ; len(bounds) > 2; bounds = bounds[1:] {
		tails, heads := keys[bounds[0]:bounds[1]], keys[bounds[1]:bounds[2]]
		if product := int64(len(tails)) * int64(len(heads)); product == 0 {
			r.keepNodes(keys[bounds[0]:bounds[2]])
		} else if product > 1 {
			r.p.Hold(product)
		}
		for _, u := range tails {
			for _, v := range heads {
				r.edges.AddText(u, v, weight)
			}
		}
	}
}

func (r *reader) keepNodes(keys []int32) {
	for _, key := range keys {
		r.edges.Left.Keep(key)
	}
}

// operand appends to keys the nodes of a subgraph, or a list of nodes.
func (r *reader) operand(within *subgraph, keys []int32) []int32 {
	start := len(keys)
	if r.token == "{" || r.token == "subgraph" {
		if keys = append(keys, r.subgraph(within).keys...); start > 0 {
			r.p.Hold(4 * int64(len(keys)-start))
		}
	} else {
		for more := true; more; more = r.accept(",") {
			if r.token != tokenName {
				r.unexpected(`a node, a subgraph or "}"`)
			}
			if keys = append(keys, r.edges.Left.Key(r.text)); len(keys) > 2 {
				r.p.Hold(8)
			}
			for r.advance(); r.accept(":"); {
				r.expect(tokenName, "a port")
			}
		}
	}
	if within != nil {
		r.p.Hold(8 * int64(len(keys)-start))
		within.keys = append(within.keys, keys[start:]...)
	}
	return keys
}

func (r *reader) subgraph(within *subgraph) *subgraph {
	const overhead = 128
	sub := &subgraph{}
	if r.accept("subgraph") && r.token == tokenName {
		name := subgraphName{within, string(r.text)}
		sub = cmp.Or(r.named[name], sub)
		r.named[name] = sub
		r.p.Hold(int64(overhead + len(r.text) + len(sub.keys)))
		if r.advance(); r.token != "{" {
			return sub
		}
	}
	r.p.AllowNesting(r.depth, "subgraphs")
	r.depth++
	r.block(sub)
	r.depth--
	r.advance()
	slices.Sort(sub.keys)
	sub.keys = slices.Compact(sub.keys)
	return sub
}
