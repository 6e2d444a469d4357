// Package matrix reads and writes adjacency matrices, with or without labels.
package matrix

import (
	"cmp"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// reader reads a matrix. Its edges are pairs of places, from 0.
type reader struct {
	*build.Parser
	layout *table.Layout
	rows   *table.Rows
	totals *table.Totals
	edges  *build.Edges

	count, columns        int            // the rows so far, and the columns, or -1 until they are known
	rowNames, columnNames text.Row       // nil without labels
	columnOf, mangled     map[string]int // the columns by name, and by what R would keep of that
	diagonals             []int32        // by row, the column of the same node, or -1
	halves                [2]half        // below the diagonal, and above
	blanks                int            // the rows of blanks that are accounted for
	values                []float64
}

// Read reads a matrix. With no kind given, it is undirected if it is symmetric, or
// is one triangle.
func Read(p *build.Parser, l *table.Layout) *build.Graph {
	r := &reader{Parser: p, layout: l, edges: p.NewEdges(l.Kind)}
	r.nameColumns()
	r.rows = l.Open(p)
	r.totals = r.rows.Totals()
	row := r.rows.Next()
	if l.Triangle == table.Lower && l.Label == table.None && l.Gap > 0 {
		r.addRow(0) // a row without a value may have no line
		r.blanks = min(r.rows.Blanks(), 1)
	}
	for ; row != nil; row = r.rows.Next() {
		r.addBlankRows(math.MaxInt)
		r.readRow(row)
	}
	r.addBlankRows(r.columns)
	r.closeTriangle()
	r.totals.Close()
	r.rows.Close(l.Label != table.None)
	if l.Header == build.HeaderCounts && l.Nodes != int64(r.count) {
		panic(text.At(l.TopLine, "this line declares %s, but the matrix has %d", text.Counted(l.Nodes, "row"), r.count))
	}
	overlaps := l.Overlap && min(r.count, r.columns) > 0
	if l.Kind != build.Bipartite && r.count != r.columns && !overlaps {
		panic(r.notSquare())
	}
	return r.graph()
}

// nameColumns takes the number of columns and their labels from the layout.
func (r *reader) nameColumns() {
	l := r.layout
	r.columns = len(l.Values)
	if l.Triangle != table.Full {
		r.columns = -1
	}
	if l.Names == nil || l.Unnamed {
		return
	}
	r.columnNames = slices.Clone(l.Names[min(l.First, len(l.Names)):])
	if l.Triangle == table.Full {
		r.columnNames = make(text.Row, len(l.Values))
		for i, j := range l.Values {
			r.columnNames[i] = l.Names.At(j)
		}
	}
	r.columns, r.columnOf, r.mangled = len(r.columnNames), map[string]int{}, map[string]int{}
	for i, name := range r.columnNames {
		if name.Empty() {
			panic(text.At(l.TopLine, "the header has no label for column %d of the matrix", i+1))
		}
		r.columnOf[string(name.Text)] = i
		if l.Overlap {
			r.mangled[table.Mangled(name)] = i
		}
	}
}

// nameRow takes the label of the next row, and returns the column of the same node, or -1.
// That column takes the row's label in place of a mangled one.
func (r *reader) nameRow(label text.Cell) int {
	if label.Empty() {
		panic(r.Errorf("a label is missing"))
	}
	r.Hold(int64(build.LabelBytes + len(label.Text)))
	label.Text = slices.Clone(label.Text)
	r.rowNames = append(r.rowNames, label)
	if column, ok := r.columnOf[string(label.Text)]; ok {
		return column
	}
	if column, ok := r.mangled[table.Mangled(label)]; ok {
		r.columnNames[column] = label
		return column
	}
	if r.layout.Overlap {
		return -1
	}
	return r.count
}

// keysOf returns the keys of some labels, or nil for none.
func keysOf(names *build.Namer, labels text.Row) (keys []int32) {
	for _, label := range labels {
		keys = append(keys, names.Keep(names.CellKey(label)))
	}
	return keys
}

func (r *reader) notSquare() *text.Error {
	switch err := r.NotSquare(r.count, r.columns); {
	case r.count == r.columns+1 && r.layout.Header == build.HeaderNone:
		return r.Errorf("matrix is %d×%d, not square; its first row may be labels", r.count, r.columns).Try(text.SettingHeader, build.HeaderNames)
	case r.halves[0].weights+r.halves[1].weights > 0:
		return text.At(err.Line, "%w, or rows to relate", err.Err).Try(text.SettingRelate, "")
	default:
		return err
	}
}

func (r *reader) addRow(diagonal int) {
	r.diagonals = append(r.diagonals, int32(diagonal))
	r.count = r.AllowNodes(int64(r.count) + 1)
}

// addBlankRows adds the rows of blanks that were passed, up to that many rows in all.
func (r *reader) addBlankRows(most int) {
	for ; r.layout.BlankRows && r.blanks < r.rows.Blanks() && r.count < most; r.blanks++ {
		r.Hold(4)
		r.addRow(r.count)
	}
}

// valuesOf returns the values of a row, and the column of the first.
func (r *reader) valuesOf(row text.Row) (values []float64, from int) {
	from, to := r.span(max(len(row)-r.layout.First, 0))
	end := r.layout.First + to - from
	if r.layout.Triangle == table.Full {
		end = r.layout.Width
	}
	if len(row) > end || r.rows.Cells() < end {
		found := len(row) - (end - (to - from))
		panic(r.Errorf("row has %s, but the matrix has %s", text.Counted(max(found, 0), "value"), text.Counted(to-from, "column")))
	}
	for len(r.layout.Values) < to-from {
		r.layout.Values = append(r.layout.Values, r.layout.First+len(r.layout.Values))
	}
	r.values = r.rows.Numbers(r.values[:0], row, r.layout.Values[:to-from])
	return r.values, from
}

func (r *reader) readRow(row text.Row) {
	label := r.layout.LabelOf(row)
	values, from := r.valuesOf(row)
	if r.layout.Triangle == table.Full && r.totals.Skips(label, values) {
		return
	}
	diagonal := r.count
	if r.layout.Label != table.None {
		diagonal = r.nameRow(label)
	}
	for i, value := range values {
		column := from + i
		if column != diagonal && !math.IsNaN(value) {
			r.halves[halfOf(diagonal, column)].count(value)
		}
		if value != 0 || r.Bound != nil {
			r.edges.AddElement(int32(r.count), int32(column), value)
		}
	}
	r.addRow(diagonal)
}

// places returns the vertex of each of n rows or columns, and their labels.
// Without keys they are numbered from 0.
func (r *reader) places(names *build.Namer, keys []int32, n int) ([]int32, *build.Labels) {
	if keys == nil {
		keys = names.KeepRange(0, n)
	}
	labels := names.Finish(r.NewEdges(""))
	vertices, seen := make([]int32, n), make([]bool, labels.Len())
	for i, key := range keys {
		v := names.Vertex(key)
		if seen[v] {
			panic(text.At(0, "label %s is repeated", text.Quote(labels.At(int(v)))))
		}
		vertices[i], seen[v] = v, true
	}
	return vertices, labels
}

// graph builds the graph, without the half that is empty, if one is.
func (r *reader) graph() *build.Graph {
	l := r.layout
	columnKeys := keysOf(r.edges.Right, r.columnNames)
	rowKeys := keysOf(r.edges.Left, r.rowNames)
	if l.Kind != build.Bipartite && rowKeys == nil {
		rowKeys = columnKeys
	}
	tails, left := r.places(r.edges.Left, rowKeys, r.count)
	heads, right, offset := tails, build.NoLabels, int32(0)
	if l.Kind == build.Bipartite {
		heads, right = r.places(r.edges.Right, columnKeys, r.columns)
		offset = int32(left.Len())
	} else if columnKeys != nil {
		heads, _ = r.places(r.edges.Right, columnKeys, r.columns)
	}
	empty, oneWay := -1, false
	if l.Kind != build.Bipartite && left.Len() > min(r.count, r.columns) {
		oneWay = r.checkStrays(tails, heads, left)
	} else {
		empty = r.emptyHalf()
	}
	kind := l.Kind
	if empty >= 0 || oneWay {
		kind = cmp.Or(kind, build.Undirected)
	}
	var loops int64
	g := r.edges.Graph(cmp.Or(kind, build.Directed), false, left, right, func(chunk []pc.Pair) {
		for i, p := range chunk {
			chunk[i] = pc.Pair{U: tails[p.U], V: offset + heads[p.V]}
			if chunk[i].U == chunk[i].V {
				loops++
			} else if empty >= 0 && halfOf(int(r.diagonals[p.U]), int(p.V)) == empty {
				chunk[i].V = chunk[i].U
			}
		}
	})
	r.Loops, r.Repeats = loops, 0
	if r.Weighs() || loops == int64(r.count) { // a full diagonal is the matrix's, and not the graph's
		r.Loops = 0
	}
	if kind == "" {
		r.UndirectIfSymmetric(g)
	}
	return g
}

// checkStrays deals with labels that only the rows or only the columns have. It reports
// whether the matrix is each pair once, which leaves out just one row and one column.
func (r *reader) checkStrays(tails, heads []int32, labels *build.Labels) bool {
	if a, b, found := build.SameButForSpelling(labels.Text); found {
		panic(text.At(0, "the rows and columns have different labels: %s and %s are spelled differently", a, b))
	}
	n := int64(labels.Len())
	if r.layout.Overlap && r.count == r.columns && n == int64(r.count)+1 && r.halves[0].given+r.halves[1].given <= n*(n-1)/2 {
		return true
	}
	sightings := make([]int, n) // 1 among the rows, 2 among the columns
	for side, vertices := range [][]int32{tails, heads} {
		for _, v := range vertices {
			sightings[v] |= 1 << side
		}
	}
	stray, v := "row %s has no column of that name", slices.Index(sightings, 1)
	if v < 0 {
		stray, v = "column %s has no row of that name", slices.Index(sightings, 2)
	}
	fault := text.At(0, stray, text.Quote(labels.At(v))).Try(text.SettingKind, string(build.Bipartite))
	if !r.layout.Overlap {
		panic(fault)
	}
	r.Note(fault)
	return false
}
