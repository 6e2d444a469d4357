// Package pajek reads the networks in Pajek's .net files and .paj projects.
package pajek

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// others are the parts of a project that are no network. Each has a *Vertices line
// of its own.
var others = []string{"*partition", "*vector", "*permutation", "*cluster", "*hierarchy"}

type reader struct {
	*build.Parser
	network *build.Network // nil before *Vertices
	nodes   int32
	section string // its keyword, in lower case
	cells   int64  // of the matrix so far
	words   [][]byte
}

var verticesLine = text.Pattern(`(?i)^\*vertices\s+\d+(\s+\d+)?\s*(%|$)`)

// Sniff looks for the count of vertices: at the start, below a network's name, or as a
// line of its own further down.
func Sniff(h text.Head) bool {
	lines := h.Data(2)
	if len(lines) == 2 && text.HasPrefixFold(lines[0], "*network") && lines[1][0] == '*' {
		return true
	}
	if len(lines) > 0 && text.HasPrefixFold(lines[0], "*vertices") {
		return true
	}
	isCount := func(line []byte) bool { return line[0] == '*' && verticesLine().Match(line) }
	return bytes.IndexByte(h.Text, '*') >= 0 && slices.ContainsFunc(h.Data(len(h.Text)), isCount)
}

// Read reads the next network, if there is one.
func Read(p *build.Parser) *build.Graph {
	r := reader{Parser: p}
	for !r.atNextNetwork() {
		line, ok := p.Next()
		if !ok {
			break
		}
		switch line = text.Trim(line); {
		case len(line) == 0 || text.IsComment(line):
		case line[0] == '*':
			r.open(line)
		default:
			r.data(line)
		}
	}
	if r.closeMatrix(); r.network == nil {
		return nil
	}
	return r.network.Graph(int(r.nodes))
}

func (r *reader) atNextNetwork() bool {
	const enough = 64
	ahead := r.Peek(enough)
	ahead = bytes.TrimLeft(ahead[:min(len(ahead), enough)], " \t")
	return r.network != nil && (text.HasPrefixFold(ahead, "*network") || text.HasPrefixFold(ahead, "*vertices") && !slices.Contains(others, r.section))
}

// open starts the section that a line names.
func (r *reader) open(line []byte) {
	r.closeMatrix()
	words := text.AppendWords(nil, line)
	switch keyword := strings.ToLower(string(words[0])); keyword {
	case "*vertices":
		if !slices.Contains(others, r.section) {
			r.section = keyword
			r.counts(words[1:])
		}
	case "*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix":
		if r.section = keyword; r.network == nil {
			panic(r.Errorf("%s comes before *Vertices", words[0]))
		}
	default:
		r.section = keyword
		if keyword != "*network" && !slices.Contains(others, keyword) && r.network != nil {
			r.Note(r.Errorf("skipped the section %s, which is no part of a Pajek network", text.Quote(words[0])))
		}
	}
}

// counts reads the number of vertices, and of those in the first of two modes.
func (r *reader) counts(words [][]byte) {
	if len(words) == 0 || r.network != nil {
		panic(r.Errorf("a network has one *Vertices line, with their number"))
	}
	r.network, r.nodes = r.NewNetwork(), int32(r.AllowNodes(r.Count(words[0])))
	if len(words) > 1 && !text.IsComment(words[1]) {
		first := r.Count(words[1])
		if first > int64(r.nodes) {
			panic(r.Errorf("the first mode has %d of only %d vertices", first, r.nodes))
		}
		r.network.FirstMode, r.network.Sided = int32(first), first > 0
	}
}

func (r *reader) data(line []byte) {
	first, rest := text.CutWord(line)
	if bytes.HasSuffix(first, []byte(":")) { // the number of a relation
		line = rest
	}
	link := build.Link{OneWay: strings.HasPrefix(r.section, "*arcs")}
	switch r.section {
	case "*vertices":
		var node build.Node
		node.Set("label", r.label(text.Trim(rest)))
		r.network.Declare(strconv.AppendInt(nil, int64(r.vertex(first)), 10), node)
	case "*arcs", "*edges":
		r.words = text.AppendWords(r.words[:0], line)
		if link.U, link.V = r.Ends(r.words, [2]uint32{uint32(r.nodes), uint32(r.nodes)}); len(r.words) > 2 {
			if (text.Cell{Text: r.words[2]}).IsValue() { // and not the first of the ways to draw it
				r.SetAttribute(&link, "weight", r.words[2])
			}
		}
		r.network.Add(link)
	case "*arcslist", "*edgeslist":
		first, rest = text.CutWord(line)
		link.U = r.vertex(first)
		for word := range text.Words(rest) {
			link.V = r.vertex(bytes.TrimPrefix(word, []byte("-")))
			r.network.Add(link)
		}
	case "*matrix":
		for word := range text.Words(line) {
			r.cell(word)
		}
	}
}

func (r *reader) vertex(word []byte) int32 { return r.Node(word, uint32(r.nodes)) }

var escapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`)

// label returns the word or the string that starts a line. igraph escapes a quote
// inside a string and NetworkX does not, so the string ends at a quote that is
// before a blank, and that pairs with no quote inside.
func (r *reader) label(line []byte) []byte {
	if len(line) == 0 || line[0] != '"' {
		word, _ := text.CutWord(line)
		return word
	}
	end, quotes := 0, 0
	for i := 1; i < len(line); i++ {
		if line[i] != '"' {
			continue
		}
		if quotes++; i+1 == len(line) || line[i+1] <= ' ' {
			if end = i; quotes%2 == 1 {
				break
			}
		}
	}
	if end == 0 {
		panic(r.Errorf("quote is never closed"))
	}
	return text.Unescape([]byte(escapes.Replace(string(text.Trim(line[1:end])))))
}

// shape returns the size of a matrix, which in two modes is the first against the second.
func (r *reader) shape() (rows, columns int64) {
	first := r.network.FirstMode
	return int64(cmp.Or(first, r.nodes)), int64(r.nodes - first)
}

// cell reads the matrix's next element. Rows may be broken anywhere.
func (r *reader) cell(word []byte) {
	rows, columns := r.shape()
	value, ok := text.Cell{Text: word}.Value()
	if !ok {
		panic(r.Errorf("%s is not a number", text.Quote(word)))
	} else if r.cells == rows*columns {
		panic(r.Errorf("the matrix goes on past %d×%d values", rows, columns))
	}
	r.network.AddElement(int32(1+r.cells/columns), r.network.FirstMode+int32(1+r.cells%columns), value)
	r.cells++
}

func (r *reader) closeMatrix() {
	if r.section != "*matrix" {
		return
	}
	if rows, columns := r.shape(); r.cells < rows*columns {
		panic(r.Errorf("the matrix ends after %d of %d×%d values", r.cells, rows, columns))
	}
	r.cells = 0
}
