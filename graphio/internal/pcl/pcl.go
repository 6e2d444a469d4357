// Package pcl reads and writes a graph in its switched form, as docs/pcl.md specifies.
package pcl

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Sniff looks at half of the magic, so as to know a file that was mangled as text.
func Sniff(h text.Head) bool { return bytes.HasPrefix(h.Text, []byte(magic[:4])) }

// body returns the file's body, once its length and checksum are right.
func body(p *build.Parser) []byte {
	start := p.Take(headerSize)
	var h header
	_, cut := binary.Decode(start, binary.LittleEndian, &h)
	switch sound := h.Sum == crc32.ChecksumIEEE(start[:max(len(start)-4, 0)]); {
	case !strings.HasPrefix(magic, string(start[:min(len(start), len(magic))])):
		panic(p.Errorf("not a .pcl file, or a corrupted one: its first bytes are wrong"))
	case cut != nil:
		panic(p.Errorf("truncated .pcl file: it ends at byte %d, inside its header: %w", len(start), io.ErrUnexpectedEOF))
	case h.Version > latest && !sound:
		panic(p.Errorf("corrupted .pcl file, or a newer one: it has version %d and a wrong header checksum", h.Version))
	case h.Version > latest:
		panic(p.Errorf("newer .pcl file: it has version %d, and this release reads up to version %d", h.Version, latest))
	case !sound:
		panic(p.Errorf("corrupted .pcl file: its header's checksum is wrong"))
	case h.Version == 0 || h.Length > math.MaxInt-headerSize:
		panic(p.Errorf("invalid .pcl file: it has version %d and a body of %d bytes", h.Version, h.Length))
	}
	// The buffer grows with the data that arrives, not with the claim.
	data := p.Peek(1)
	for held := 0; held < len(data) && len(data) <= int(h.Length); data = p.Peek(held + 1) {
		p.Hold(2 * int64(len(data)-held))
		held = len(data)
	}
	switch end := headerSize + h.Length; {
	case len(data) < int(h.Length):
		panic(p.Errorf("truncated .pcl file: it ends at byte %d of %d: %w", headerSize+len(data), end, io.ErrUnexpectedEOF))
	case len(data) > int(h.Length):
		panic(p.Errorf("corrupted .pcl file: data goes on after its end at byte %d", end))
	case crc32.ChecksumIEEE(data) != h.BodySum:
		panic(p.Errorf("corrupted .pcl file: its checksum is wrong"))
	}
	return data
}

// Read reads a whole file, and checks all of it.
func Read(p *build.Parser) *build.Graph {
	g := (&decoder{p: p, data: body(p)}).graph()
	if err := cmp.Or(g.Left.Check(), g.Right.Check(), g.CheckKind()); err != nil {
		panic(p.Errorf("invalid .pcl file: %w", err))
	}
	switch kind := cmp.Or(p.Kind, g.Kind); {
	case kind == g.Kind:
	case kind == build.Bipartite || g.Kind == build.Bipartite:
		panic(p.Errorf("the stored graph is %s, and cannot be read as %s", g.Kind, kind).Try(text.SettingKind, string(g.Kind)))
	case kind == build.Undirected:
		g.List, g.Kind = g.List.Undirect(), kind
	default:
		g.Kind = kind
	}
	return g
}

// decoder reads a body.
type decoder struct {
	p    *build.Parser
	data []byte
	pos  int
}

func (d *decoder) invalid(format string, args ...any) {
	panic(d.p.Errorf("invalid .pcl file, at byte %d: %s", headerSize+d.pos, fmt.Sprintf(format, args...)))
}

func (d *decoder) left() int { return len(d.data) - d.pos }

func (d *decoder) uvarint() uint64 {
	x, size := binary.Uvarint(d.data[d.pos:])
	if size <= 0 {
		d.invalid("a number is cut short or too long")
	}
	d.pos += size
	return x
}

// number reads a number that must be less than bound.
func (d *decoder) number(what string, bound int) int {
	x := d.uvarint()
	if bound <= 0 || x >= uint64(bound) {
		d.invalid("%s is out of range", what)
	}
	return int(x)
}

