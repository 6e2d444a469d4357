// Package nauty reads and writes graph6, digraph6 and sparse6, a graph a line.
package nauty

import (
	"bytes"
	"math/bits"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// nauty's formats spell bits six to a character, most significant first, as the
// characters from '?' to '~'.
const sextetBias = '?'

func isSextet(c byte) bool { return c-sextetBias < 64 }

// headerLength returns the length of the ">>graph6<<" or the like that starts line.
func headerLength(line []byte) int {
	for _, header := range []string{">>graph6<<", ">>digraph6<<", ">>sparse6<<"} {
		if bytes.HasPrefix(line, []byte(header)) {
			return len(header)
		}
	}
	return 0
}

// sextets streams the bits of one line, so that a line is never held.
type sextets struct {
	s    *text.Scanner
	bits uint64 // the next bit is the lowest
	have int
}

// take returns the next k ≤ 32 bits, the first of them lowest, if the line has
// that many.
func (r *sextets) take(k int) (value uint64, ok bool) {
	for r.have < k {
		data, used := r.s.Peek(1), 0
		for ; r.have < k && used < len(data) && isSextet(data[used]); used, r.have = used+1, r.have+6 {
			r.bits |= uint64(bits.Reverse8(data[used]-sextetBias)>>2) << r.have
		}
		if r.s.Skip(used); used == 0 {
			return 0, false
		}
	}
	value = r.bits & (1<<k - 1)
	r.bits, r.have = r.bits>>k, r.have-k
	return value, true
}

// number is take for a number, whose first bit is its highest.
func (r *sextets) number(k int) (int64, bool) {
	value, ok := r.take(k)
	return int64(bits.Reverse64(value) >> (64 - k)), ok
}

// goesOn reports whether the line has another character.
func (r *sextets) goesOn() bool { return isSextet(byte(r.s.Byte(0))) }

// order reads the number of nodes, which takes one, four or eight characters.
func (r *sextets) order() (int64, bool) {
	const more = 63
	first, ok := r.number(6)
	if !ok || first < more {
		return first, ok
	}
	second, _ := r.number(6)
	if second < more {
		rest, ok := r.number(12)
		return second<<12 | rest, ok
	}
	high, _ := r.number(18)
	low, ok := r.number(18)
	return high<<18 | low, ok
}

// startLine moves to the next graph, and reports whether there is one.
func startLine(p *build.Parser) bool {
	for {
		head := p.Peek(1)
		if len(head) > 0 && !isSextet(head[0]) {
			head = p.Peek(len(">>digraph6<<"))
		}
		switch {
		case len(head) == 0:
			return false
		case head[0] == ' ', head[0] == '\t':
			p.Skip(1)
		case head[0] == '\n', head[0] == '\r', text.IsComment(head):
			p.Next()
		case headerLength(head) > 0:
			p.Skip(headerLength(head))
		case bytes.HasPrefix(head, []byte(text.ByteOrderMark)):
			p.Skip(len(text.ByteOrderMark))
		default:
			p.Line++
			return true
		}
	}
}

// reader reads one line.
type reader struct {
	*build.Parser
	sextets
	format string
	n      int
}

// Read reads a line of graph6, digraph6 or sparse6. Each line says which it is.
func Read(p *build.Parser) *build.Graph {
	if !startLine(p) {
		return nil
	}
	r := &reader{Parser: p, sextets: sextets{s: p.Scanner}, format: "graph6"}
	read := r.graph6
	switch p.Byte(0) {
	case '&':
		r.format, read = "digraph6", r.digraph6
		p.Skip(1)
	case ':':
		r.format, read = "sparse6", r.sparse6
		p.Skip(1)
	case ';':
		panic(p.Errorf("incremental sparse6 is not supported; nauty's copyg -s converts it"))
	}
	n, ok := r.order()
	if !ok {
		panic(p.Errorf("%s line does not start with a number of nodes", r.format))
	}
	r.n = p.AllowNodes(n)
	l, kind := read(), p.KindOr(r.format == "digraph6")
	if r.endLine(); kind == build.Undirected {
		l = l.Undirect().MinOut()
	}
	g := build.NewGraph(l, kind, build.Numbered(0, r.n))
	g.Format = r.format
	return g
}

// endLine consumes the line's ending.
func (r *reader) endLine() {
	if r.goesOn() {
		panic(r.Errorf("line is too long for %s with %s", r.format, text.Counted(r.n, "node")))
	}
	line := r.Line
	rest, _ := r.Next()
	if r.Line, rest = line, text.Trim(rest); len(rest) > 0 {
		panic(r.Errorf("%s is not %s, which uses the characters from ? to ~", text.Quote(rest), r.format))
	}
}

func (r *reader) tooShort() *text.Error {
	r.endLine()
	return r.Errorf("line is too short for %s with %s", r.format, text.Counted(r.n, "node"))
}

// row returns the next n bits as a set, in the memory of dst.
func (r *reader) row(dst bitset.Set, n int) bitset.Set {
	for dst = dst[:0]; n > 0; n -= 64 {
		low, ok := r.take(min(n, 32))
		high, ok2 := r.take(min(max(n-32, 0), 32))
		if !ok || !ok2 {
			panic(r.tooShort())
		}
		dst = append(dst, low|high<<32)
	}
	return dst
}

func (r *reader) graph6() *pc.List {
	rows := build.Triangle{Parser: r.Parser}
	var row bitset.Set
	for u := range r.n {
		row = r.row(row, u)
		rows.Add(row)
	}
	return rows.List()
}

func (r *reader) digraph6() *pc.List {
	const nodeBytes = 13
	n, row := r.n, r.row(nil, r.n) // which vouches for n before a writer's memory is taken
	r.Hold(nodeBytes * int64(n))
	w := pc.NewOutWriter(n)
	for u := range n {
		if u > 0 {
			row = r.row(row, n)
		}
		r.Loops += int64(row.Bit(u))
		ones := row.Count()
		r.Hold(4 * int64(min(ones, n-ones, pc.SortedLimit(n))))
		w.Bits(pc.Plain, row)
	}
	return w.List()
}

// sparse6Width returns the bits in a node's number.
func sparse6Width(n int) int { return bits.Len(uint(max(n-1, 0))) }

// sparse6 reads pairs of a bit and a node x. The bit advances the current node v.
// An x beyond v is the new v, and any other is joined to v.
func (r *reader) sparse6() *pc.List {
	e, k := r.NewEdges(build.Undirected), sparse6Width(r.n)
	for v := int64(0); ; {
		pair, ok := r.number(k + 1)
		x := pair & (1<<k - 1)
		switch v += pair >> k; {
		case !ok && r.have >= 6: // padding never fills a character
			panic(r.tooShort())
		case max(x, v) >= int64(r.n) && r.goesOn():
			panic(r.Errorf("node %d is out of range for sparse6 with %s", max(x, v), text.Counted(r.n, "node")))
		case !ok, max(x, v) >= int64(r.n):
			return e.Numbered(build.Undirected, true, 0, r.n, 0).List
		case x > v:
			v = x
		default:
			e.Add(int32(x), int32(v))
		}
	}
}

// Sniff reports whether the first lines are in one of nauty's formats.
func Sniff(h text.Head) bool {
	lines, pipes := h.Data(4), 0
	if len(lines) == 0 || headerLength(lines[0]) > 0 {
		return len(lines) > 0
	}
	for i, line := range lines {
		if line[0] == ':' || line[0] == '&' || line[0] == ';' && i > 0 {
			line = line[1:]
		}
		if len(line) == 0 || slices.ContainsFunc(line, func(c byte) bool { return !isSextet(c) }) {
			return i > 0 && fitsGraph6(lines[0]) && !bytes.ContainsAny(line, " \t,;") // then the reader names the damaged line
		}
		if bytes.IndexByte(line, '|') > 0 {
			pipes++
		}
	}
	// "ann|bob" is in the alphabet too. A lone line may be cut short.
	return pipes < len(lines) || strings.IndexByte(":&~", lines[0][0]) >= 0 || fitsGraph6(lines[0]) || !h.Whole && len(lines) == 1
}

// fitsGraph6 reports whether line has the length that its first characters call for.
func fitsGraph6(line []byte) bool {
	s := text.Scan(line)
	n, ok := (&sextets{s: s}).order()
	return ok && n < 1<<31 && int64(len(line))-s.Offset() == (n*(n-1)/2+5)/6
}
