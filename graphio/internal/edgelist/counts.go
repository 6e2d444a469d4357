package edgelist

import (
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// counts is a first row of numbers that may be an edge or the size of the graph.
// It is held back until the rest of the file shows which.
type counts struct {
	line         int64
	row          text.Row
	nodes, right int64 // right is nodes, unless the row gives two sides
	edges        int64 // -1 if not given
	narrow       bool  // it differs in width from the rows below
}

// countsRow returns the first row if it reads "n", "n m" or "left right m".
func countsRow(s *table.Sample) *counts {
	if len(s.Rows) == 0 || len(s.Rows[0]) > 3 {
		return nil
	}
	var numbers []int64
	c := &counts{line: s.Lines[0], edges: -1}
	for _, cell := range s.Rows[0] {
		number, ok := text.Integer(cell.Text)
		if !ok || number < 0 {
			return nil
		}
		c.row, numbers = append(c.row, text.Cell{Text: slices.Clone(cell.Text)}), append(numbers, number)
	}
	if c.nodes, c.right = numbers[0], numbers[len(numbers)/3]; len(numbers) > 1 {
		c.edges = numbers[len(numbers)-1]
	}
	c.narrow = table.Count(s.Rows, func(row text.Row) bool { return len(row) == len(c.row) }) == 1
	return c
}

// settle decides what the first row is, now that the others are read, and reports
// whether it is counts. Those make nodes of all of 0..n-1 or 1..n.
func (r *reader) settle(c *counts) bool {
	r.Line, r.table.Line, r.table.Width = c.line, c.line, len(c.row)
	if len(c.row) == 3 && (c.right != c.nodes || r.edges.Left != r.edges.Right) {
		return r.settleSides(c)
	}
	e, n, m := r.edges, c.nodes, c.edges
	numbers := e.Left.Recorded()+e.Right.Recorded() == 0
	base := int64(min(max(e.Least, 0), 1))
	inRange := numbers && int64(e.Most) < base+n
	tight := inRange && int64(e.Most) == base+n-1 || !numbers && e.Most < 0 && n == int64(e.Left.Recorded())
	rowsAgree := m == e.Seen() || m < 0 && c.narrow
	show := c.row.Show(r.table.Delimiter)

	switch {
	case r.Header == build.HeaderCounts:
	case rowsAgree && (inRange || tight || c.narrow && m >= 0 || !numbers && e.Most < 0),
		tight && (c.narrow || 2*m == e.Seen() && m > 2 || m > n+1 && e.Seen() > 2): // a wrong m that could hardly be a node
		r.Note(r.Errorf("read %s as the size of the graph, not as an edge", show).Try(text.SettingHeader, build.HeaderNone))
	default:
		if len(c.row) == 2 && (rowsAgree && n > 2 || tight && e.Seen() > 2) {
			r.Note(r.Errorf("read %s as an edge, not as the numbers of nodes and edges", show).Try(text.SettingHeader, build.HeaderCounts))
		}
		e.AddFirst(func() { r.edge(c.row) })
		return false
	}
	switch r.AllowNodes(n); {
	case !numbers || e.Left != e.Right:
	case inRange:
		e.Left.KeepRange(int32(base), int(n))
	case int64(len(e.Left.SmallNumbers(e))) != n: // nor n nodes, numbered with gaps
		panic(r.Errorf("node %d is out of the range %d..%d that this line declares", e.Most, base, base+n-1).Try(text.SettingHeader, build.HeaderNone))
	}
	return true
}

// settleSides is settle for "left right m". Each side is numbered from 0 or from 1,
// or the right side goes on from the left.
func (r *reader) settleSides(c *counts) bool {
	e, show, forced := r.edges, c.row.Show(r.table.Delimiter), r.Header == build.HeaderCounts
	numbers, base := e.Left.Recorded()+e.Right.Recorded() == 0, int64(min(max(e.Least, 0), 1))
	within := func(keys []int32, first, n int64) bool {
		return len(keys) == 0 || int64(keys[0]) >= first && int64(keys[len(keys)-1])-first < n
	}
	agree, rightBase, inRange := c.edges == e.Seen(), base, false
	if forced || agree {
		heads := e.Right.SmallNumbers(e)
		if !within(heads, base, c.right) {
			rightBase += min(c.nodes, build.MaxSmall)
		}
		inRange = numbers && within(e.Left.SmallNumbers(e), base, c.nodes) && within(heads, rightBase, c.right)
	}
	switch sided := e.Left != e.Right; {
	case forced && !sided:
		panic(r.Errorf("%s counts two sides", show).Try(text.SettingKind, string(build.Bipartite)))
	case forced && numbers && !inRange:
		panic(r.Errorf("a node is out of the %d and %d that this line declares for the sides", c.nodes, c.right).Try(text.SettingHeader, build.HeaderNone))
	case forced:
	case sided && agree && (inRange || c.narrow):
		r.Note(r.Errorf("read %s as the sizes of the sides and the number of edges, not as an edge", show).Try(text.SettingHeader, build.HeaderNone))
	default:
		if c.narrow && e.Seen() > 1 && (agree || sided) {
			r.Note(r.Errorf("read %s as an edge, not as the sizes of two sides and the number of edges", show).Try(text.SettingHeader, build.HeaderCounts))
		}
		e.AddFirst(func() { r.edge(c.row) })
		return false
	}
	if r.AllowNodes(int64(r.AllowNodes(c.nodes)) + int64(r.AllowNodes(c.right))); inRange && rightBase+c.right <= build.MaxSmall {
		e.Left.KeepRange(int32(base), int(c.nodes))
		e.Right.KeepRange(int32(rightBase), int(c.right))
	}
	return true
}
