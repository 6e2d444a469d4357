// Package mtx reads and writes Matrix Market files.
package mtx

import (
	"bytes"
	"cmp"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// sidesComment marks a written matrix as two sides.
const sidesComment = "% Bipartite graph: rows against columns"

// reader reads one matrix.
type reader struct {
	*build.Parser
	edges *build.Edges

	array      bool
	parts      int  // numbers in a value: two if it is complex
	symmetric  bool // in its pattern, so that only a triangle is listed
	skew       bool
	kind       build.Kind
	rows, cols int
	entries    int64
	reflected  int64 // entries that were added again across the diagonal
}

// isBanner accepts one % too, which is how the Network Repository writes it.
func isBanner(line []byte) bool {
	name := bytes.TrimLeft(line, "% ")
	return len(name) < len(line) && text.HasPrefixFold(name, "MatrixMarket")
}

// Sniff looks for a banner among the leading comments, and a line of sizes. Some
// edge lists keep the banner of the matrix that they came from, but not that line.
func Sniff(h text.Head) bool {
	var banner []byte
	intact := false // nothing has been commented out
	for line := range text.Scan(h.Text).Lines() {
		switch {
		case banner == nil && isBanner(line):
			banner, intact = bytes.ToLower(line), text.HasPrefixFold(line, "%%M") || text.HasPrefixFold(line, "%M")
		case !text.IsComment(line):
			return banner != nil && (bytes.Contains(banner, []byte("array")) || startsWithSizes(h, intact))
		case commentedSizes().Match(line):
			intact = false
		}
	}
	return banner != nil
}

var commentedSizes = text.Pattern(`^[%#\s]+\d+\s+\d+\s+\d+$`)

// startsWithSizes reports whether the first line of data can be "ROWS COLUMNS
// ENTRIES". Unless the header is intact, the lines below must bear it out.
func startsWithSizes(h text.Head, intact bool) bool {
	lines := h.Data(1 << 12)
	first := text.AppendWords(nil, lines[0])
	if len(first) < 3 || intact {
		return len(first) >= 3
	}
	var size [3]int64
	for i := range size {
		size[i], _ = text.Integer(first[i])
	}
	return size[2] >= int64(len(lines)-1) && !slices.ContainsFunc(lines[1:], func(line []byte) bool {
		words := append(text.AppendWords(nil, line), nil)
		u, _ := text.LooseInteger(words[0])
		v, _ := text.LooseInteger(words[1])
		return min(u, v) < 1 || u > size[0] || v > size[1]
	})
}

// Read reads a matrix in coordinate or array form.
func Read(p *build.Parser) *build.Graph {
	r := &reader{Parser: p, edges: p.NewEdges(""), parts: 1, kind: p.Kind, entries: -1}
	r.readHeader()
	line := p.Line
	if r.array {
		r.readArray()
	} else {
		r.readEntries()
	}
	g := r.edges.Numbered(r.kind, r.symmetric, 1, r.rows, r.cols)
	if r.reflects() && p.Dropped > 0 {
		r.entries = -1 // the entries cannot be told from their images
	} else if r.reflects() { // count the entries as they were listed
		p.Repeats -= p.Repeats / 2
		p.Distinct = r.edges.Rows - r.reflected - p.Repeats
	}
	p.CheckCount(line, r.entries, r.symmetric)
	return g
}

func (r *reader) readHeader() {
	bannered := false
	for line := range r.Lines() {
		switch {
		case isBanner(line) && !bannered:
			bannered = true
			r.readBanner(line)
		case string(line) == sidesComment:
			r.kind = cmp.Or(r.kind, build.Bipartite)
		case !text.IsComment(line):
			r.kind = cmp.Or(r.kind, r.KindOr(!r.symmetric))
			r.readSize(line)
			return
		}
	}
	panic(r.Errorf("no line with the size of the matrix"))
}

func (r *reader) readBanner(line []byte) {
	for _, word := range text.AppendWords(nil, bytes.ToLower(bytes.TrimLeft(line, "% ")))[1:] {
		switch string(word) {
		case "matrix", "coordinate", "real", "double", "integer", "unsigned-integer", "pattern", "general", "unsymmetric", "asymmetric":
		case "array":
			r.array = true
		case "complex":
			r.parts = 2
		case "symmetric", "hermitian", "skew-symmetric":
			r.symmetric, r.skew = true, string(word) == "skew-symmetric"
		default:
			panic(r.Errorf("unknown word %s in the Matrix Market banner", text.Quote(word)))
		}
	}
}

func (r *reader) readSize(line []byte) {
	words := text.AppendWords(nil, line)
	if i := slices.IndexFunc(words, text.IsComment); i >= 0 {
		words = words[:i]
	}
	switch {
	case r.array && len(words) != 2:
		panic(r.Errorf(`size line is %s, not "ROWS COLUMNS"`, text.Quote(line)))
	case !r.array && len(words) != 3:
		panic(r.Errorf(`size line is %s, not "ROWS COLUMNS ENTRIES"`, text.Quote(line)).Try(text.SettingFormat, "edgelist"))
	case !r.array:
		r.entries = r.Count(words[2])
	}
	switch r.rows, r.cols = r.AllowNodes(r.Count(words[0])), r.AllowNodes(r.Count(words[1])); {
	case r.symmetric && r.rows != r.cols:
		panic(r.Errorf("a symmetric matrix cannot be %d×%d", r.rows, r.cols))
	case r.kind == build.Bipartite:
		r.AllowNodes(int64(r.rows) + int64(r.cols))
	case r.rows != r.cols:
		panic(r.NotSquare(r.rows, r.cols))
	}
}

// reflects reports whether an entry and its mirror image are two edges.
func (r *reader) reflects() bool { return r.symmetric && r.kind == build.Bipartite }

func (r *reader) readEntries() {
	syntax := text.PairSyntax{Delimiter: ' ', Least: 1, Most: [2]uint32{uint32(r.rows), uint32(r.cols)}}
	var words [][]byte
	for line := range r.Lines() {
		if isBanner(line) {
			panic(r.Errorf("second Matrix Market banner; a file holds one matrix"))
		}
		if words = text.AppendWords(words[:0], line); text.IsComment(line) {
			continue
		}
		u, v := r.Ends(words, syntax.Most)
		if r.addEntry(u, v, words[2:], 1); !r.reflects() {
			r.edges.Scan(&syntax)
		} else if u != v {
			r.mirror(func(sign float64) { r.addEntry(v, u, words[2:], sign) })
			r.reflected++
		}
	}
}

// mirror adds an entry's mirror image, whose weight has been counted.
func (r *reader) mirror(add func(sign float64)) {
	weights, sign := r.Weights, 1.0
	if r.skew {
		sign = -1
	}
	add(sign)
	r.Weights = weights
}

func (r *reader) addEntry(u, v int32, value [][]byte, sign float64) {
	switch {
	case len(value) == 0 || text.IsComment(value[0]):
		r.edges.Add(u, v)
	case r.parts == 2 && len(value) > 1:
		r.edges.AddWeighted(u, v, sign*weight(r.Weight(value[0]), r.Weight(value[1])))
	default:
		r.edges.AddWeighted(u, v, sign*r.Weight(value[0]))
	}
}

// weight returns the magnitude of a complex value, or the value if it is real.
func weight(re, im float64) float64 {
	if im == 0 {
		return re
	}
	return math.Hypot(re, im)
}

// readArray reads values column by column. A symmetric matrix lists its lower
// triangle, which in a skew one lacks the diagonal.
func (r *reader) readArray() {
	var rest []byte
	next := func() (word []byte, ok bool) {
		for word, rest = text.CutWord(rest); len(word) == 0 || text.IsComment(word); word, rest = text.CutWord(rest) {
			if rest, ok = r.Next(); !ok {
				return nil, false
			}
		}
		return word, true
	}
	for col := 1; col <= r.cols && r.rows > 0; col++ {
		row := 1
		if r.skew {
			row = col + 1
		} else if r.symmetric {
			row = col
		}
		for ; row <= r.rows; row++ {
			r.readElement(int32(row), int32(col), next)
		}
	}
	if word, ok := next(); ok {
		panic(r.Errorf("value %s is past the end of the %d×%d array", text.Quote(word), r.rows, r.cols))
	}
}

func (r *reader) readElement(row, col int32, next func() ([]byte, bool)) {
	var value [2]float64
	for i := range r.parts {
		word, ok := next()
		if !ok {
			panic(r.Errorf("array ends before row %d of column %d", row, col))
		}
		if value[i], _, ok = text.Number(word); !ok {
			panic(r.Errorf("%s is not a number", text.Quote(word)))
		}
	}
	x := weight(value[0], value[1])
	if r.edges.AddElement(row, col, x); r.reflects() && row != col {
		r.mirror(func(sign float64) { r.edges.AddElement(col, row, sign*x) })
	}
}
