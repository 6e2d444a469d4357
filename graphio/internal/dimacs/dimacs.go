// Package dimacs reads and writes the text and binary formats of the DIMACS challenges.
package dimacs

import (
	"bytes"
	"encoding/binary"
	"io"
	"math/bits"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/bitset"
)

// directedProblems are the DIMACS problems whose lines are arcs.
var directedProblems = []string{"sp", "max", "min", "asn", "arc", "arcs"}

// problem is a DIMACS problem line, "p name nodes edges".
type problem struct {
	line     int64
	directed bool
	nodes    int
	edges    int64 // -1 if left out
}

func readProblem(p *build.Parser, words [][]byte) *problem {
	name, numbers := "", words[1:]
	if len(numbers) > 0 && !text.AllDigits(numbers[0]) {
		name, numbers = strings.ToLower(string(numbers[0])), numbers[1:]
	}
	if strings.HasSuffix(name, "cnf") || name == "sat" {
		panic(p.Errorf("this is a DIMACS formula, not a graph"))
	}
	if len(numbers) == 0 {
		panic(p.Errorf(`problem line has no counts; it should read "p edge NODES EDGES"`))
	}
	head := &problem{p.Line, slices.Contains(directedProblems, name), p.AllowNodes(p.Count(numbers[0])), -1}
	if len(numbers) > 1 {
		head.edges = p.Count(numbers[1])
	}
	return head
}

// letter returns the lower-case letter that says what a line is, 'c' for
// any comment or blank line, '0' for a bare edge, or 0.
func letter(words [][]byte) byte {
	switch {
	case len(words) == 0, text.IsComment(words[0]), words[0][0]|0x20 == 'c':
		return 'c'
	case text.IsDigit(words[0][0]):
		return '0'
	case len(words[0]) == 1:
		return bytes.ToLower(words[0])[0]
	}
	return 0
}

// Read reads DIMACS text.
func Read(p *build.Parser) *build.Graph {
	var head *problem
	var words [][]byte
	e := p.NewEdges("")
	for line := range p.Lines() {
		words = text.AppendWords(words[:0], line)
		switch c := letter(words); c {
		case 'c', 'd', 'v', 'x': // comments, and the geometry behind a graph
		case 'n':
			p.Weights++
		case 'p':
			if head != nil {
				panic(p.Errorf("second problem line; the first is line %d", head.line))
			}
			head = readProblem(p, words)
		case 'e', 'a', '0':
			if head == nil {
				panic(p.Errorf(`edge comes before the problem line, "p edge NODES EDGES"`).Try(text.SettingFormat, ""))
			}
			head.directed = head.directed || c == 'a'
			syntax, ends := text.PairSyntax{Delimiter: ' ', Least: 1, Most: [2]uint32{uint32(head.nodes), uint32(head.nodes)}}, words
			if c != '0' {
				syntax.Prefix, ends = c, words[1:]
			}
			u, v := p.Ends(ends, syntax.Most)
			e.AddWith(u, v, ends[2:])
			e.Scan(&syntax)
		default:
			panic(p.Errorf("%s is not a DIMACS line, which starts with c, p, e, a or n", text.Quote(line)).Try(text.SettingFormat, ""))
		}
	}
	if head == nil {
		panic(p.Errorf(`no DIMACS problem line, "p edge NODES EDGES"`).Try(text.SettingFormat, ""))
	}
	g := e.Numbered(p.KindOr(head.directed), false, 1, head.nodes, 0)
	p.CheckCount(head.line, head.edges, !head.directed)
	return g
}

func firstWords(line []byte) [][]byte { return text.AppendWords(nil, line[:min(len(line), 100)]) }

func isWellKnown(problem []byte) bool {
	return slices.Contains([]string{"edge", "edges", "col", "band", "sp"}, string(bytes.ToLower(problem)))
}

func isProblemLine(line []byte) bool {
	words := firstWords(line)
	if len(words) < 3 || !bytes.EqualFold(words[0], []byte("p")) || words[1][0] == '"' {
		return false
	}
	return isWellKnown(words[1]) || len(words) > 3 && !text.IsDigit(words[1][0]) && text.AllDigits(words[2]) && text.AllDigits(words[3])
}

// joinsWords reports whether a line is an edge such as "a b", which DIMACS is not.
func joinsWords(line []byte) bool {
	words := firstWords(line)
	return len(words) > 1 && letter(words) != 'c' && letter(words) != '0' && !text.IsDigit(words[1][0])
}