func (d *decoder) bytes(n int) []byte {
	if n > d.left() {
		d.invalid("the body ends early")
	}
	d.pos += n
	return d.data[d.pos-n : d.pos]
}

func (d *decoder) bitmap(dst bitset.Set, n int) {
	data := d.bytes((n + 7) / 8)
	if n%8 != 0 && len(data) > 0 && data[len(data)-1]>>(n%8) != 0 {
		d.invalid("a bitmap has a member past the last vertex")
	}
	for w := 0; len(data) > 0; w++ {
		var word [8]byte
		data = data[copy(word[:], data):]
		dst[w] = binary.LittleEndian.Uint64(word[:])
	}
}

func (d *decoder) graph() *build.Graph {
	g := &build.Graph{Kind: kinds[d.number("the kind", len(kinds))], Right: build.NoLabels}
	n := d.p.AllowNodes(int64(min(d.uvarint(), math.MaxInt64)))
	if n > d.left()/2 { // a row takes two bytes at least
		d.invalid("the body is too short for %d vertices", n)
	}
	d.p.ReserveNodes(n)
	k := n
	if g.Kind == build.Bipartite {
		k = d.number("the left side", n+1)
	}
	g.List, g.Index, g.Left = d.list(n), d.sequence(n), d.labels(k)
	if g.Kind == build.Bipartite {
		g.Right = d.labels(n - k)
	}
	if d.left() > 0 {
		d.invalid("the body goes on after the labels")
	}
	return g
}

func (d *decoder) list(n int) *pc.List {
	templates := make([]bitset.Set, d.number("the number of templates", pc.MaxTemplates+1))
	for i := range templates {
		d.p.Hold(int64(n / 8))
		templates[i] = bitset.New(n)
		d.bitmap(templates[i], n)
	}
	w, err := pc.NewWriter(n, templates)
	if err != nil {
		d.invalid("%v", err)
	}
	entries := d.listedEntries(n)
	d.p.Hold(4 * int64(entries))
	w.Reserve(entries)
	set, list := bitset.New(n), []int32(nil)
	for u := range n {
		if u%1024 == 0 {
			text.Check(d.p.Source.Context.Err())
		}
		class, form := d.number("a row's template", len(templates)), d.number("a row's length", n+1)
		if form == bitmapRow {
			d.p.Hold(int64(n / 8))
			d.bitmap(set, n)
		}
		list = list[:0]
		for v := -1; len(list) < form-1; list = append(list, int32(v)) {
			v += 1 + d.number("an entry", n-1-v)
		}
		switch {
		case form == bitmapRow && set.Has(u), slices.Contains(list, int32(u)):
			d.invalid("row %d lists its own vertex", u)
		case form == bitmapRow:
			w.Bits(class, set)
		default:
			w.Sorted(class, list)
		}
	}
	return w.List()
}

// listedEntries looks ahead, and counts the entries of those of the next n rows
// that are not bitmaps.
func (d *decoder) listedEntries(n int) (entries int) {
	ahead := *d
	for range n {
		ahead.uvarint()
		form := ahead.number("a row's length", n+1)
		if form == bitmapRow {
			ahead.bytes((n + 7) / 8)
			continue
		}
		for end := entries + form - 1; entries < end && ahead.left() > 0; ahead.pos++ {
			entries += int(^ahead.data[ahead.pos] >> 7) // the last byte of a number
		}
	}
	return entries
}

// sequence reads n ascending integers.
func (d *decoder) sequence(n int) *numbering.Index {
	var ids []int64
	for len(ids) < n {
		x := d.uvarint()
		first := int64(x>>1) ^ -int64(x&1)
		if len(ids) > 0 {
			last := ids[len(ids)-1]
			if first = last + 1 + int64(x); x >= uint64(math.MaxInt64-last) {
				d.invalid("an integer overflows")
			}
		}
		more := d.number("a run's length", n-len(ids))
		if first > math.MaxInt64-int64(more) {
			d.invalid("an integer overflows")
		}
		if more == n-1 {
			return numbering.Consecutive(first, n)
		}
		ids = slices.Grow(ids, n-len(ids))
		for i := range more + 1 {
			ids = append(ids, first+int64(i))
		}
	}
	return numbering.OfIDs(ids)
}

