package build

import (
	"bytes"
	"encoding/binary"
	"hash/maphash"
	"slices"
	"strconv"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// MaxSmall is the greatest label that is its own key: nine digits.
const MaxSmall = 999_999_999

// LabelBytes is the memory that a label takes besides its text.
const LabelBytes = 48

// Namer gives the labels of one side keys as they are read, and vertices at the
// end. A small number is its own key, and is not recorded. The i-th other label
// has the key ^i.
type Namer struct {
	p *Parser

	runs     bool   // a label often follows itself, as in the sorted column of two sides
	last     int32  // the key that byText last found in a run, or 0
	lastText []byte // its label; the one in text would miss the cache where there are no runs
	byText   textIndex
	text     []string   // by ^key
	lone     []int32    // small numbers that may be in no pair
	kept     bitset.Set // the least of those, so that they are listed once

	textLine int64  // of the first label that is no number
	float    string // the first label such as 1.0
	labels   *Labels
	vertexOf []int32 // by ^key
}

// Recorded returns the number of labels so far that are not small numbers.
func (m *Namer) Recorded() int { return len(m.text) }

// Knows reports whether a label that is no number has had a key.
func (m *Namer) Knows(label []byte) bool {
	return len(m.text) > 0 && m.byText.slot(label, m.text).key != 0
}

// NumberKey returns the key of a label that is a number.
func (m *Namer) NumberKey(number int64) int32 {
	var digits [20]byte
	return m.Key(strconv.AppendInt(digits[:0], number, 10))
}

// Key returns the key of a label, taken as it is spelled.
func (m *Namer) Key(label []byte) int32 {
	number, isNumber := text.Integer(label)
	if isNumber && uint64(number) <= MaxSmall {
		return int32(number)
	}
	if m.last != 0 && bytes.Equal(m.lastText, label) {
		return m.last
	}
	if bytes.IndexByte(label, 0) >= 0 {
		panic(m.p.Errorf("label %s holds a zero byte, so this is not text", text.Quote(label)).Try(text.SettingEncoding, ""))
	}
	if 2*len(m.text) >= len(m.byText.slots) {
		m.byText.grow(m.text)
	}
	slot := m.byText.slot(label, m.text)
	if slot.key != 0 {
		if m.runs {
			m.last, m.lastText = slot.key, append(m.lastText[:0], label...)
		}
		return slot.key
	}
	if !utf8.Valid(label) {
		decoded, _ := charmap.Windows1252.NewDecoder().Bytes(label) // every byte has a reading
		if !m.p.Noted(text.SettingEncoding) {
			m.p.Guess(m.p.Errorf("the text is not UTF-8; read it as Windows-1252, which gives %s", text.Quote(decoded)).Try(text.SettingEncoding, ""))
		}
		return m.Key(decoded)
	}
	if m.textLine == 0 && !isNumber {
		m.textLine = m.p.Line
	}
	m.p.Hold(int64(LabelBytes + len(label)))
	slot.key, m.text = ^int32(len(m.text)), append(m.text, string(label))
	m.p.AllowNodes(int64(len(m.text)))
	return slot.key
}

// CellKey returns the key of the label in a table's cell.
func (m *Namer) CellKey(c text.Cell) int32 {
	if c.Quoted {
		return m.Key(text.Unguard(c.Text))
	}
	number, ok := text.WholeFloat(c.Text)
	if !ok || m.p.TextLabels || text.MayBeThousands(c.Text) {
		return m.Key(c.Text)
	}
	if m.float == "" {
		m.float = string(c.Text)
	}
	return m.NumberKey(number)
}

// Keep makes sure that a key is a node, even if it is in no pair, and returns it.
func (m *Namer) Keep(key int32) int32 {
	const near = 1 << 24
	if key < 0 || int(key) < 64*len(m.kept) && m.kept.Has(int(key)) {
		return key
	}
	if key < near {
		m.kept = append(m.kept, make(bitset.Set, max(0, int(key)/64+1-len(m.kept)))...)
		m.kept.Add(int(key))
	}
	m.p.Hold(4)
	m.lone = append(m.lone, key)
	return key
}

// KeepRange keeps the n small numbers from first, and returns their keys.
func (m *Namer) KeepRange(first int32, n int) []int32 {
	m.p.ReserveNodes(n)
	m.lone = slices.Grow(m.lone, n)
	for i := range int32(n) {
		m.lone = append(m.lone, first+i)
	}
	return m.lone[len(m.lone)-n:]
}

// SmallNumbers returns, ascending, the small numbers that were kept or are at m's
// ends of e's pairs.
func (m *Namer) SmallNumbers(e *Edges) []int32 {
	most := e.Most
	for _, key := range m.lone {
		most = max(most, key)
	}
	if most < 0 {
		return nil
	}
	// A set serves unless the numbers are so scattered that a list is smaller.
	var set bitset.Set
	var list []int32
	if int64(most) < 64*(e.logged+int64(len(e.open)+len(m.lone))) || e.matrix != nil {
		set = bitset.New(int(most) + 1)
	}
	add := func(key int32) {
		if key >= 0 && set != nil {
			set.Add(int(key))
		} else if key >= 0 {
			list = append(list, key)
		}
	}
	for _, key := range m.lone {
		add(key)
	}
	tails, heads := m == e.Left, m == e.Right
	e.each(func(chunk []pc.Pair) {
		for _, p := range chunk {
			if tails {
				add(p.U)
			}
			if heads {
				add(p.V)
			}
		}
	})
	if set == nil {
		new(pc.Sorter).Sort(list)
		return slices.Compact(list)
	}
	return set.Append(make([]int32, 0, set.Count()))
}

// Finish settles the vertices: numbers in ascending order, and then text in order
// of appearance. Later calls give the same result.
func (m *Namer) Finish(e *Edges) *Labels {
	if m.labels != nil {
		return m.labels
	}
	small := m.SmallNumbers(e)
	ids, words := make([]int64, len(small)), make([]string, 0, len(m.text))
	for i, key := range small {
		ids[i] = int64(key)
	}
	for _, label := range m.text {
		if number, ok := text.Integer([]byte(label)); ok {
			ids = append(ids, number)
		}
	}
	slices.Sort(ids)
	numbers := numbering.OfIDs(ids)
	for _, label := range m.text {
		v := len(ids) + len(words)
		if number, ok := text.Integer([]byte(label)); ok {
			v, _ = numbers.Vertex(number)
		} else {
			words = append(words, label)
		}
		m.vertexOf = append(m.vertexOf, int32(v))
	}
	m.labels = &Labels{Numbers: numbers, Text: words}
	return m.labels
}

// Vertex returns the vertex of a key, after Finish.
func (m *Namer) Vertex(key int32) int32 {
	if key < 0 {
		return m.vertexOf[^key]
	}
	v, _ := m.labels.Numbers.Vertex(int64(key))
	return int32(v)
}

// textIndex is a hash table from labels to keys. A short label lies in its slot,
// so finding it costs one cache miss where a map takes three, and Warm lets the
// misses of many labels overlap. Labels must not hold a zero byte.
type textIndex struct {
	seed  maphash.Seed
	slots []textSlot // a power of two of them, at most half in use
	sink  int32      // keeps the loads of Warm alive
}

// textSlot is empty if its key is 0.
type textSlot struct {
	mark textMark
	key  int32
}

// textMark is a short label, padded with zeros. For a long one it is a zero byte
// and then its hash, which leaves the label itself to be compared.
type textMark [12]byte

func (x *textIndex) home(hash uint64) int { return int(hash & uint64(len(x.slots)-1)) }

// slot returns the slot that holds label, or the empty one where it belongs. The
// labels are at ^key.
func (x *textIndex) slot(label []byte, labels []string) *textSlot {
	var mark textMark
	hash, long := maphash.Bytes(x.seed, label), len(label) > len(mark)
	if long {
		binary.LittleEndian.PutUint64(mark[1:], hash|1)
	} else {
		copy(mark[:], label)
	}
	for i := x.home(hash); ; i = x.home(uint64(i + 1)) {
		if s := &x.slots[i]; s.key == 0 {
			s.mark = mark
			return s
		} else if s.mark == mark && (!long || labels[^s.key] == string(label)) {
			return s
		}
	}
}

// WarmRows is the number of rows that Warm looks at.
const WarmRows = 64

// Warm starts to fetch the slots of what may be the first two labels of the next
// rows. A wrong guess costs only time.
func (e *Edges) Warm(delimiter byte) {
	if len(e.Left.byText.slots)+len(e.Right.byText.slots) < 1<<19 {
		return
	}
	slots, ahead := make([]*textSlot, 0, 2*WarmRows), e.p.Peek(0)
	for range WarmRows {
		var line, label []byte
		line, ahead, _ = bytes.Cut(ahead, []byte("\n"))
		for _, x := range [2]*textIndex{&e.Left.byText, &e.Right.byText} {
			if label, line, _ = bytes.Cut(line, []byte{delimiter}); len(x.slots) > 0 {
				slots = append(slots, &x.slots[x.home(maphash.Bytes(x.seed, text.Trim(label)))])
			}
		}
	}
	for _, slot := range slots {
		e.Left.byText.sink += slot.key
	}
}

// grow doubles the table, and puts the labels back.
func (x *textIndex) grow(labels []string) {
	x.seed, x.slots = maphash.MakeSeed(), make([]textSlot, max(2*len(x.slots), 16))
	for i, label := range labels {
		x.slot([]byte(label), labels).key = ^int32(i)
	}
}