// Sniff looks for a problem line. Without one, lines of edges or of nothing but
// comments also count, so that a broken file gets a DIMACS error.
func Sniff(h text.Head) bool {
	const strays = 256 // only this near the top may a line be foreign to the format
	lines := h.Data(strays + 2)
	if len(lines) > strays+1 && !text.AllDigits(lines[strays+1][:1]) {
		lines = h.Data(1 << 12)
	}
	prose, edges := false, 0
	for i, line := range lines {
		words := firstWords(line)
		switch {
		case isProblemLine(line) && (i < 4 || prose || lines[0][0] == 'c'):
			return isWellKnown(words[1]) || i+1 == len(lines) || !joinsWords(lines[i+1])
		case i == 0 && bytes.Contains(h.Text, []byte("# Nodes: ")) && bytes.IndexByte(line, '\t') >= 0:
			return false // SNAP's edge list, whatever its labels resemble
		case string(words[0]) == "c":
			prose = prose || len(words) == 1 || len(words) > 3
			edges++
		case string(words[0]) == "e" && len(words) > 2 && text.AllDigits(words[1]) && text.AllDigits(words[2]):
			prose = true
			edges++
		case line[0] != 'c' && i > strays, bytes.Count(line, []byte(`"`))%2 == 1:
			return false // after an odd quote, the next line is inside a cell
		}
	}
	return prose && edges == len(lines)
}

// preambleLength parses the first line of a binary DIMACS file. It returns the
// number there and the line's own length, which is 0 if it is no such line.
func preambleLength(head []byte) (length, skip int) {
	line, _, found := bytes.Cut(head[:min(len(head), 16)], []byte("\n"))
	value, ok := text.Integer(bytes.TrimSpace(line))
	if !found || !ok || value < 0 || value >= 1<<31 {
		return 0, 0
	}
	return int(value), len(line) + 1
}

// SniffBinary looks for a problem line in the preamble, or for comments in one that
// is cut short.
func SniffBinary(h text.Head) bool {
	length, skip := preambleLength(h.Text)
	preamble := h.Text[skip:min(len(h.Text), skip+length)]
	return slices.ContainsFunc(text.Head{Text: preamble}.Data(length), isProblemLine) ||
		len(preamble) < length && bytes.HasPrefix(preamble, []byte("c ")) && bytes.Contains(preamble, []byte("\nc"))
}

func readPreamble(p *build.Parser) *problem {
	length, skip := preambleLength(p.Peek(16))
	if skip == 0 {
		panic(text.At(1, "binary DIMACS starts with its preamble's length, not %s", text.Quote(p.Peek(1))))
	}
	if length > p.MaxLine {
		panic(p.Errorf("preamble of %d bytes is %w of %d", length, text.ErrLimit, p.MaxLine).Try(text.SettingMaxLine, ""))
	}
	p.Skip(skip)
	preamble := p.Take(length)
	if len(preamble) < length {
		panic(p.Errorf("file ends at byte %d, inside its preamble: %w", p.Offset(), io.ErrUnexpectedEOF))
	}
	lines := text.Scan(preamble)
	for line := range lines.Lines() {
		if words := text.AppendWords(nil, line); letter(words) == 'p' {
			p.Line = lines.Line + 1
			return readProblem(p, words)
		}
	}
	panic(text.At(lines.Line+1, `preamble has no problem line, "p edge NODES EDGES"`))
}

// ReadBinary reads a preamble, and then the lower triangle of the matrix.
func ReadBinary(p *build.Parser) *build.Graph {
	head, rows := readPreamble(p), build.Triangle{Parser: p}
	p.Line = 0 // what follows has no lines
	var row bitset.Set
	for u := range head.nodes {
		data := p.Take(u/8 + 1)
		if len(data) <= u/8 {
			panic(p.Errorf("file ends at byte %d, in row %d of %d: %w", p.Offset(), u+1, head.nodes, io.ErrUnexpectedEOF))
		}
		row = unpack(row, data)
		p.Loops += int64(row.Bit(u))
		row[u/64] &= build.Below(u, u/64)
		rows.Add(row[:bitset.Words(u)])
	}
	// An editor may have added a line ending. More means that n is wrong.
	if rest := p.Peek(3); len(rest) > 2 || len(bytes.TrimSpace(rest)) > 0 {
		panic(p.Errorf("data goes on at byte %d, after the %s that the preamble declares", p.Offset(), text.Counted(head.nodes, "row")))
	}
	p.CheckCount(head.line, head.edges, true)
	return build.NewGraph(rows.List(), p.KindOr(false), build.Numbered(1, head.nodes))
}

// unpack returns the set whose bytes have their most significant bit first, in the
// memory of row.
func unpack(row bitset.Set, data []byte) bitset.Set {
	for row = row[:0]; len(data) >= 8; data = data[8:] {
		word := binary.BigEndian.Uint64(data)
		if word+1 > 1 { // most words of a very sparse or dense graph are their own reverse
			word = bits.Reverse64(word)
		}
		row = append(row, word)
	}
	var last [8]byte
	copy(last[:], data)
	return append(row, bits.Reverse64(binary.BigEndian.Uint64(last[:])))
}