func (d *decoder) labels(n int) *build.Labels {
	names := &build.Labels{Numbers: d.sequence(d.number("the count of numeric labels", n+1))}
	for names.Len() < n {
		label := d.bytes(d.number("a label's length", d.left()))
		d.p.Hold(int64(build.LabelBytes + len(label)))
		names.Text = append(names.Text, string(label))
	}
	return names
}

// Version 1 is final: a change to what its bytes mean takes a new version, and
// version 1 must still be read.
const (
	magic      = "\x89PCL\r\n\x1a\n"
	latest     = 1
	headerSize = 28
	bitmapRow  = 0 // the form of a row that is not a list
)

// kinds gives each kind its code.
var kinds = []build.Kind{build.Undirected, build.Directed, build.Bipartite}

// header starts a file. Sum is the checksum of the fields before it.
type header struct {
	Magic        [len(magic)]byte
	Version      uint32
	Length       uint64
	BodySum, Sum uint32
}

// Write takes a part of the body into account.
func (h *header) Write(p []byte) (int, error) {
	h.Length, h.BodySum = h.Length+uint64(len(p)), crc32.Update(h.BodySum, crc32.IEEETable, p)
	return len(p), nil
}

// encoder writes a body.
type encoder struct{ *emit.Encoder }

// Write encodes the body twice, first for the header's sake, so as not to hold it.
func Write(e *emit.Encoder) {
	h := &header{Magic: [len(magic)]byte([]byte(magic)), Version: latest}
	trial := encoder{&emit.Encoder{Graph: e.Graph, Context: e.Context, Out: h}}
	trial.body()
	trial.Flush()
	start, _ := binary.Append(nil, binary.LittleEndian, h) // its size is fixed
	start = start[:headerSize-4]
	e.Buf = binary.LittleEndian.AppendUint32(append(e.Buf, start...), crc32.ChecksumIEEE(start))
	encoder{e}.body()
}

func (e encoder) body() {
	l := e.List
	e.number(slices.Index(kinds, e.Kind))
	e.number(l.Order())
	if e.Kind == build.Bipartite {
		e.number(e.Left.Len())
	}
	e.number(len(l.Templates()))
	for _, t := range l.Templates() {
		e.bitmap(t.Bits)
		e.Spill()
	}
	var scratch []int32
	row := bitset.New(l.Order())
	for u := range e.Rows(l.Order()) {
		e.number(l.Class(u))
		if l.RowLen(u) > pc.SortedLimit(l.Order()) {
			clear(row)
			l.FlipStored(row, u)
			e.number(bitmapRow)
			e.bitmap(row)
			continue
		}
		e.number(1 + l.RowLen(u))
		next := int32(0)
		for _, v := range l.Row(u, &scratch) {
			e.number(int(v - next))
			next = v + 1
		}
	}
	e.sequence(e.Index)
	e.labels(e.Left)
	if e.Kind == build.Bipartite {
		e.labels(e.Right)
	}
}

func (e encoder) number(x int) { e.Buf = binary.AppendUvarint(e.Buf, uint64(x)) }

func (e encoder) bitmap(s bitset.Set) {
	end := len(e.Buf) + (e.Order()+7)/8
	for _, word := range s {
		e.Buf = binary.LittleEndian.AppendUint64(e.Buf, word)
	}
	e.Buf = e.Buf[:end]
}

// sequence writes ascending integers as runs of consecutive ones.
func (e encoder) sequence(x *numbering.Index) {
	for start, end := 0, 0; start < x.Len(); start = end {
		e.Spill()
		for end++; end < x.Len() && x.ID(end) == x.ID(end-1)+1; {
			end++
		}
		if start == 0 {
			e.Buf = binary.AppendVarint(e.Buf, x.ID(0))
		} else {
			e.Buf = binary.AppendUvarint(e.Buf, uint64(x.ID(start)-x.ID(start-1)-1))
		}
		e.number(end - start - 1)
	}
}

func (e encoder) labels(names *build.Labels) {
	e.number(names.Numbers.Len())
	e.sequence(names.Numbers)
	for _, label := range names.Text {
		e.number(len(label))
		e.Buf = append(e.Buf, label...)
		e.Spill()
	}
}
