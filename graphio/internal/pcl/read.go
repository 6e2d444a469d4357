package pcl

import (
	"cmp"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Read reads a whole file, and checks all of it.
func Read(p *build.Parser) *build.Graph {
	h := readHeader(p)
	d := &decoder{p: p, length: int(h.Length), chunks: readBody(p, h)}
	g := d.graph()
	if err := cmp.Or(g.Left.Check(), g.Right.Check(), g.CheckKind()); err != nil {
		panic(p.Errorf("invalid .pcl file: %w", err))
	}
	if h.Version == weighted {
		d.weights(g)
	} else if d.left() > 0 {
		d.invalid("the body goes on after the labels")
	}
	if g.Weights != nil && p.Bound != nil {
		g.Weights = g.Weights.Keeping(func(w float64) bool { return !math.IsInf(w, 0) && p.Bound.Admits(w) })
		p.Dropped, g.List = g.List.Size()-g.Weights.List.Size(), g.Weights.List
	}
	if !p.KeepWeights {
		g.Weights = nil
	}
	switch kind := cmp.Or(p.Kind, g.Kind); {
	case kind == g.Kind:
	case kind == build.Bipartite || g.Kind == build.Bipartite:
		panic(p.Errorf("the stored graph is %s, and cannot be read as %s", g.Kind, kind).Try(text.SettingKind, string(g.Kind)))
	case kind == build.Undirected && g.Weights != nil:
		g.Weights = g.Weights.Undirect()
		g.List, g.Kind = g.Weights.List, kind
	case kind == build.Undirected:
		g.List, g.Kind = g.List.Undirect(), kind
	default:
		g.Kind = kind
	}
	return g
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
	ahead := d.ahead()
	for range n {
		ahead.uvarint()
		form := ahead.number("a row's length", n+1)
		if form == bitmapRow {
			ahead.bytes((n + 7) / 8)
			continue
		}
		entries += ahead.skipNumbers(form - 1)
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
