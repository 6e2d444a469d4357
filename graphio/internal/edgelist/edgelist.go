// Package edgelist reads and writes tables that have an edge a row.
package edgelist

import (
	"bytes"
	"cmp"
	"math"
	"strconv"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// reader reads the rows of an edge list.
type reader struct {
	*build.Parser
	rows  *table.Rows
	edges *build.Edges
	line  int64 // of the row in hand

	firstKeys   [2]int32 // of the first edge
	firstRecurs bool     // a later edge has one of them
	zeros       int64    // memberships whose weight is 0
	absent      int64    // memberships that lack an end
	absence     string   // how the first of those says so
}

// Read reads an edge list.
func Read(p *build.Parser, l *table.Layout) *build.Graph {
	kind := cmp.Or(l.Kind, build.Undirected)
	r := &reader{Parser: p, rows: l.Open(p), edges: p.NewEdges(kind)}
	r.readRows()
	line, declared := int64(0), l.Edges
	if l.Counts != nil {
		if c := newCounts(l); r.settle(c) {
			l.Header, line, declared = build.HeaderCounts, l.TopLine, c.edges
		}
	}
	if l.OnTrial {
		r.settleHeader()
	}
	r.check()

	g := r.edges.Labelled(kind, false)
	if l.Weight == table.None {
		p.Weights = 0 // the further cells were none
	}
	p.CheckCount(line, declared, cmp.Or(l.Declared, kind) == build.Undirected)
	if kind != build.Bipartite && l.Nodes > int64(g.Order()) {
		p.Note(text.At(0, "the header declares %s, but the edges name %d", text.Counted(l.Nodes, "node"), g.Order()))
	}
	return g
}

// ReadTwoRows reads a row of sources above a row of targets.
func ReadTwoRows(p *build.Parser, l *table.Layout) *build.Graph {
	kind := cmp.Or(l.Kind, build.Undirected)
	rows, e := l.Open(p), p.NewEdges(kind)
	var sources []int32
	for _, c := range rows.Next() {
		sources = append(sources, e.Left.CellKey(c))
	}
	for j, c := range rows.Next() {
		e.Add(sources[j], e.Right.CellKey(c))
	}
	return e.Labelled(kind, false)
}

func (r *reader) readRows() {
	l := r.rows.Layout
	syntax := text.PairSyntax{Delimiter: l.Delimiter, Most: [2]uint32{build.MaxSmall, build.MaxSmall}}
	ordinary := l.Ends == [2]int{0, 1} && l.KindColumn == table.None && l.Split == [2]byte{}
	syntax.Positive = r.watchesZeros()
	ordinary = ordinary && (!syntax.Positive || l.Weight == 2)
	for row := r.rows.Next(); row != nil; row = r.rows.Next() {
		r.line = r.rows.Line()
		r.edge(row, r.rows.Cells())
		if r.edges.Seen()%build.WarmRows == 0 {
			r.edges.Warm(l.Delimiter)
		}
		if ordinary && r.Byte(0) <= '9' {
			r.edges.Scan(&syntax)
		}
	}
}

func (r *reader) watchesZeros() bool { return r.Project != "" && r.rows.HasWeights() }

// isMembership reports whether a row joins a member to a group. One that does not still
// makes nodes of the ends that it has.
func (r *reader) isMembership(row text.Row) bool {
	l := r.rows.Layout
	u, v := row.At(l.Ends[0]), row.At(l.Ends[1])
	if r.Lacks(u) || r.Lacks(v) {
		for side, c := range [2]text.Cell{u, v} {
			if !r.Lacks(c) {
				r.keep(c, side)
			} else if !c.Empty() {
				r.absent, r.absence = r.absent+1, cmp.Or(r.absence, string(c.Text))
			}
		}
		return false
	}
	if !r.watchesZeros() {
		return true
	}
	weight, ok := r.rows.Value(row.At(l.Weight))
	if ok && (weight == 0 || l.DropZeros && math.IsNaN(weight)) {
		r.zeros++
		if l.DropZeros {
			r.keep(u, 0)
			r.keep(v, 1)
			return false
		}
	}
	return true
}

func (r *reader) keep(c text.Cell, side int) {
	names := [2]*build.Namer{r.edges.Left, r.edges.Right}[side]
	for _, label := range r.labels(c, side) {
		names.Keep(names.CellKey(label))
	}
}

// labels returns those in the cell of an end.
func (r *reader) labels(c text.Cell, side int) text.Row {
	if mark := r.rows.Split[side]; mark != 0 {
		return table.Pieces(c, mark)
	}
	return text.Row{c}
}

// edge adds the edge of a row that has that many cells, with the empty ones at its end.
func (r *reader) edge(row text.Row, cells int) {
	l, e := r.rows.Layout, r.edges
	if r.Project != "" && cells > 1 && !r.isMembership(row) {
		return
	}
	if row.At(l.Ends[0]).Empty() || row.At(l.Ends[1]).Empty() {
		row = r.mended(row)
	}
	if l.KindColumn != table.None && l.KindColumn < len(row) && r.Kind == "" && build.ParseKind(row[l.KindColumn].Text) != l.Kind {
		panic(text.At(r.line, "edge is %s, but the first is %s", text.Quote(row[l.KindColumn].Text), l.Kind).Try(text.SettingKind, ""))
	}
	if l.Split == [2]byte{} {
		r.add(e.Left.CellKey(row[l.Ends[0]]), e.Right.CellKey(row[l.Ends[1]]), row, cells)
		return
	}
	r.keep(row[l.Ends[0]], 0)
	r.keep(row[l.Ends[1]], 1)
	for _, u := range r.labels(row[l.Ends[0]], 0) {
		for _, v := range r.labels(row[l.Ends[1]], 1) {
			r.add(e.Left.CellKey(u), e.Right.CellKey(v), row, cells)
		}
	}
}

func (r *reader) add(u, v int32, row text.Row, cells int) {
	l, e := r.rows.Layout, r.edges
	if l.OnTrial && !r.firstRecurs {
		r.watchFirst(u, v)
	}
	switch {
	case l.Weight == table.None, l.Weight >= cells, !r.Weighs() && row.At(l.Weight).Empty():
		e.Add(u, v)
	case !r.Weighs():
		e.AddWeighted(u, v, 1) // only to be counted
	case l.Attributes:
		e.AddText(u, v, table.WeightIn(row[min(l.Weight, len(row)):]))
	default:
		e.AddWeighted(u, v, r.rows.Number(row, l.Weight))
	}
}

// mended returns a row of two numbers that someone typed with a space among tabs. Any
// other row that lacks an end is an error.
func (r *reader) mended(row text.Row) text.Row {
	l := r.rows.Layout
	if len(row) == 1 && l.Delimiter == '\t' && l.Ends == [2]int{0, 1} {
		if words := text.AppendWords(nil, row[0].Text); len(words) == 2 && text.AllDigits(words[0]) && text.AllDigits(words[1]) {
			return text.Row{{Text: words[0]}, {Text: words[1]}}
		}
	}
	err := text.At(r.line, "edge has one endpoint: %s", row.Show(l.Delimiter))
	switch {
	case len(row) == 1 && l.Columns[1].Holds() == "nothing":
		err.Try(text.SettingDelimiter, "")
	case r.line == l.TopLine:
		err.Try(text.SettingSkip, strconv.FormatInt(r.line, 10))
	case r.rows.Cells() == 1 && l.Names == nil && !bytes.ContainsAny(row[0].Text, " "):
		err.Try(text.SettingFormat, "adjlist")
	}
	panic(err)
}

// check looks for signs of a misreading, once all the rows are read.
func (r *reader) check() {
	e, l := r.edges, r.rows.Layout
	r.rows.Close(e.Left.Recorded()+e.Right.Recorded() > 0 || e.Seen() == 0)
	r.rows.CheckBound(e.Rows, r.Dropped)
	r.rows.CheckZeros(r.zeros)
	if r.absent > 0 {
		r.Note(text.At(0, "took %s in %s for no member or group", text.Quote(r.absence), text.Counted(r.absent, "row")).Try(text.SettingTextLabels, ""))
	}
	for side, mark := range l.Split {
		if mark != 0 {
			r.Note(text.At(0, "split the cells of %s into several labels at %q", l.Show(l.Ends[side]), mark).Try(text.SettingTextLabels, ""))
		}
	}
	mostlyLoops := e.Left == e.Right && e.Loops > 2 && 3*e.Loops > 2*e.Seen()
	if mostlyLoops && l.Width > 2 {
		r.Note(text.At(0, "most rows are loops, since %s and %s agree", l.Show(l.Ends[0]), l.Show(l.Ends[1])).Try(text.SettingColumns, ""))
	}
}
