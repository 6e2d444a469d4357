// Package gml reads the Graph Modelling Language: pairs of a key and a value, in
// which a value is a word, a string, or a list of pairs in brackets.
package gml

import (
	"bytes"
	"iter"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// The tokens, besides the two brackets and text.End.
const (
	tokenWord   = 'w'
	tokenString = '"'
)

type reader struct {
	*build.Parser
	token int
	text  []byte
	depth int
}

func endsLine(c int) bool { return c == '\n' || c == '\r' || c == text.End }

// keep consumes a byte of the token's text.
func (r *reader) keep() { r.text = r.StepInto(r.text) }

func (r *reader) advance() {
	for r.SkipSpace() || r.Byte(0) == '#' {
		for comment := r.Byte(0) == '#'; comment && !endsLine(r.Byte(0)); {
			r.Step()
		}
	}
	switch r.token, r.text = r.Byte(0), r.text[:0]; r.token {
	case text.End:
	case '[', ']':
		r.keep()
	case tokenString:
		r.quoted()
	default:
		r.token = tokenWord
		for c := r.Byte(0); c != text.End && c != '[' && c != ']' && c != '"' && r.Space(0) == 0; c = r.Byte(0) {
			r.keep()
		}
	}
}

// quoted reads a string. GML spells a quote in one as &quot;, yet some programs
// write \", and old igraph leaves a "quoted" word as it is.
func (r *reader) quoted() {
	line, inner := r.Line, false
	for r.Step(); ; r.keep() {
		switch c, next := r.Byte(0), r.Byte(1); {
		case c == text.End:
			panic(text.At(line, "quote is never closed"))
		case c == '\\' && next == '"' && !r.endsValue(len(`\"`)):
			r.Step()
		case c != '"':
		case inner && !endsLine(next):
			inner = false
		case r.Space(1) == 0 && next != ']' && next != text.End && (len(r.text) == 0 || r.text[len(r.text)-1] == ' '):
			inner = true
		default:
			r.Step()
			r.text = text.Unescape(r.text)
			return
		}
	}
}

var afterValue = text.Pattern(`^[ \t]*($|[\r\n\]]|[A-Za-z_]\w*[ \t]+["\[\d-])`)

// endsValue reports whether the text from i places ahead is what follows a value: the
// end of a line or a list, or another pair. A string may end in a backslash.
func (r *reader) endsValue(i int) bool {
	const enough = 80
	ahead := r.Peek(enough)
	return afterValue().Match(ahead[i:min(len(ahead), enough)])
}

// pairs yields the keys, in lower case, up to the token end, each while the reader
// is on its value. It skips a list that the caller leaves unread.
func (r *reader) pairs(end int) iter.Seq[string] {
	return func(yield func(string) bool) {
		line := r.Line
		r.AllowNesting(r.depth, "lists")
		r.depth++
		for r.advance(); r.token != end; r.advance() {
			if r.token == text.End {
				panic(text.At(line, "[ is never closed"))
			} else if r.token != tokenWord {
				panic(r.Errorf("found %s where GML needs a key", text.Quote(r.text)).Try(text.SettingFormat, ""))
			}
			key := strings.ToLower(string(r.text[:min(len(r.text), 64)]))
			if r.advance(); r.token == ']' || r.token == text.End {
				panic(r.Errorf("key %s has no value", text.Quote(key)))
			}
			if !yield(key) {
				return
			}
			if r.token == '[' {
				r.pairs(']')(func(string) bool { return true })
			}
		}
		r.depth--
	}
}

// seekGraph moves to the bracket that opens the next graph, if there is one.
func (r *reader) seekGraph() bool {
	for key := range r.pairs(text.End) {
		if key == "graph" && r.token == '[' {
			return true
		}
	}
	return false
}

// Sniff reports whether a graph opens in the head, after nothing but other pairs.
func Sniff(h text.Head) (found bool) {
	if bytes.IndexByte(h.Text, '[') < 0 { // or the preamble is longer than the head
		return h.Extension == "gml" && !h.Whole && text.HasPrefixFold(h.Text, "Creator")
	}
	const deepest = 16
	r := reader{Parser: &build.Parser{Scanner: text.Scan(h.Text), Options: build.Options{MaxNesting: deepest}}}
	return text.Catch(func() { found = r.seekGraph() }) == nil && found
}

// Read reads the next graph, if there is one.
func Read(p *build.Parser) *build.Graph {
	p.CountOpenLine()
	r, n := reader{Parser: p}, p.NewNetwork()
	if !r.seekGraph() {
		return nil
	}
	directed := false
	for key := range r.pairs(']') {
		switch {
		case key == "directed":
			var ok bool
			if directed, ok = build.Flag(r.text); !ok {
				panic(r.Errorf("directed is %s, not 0 or 1", text.Quote(r.text)))
			}
			n.Directed = n.Directed || directed
		case key == "node" && r.token == '[':
			r.node(n)
		case key == "edge" && r.token == '[':
			r.edge(n, directed)
		}
	}
	return n.Graph(0)
}

func (r *reader) node(n *build.Network) {
	var node build.Node
	var id []byte
	line := r.Line
	for key := range r.pairs(']') {
		if r.token == '[' {
			continue
		}
		if node.Set(key, r.text); key == "id" && id == nil {
			id = bytes.Clone(r.text)
		}
	}
	if id == nil {
		panic(text.At(line, "node has no id"))
	}
	n.Declare(id, node)
}

func (r *reader) edge(n *build.Network, directed bool) {
	link, line, source, target := build.Link{OneWay: directed}, r.Line, false, false
	for key := range r.pairs(']') {
		switch {
		case r.token == '[':
		case key == "source" && !source:
			link.U, source = n.IDs.Key(r.text), true
		case key == "target" && !target:
			link.V, target = n.IDs.Key(r.text), true
		case key == "directed":
			if oneWay, ok := build.Flag(r.text); ok { // and else it is a user's attribute
				link.OneWay = oneWay
			}
		default:
			r.SetAttribute(&link, key, r.text)
		}
	}
	if !source || !target {
		panic(text.At(line, "edge lacks its source or its target"))
	}
	n.Add(link)
}
