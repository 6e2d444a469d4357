package pcl

import (
	"encoding/binary"
	"hash/crc32"
	"iter"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// encoder writes a body.
type encoder struct {
	*emit.Encoder
	own *pc.List // the arcs with a weight of their own; nil if there are no weights
}

// Write encodes the body twice, first for the header's sake, so as not to hold it.
func Write(e *emit.Encoder) {
	h := &header{Magic: [len(magic)]byte([]byte(magic)), Version: unweighted}
	var own *pc.List
	if e.Weights != nil {
		h.Version, own = weighted, e.Weights.Exceptions.List()
	}
	trial := encoder{&emit.Encoder{Graph: e.Graph, Context: e.Context, Out: h}, own}
	trial.body()
	trial.Flush()
	start, _ := binary.Append(nil, binary.LittleEndian, h) // its size is fixed
	start = start[:headerSize-4]
	e.Buf = binary.LittleEndian.AppendUint32(append(e.Buf, start...), crc32.ChecksumIEEE(start))
	encoder{e, own}.body()
}

func (e encoder) body() {
	e.number(slices.Index(kinds, e.Kind))
	e.number(e.Order())
	if e.Kind == build.Bipartite {
		e.number(e.Left.Len())
	}
	if e.own == nil {
		e.list(e.List, e.Rows)
	} else {
		e.list(e.List, e.quietRows) // the weights are most of the file
	}
	e.sequence(e.Index)
	e.labels(e.Left)
	if e.Kind == build.Bipartite {
		e.labels(e.Right)
	}
	if e.own != nil {
		e.weights()
	}
}

// quietRows is [emit.Encoder.Rows] without reports of progress.
func (e encoder) quietRows(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for u := 0; u < n && yield(u); u++ {
			e.Spill()
		}
	}
}

// list writes the templates and the rows of l.
func (e encoder) list(l *pc.List, rows func(n int) iter.Seq[int]) {
	e.number(len(l.Templates()))
	for _, t := range l.Templates() {
		e.bitmap(t.Bits)
		e.Spill()
	}
	var scratch []int32
	row := bitset.New(l.Order())
	for u := range rows(l.Order()) {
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
