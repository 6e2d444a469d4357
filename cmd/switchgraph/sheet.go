package main

import (
	"bufio"
	"io"
	"iter"
	"regexp"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/graph"
)

// sheet is the part of a report that --csv gives: a row for each node, pair or edge,
// which a user can join to a table of their own. Text and JSON leave it out.
type sheet struct {
	columns []string
	rows    iter.Seq2[[]value, error] // of atoms
}

func (sheet) writeJSON(*bufio.Writer) {}

// sheetOf returns a table of atoms as a sheet.
func sheetOf(t table) field {
	return field{value: sheet{t.columns, func(yield func([]value, error) bool) {
		for i := range t.rows {
			if !yield(t.row(i), nil) {
				return
			}
		}
	}}}
}

// bySet returns a sheet with a row for each node of each set. cells gives the rest of
// a row, from the set's place and the node.
func (g *subject) bySet(sets [][]graph.Node, columns []string, cells func(set int, node graph.Node) []value) field {
	return field{value: sheet{append([]string{"node"}, columns...), func(yield func([]value, error) bool) {
		for i, set := range sets {
			for _, node := range set {
				if !yield(append([]value{g.node(node)}, cells(i, node)...), nil) {
					return
				}
			}
		}
	}}}
}

// numbered is bySet with one more column, which numbers the sets from 1.
func (g *subject) numbered(sets [][]graph.Node, column string) field {
	return g.bySet(sets, []string{column}, func(i int, _ graph.Node) []value { return []value{integer(i + 1)} })
}

// each returns a sheet of nodes alone.
func (g *subject) each(nodes []graph.Node) field {
	return g.bySet([][]graph.Node{nodes}, nil, func(int, graph.Node) []value { return nil })
}

// inOrder returns a sheet of nodes, with a column that counts them from first.
func (g *subject) inOrder(nodes []graph.Node, column string, first int) field {
	return sheetOf(table{columns: []string{"node", column}, rows: len(nodes), row: func(i int) []value {
		return []value{g.node(nodes[i]), integer(first + i)}
	}})
}

// sheet returns the report's sheet or, if it has none, its atoms as one row.
func (r record) sheet() sheet {
	var columns []string
	var row []value
	for _, f := range r {
		switch v := f.value.(type) {
		case sheet:
			return v
		case atom:
			columns, row = append(columns, f.key), append(row, v)
		}
	}
	return sheet{columns, func(yield func([]value, error) bool) { yield(row, nil) }}
}

var (
	sheetName = regexp.MustCompile(`(?i)\.(csv|tsv|tab)(\.gz)?$`)
	tabsName  = regexp.MustCompile(`(?i)\.(tsv|tab)(\.gz)?$`)
)

// sheetPrinter writes the sheets of a file's graphs as one table. If the file has
// many, a last column says which each row is from.
type sheetPrinter struct {
	w         *bufio.Writer
	separator byte
	started   bool

	// A DOT file does not say whether a second graph follows, so its first waits here.
	first *sheet
}

// newSheetPrinter separates cells as the name of w's file, if any, suggests.
func newSheetPrinter(w io.Writer, name string) *sheetPrinter {
	p := &sheetPrinter{w: bufio.NewWriter(w), separator: ','}
	if tabsName.MatchString(name) {
		p.separator = '\t'
	}
	return p
}

func (p *sheetPrinter) print(number int, r record) error {
	s := r.sheet()
	if number > 0 {
		if err := p.release(1); err != nil {
			return err
		}
		return p.write(s, number)
	}
	p.first = &s
	return nil
}

func (p *sheetPrinter) close() error { return p.release(0) }

func (p *sheetPrinter) release(number int) error {
	if p.first == nil {
		return nil
	}
	s := *p.first
	p.first = nil
	return p.write(s, number)
}

// write writes the sheet of the graph with the given number, or 0 for a file's only one.
func (p *sheetPrinter) write(s sheet, number int) error {
	if !p.started {
		p.started = true
		var header []value
		for _, name := range s.columns {
			header = append(header, label(name))
		}
		if number > 0 {
			header = append(header, label("graph"))
		}
		_ = p.writeRow(header) // a later write returns the error
	}
	for row, err := range s.rows {
		if number > 0 {
			row = append(row, integer(number))
		}
		if err == nil {
			err = p.writeRow(row)
		}
		if err != nil {
			return err
		}
	}
	return p.w.Flush()
}

func (p *sheetPrinter) writeRow(row []value) error {
	line := p.w.AvailableBuffer()
	for _, v := range row {
		line = append(append(line, cellOf(v)...), p.separator)
	}
	line[len(line)-1] = '\n'
	_, err := p.w.Write(line)
	return err
}

// cellOf spells an atom so that pandas and R take it for what it is.
func cellOf(v value) string {
	if l, ok := v.(label); ok {
		return guarded(l)
	}
	s, ok := v.(scalar)
	switch {
	case !ok:
		return guarded(label(v.(atom).String()))
	case s.json != null.json:
		return s.json
	case strings.HasSuffix(s.text, "Inf"):
		return strings.TrimPrefix(s.text, "+")
	}
	return ""
}

var formula = regexp.MustCompile(`^'*([-=+@\t\r]|$)`)

// guarded returns a label as a cell of a file that a spreadsheet may open, with an
// apostrophe where a formula could start, as in graphio's CSV.
func guarded(l label) string {
	if _, err := strconv.ParseInt(string(l), 10, 64); err == nil && l[0] != '+' {
		return string(l)
	}
	cell := formula.ReplaceAllString(string(l), "'$0")
	if cell != l.String() || strings.ContainsAny(cell, ",;") {
		return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
	}
	return cell
}
