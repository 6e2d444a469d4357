package main

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

// How much of a long result text shows without --all, and how it is laid out.
const (
	shownRows  = 40
	shownItems = 2000 // or in a table, what fits on the line

	lineWidth   = 80
	columnWidth = 32 // a longer cell pushes the rest of its row along
	gutter      = 2
)

// printer writes the reports on a file's graphs, one after another.
type printer interface {
	// print takes the graph's number, or 0 if the file is not known to hold many.
	print(number int, r record) error
	close() error
}

// reportPrinter is the printer of text and of JSON.
type reportPrinter struct {
	w         *bufio.Writer
	json, all bool
	printed   bool
	column    int  // of the line being written
	shortened bool // the report in hand has lost something
}

func newReportPrinter(w io.Writer, json, all bool) *reportPrinter {
	return &reportPrinter{w: bufio.NewWriter(w), json: json, all: all}
}

func (p *reportPrinter) print(number int, r record) error {
	if number > 0 && !p.json {
		r = append(record{{"graph", integer(number)}}, r...)
	}
	return p.report(r)
}

func (*reportPrinter) close() error { return nil }

// report writes r and flushes it, so that a pipeline sees each graph's answer
// before the next graph is read.
func (p *reportPrinter) report(r record) error {
	if p.json {
		r.writeJSON(p.w)
		p.endLine()
		return p.w.Flush()
	}
	if p.printed {
		p.endLine()
	}
	p.printed, p.shortened = true, false
	p.record(r)
	if p.shortened {
		p.endLine()
		p.write("Use --all or --json for the full lists.")
		p.endLine()
	}
	return p.w.Flush()
}

func (p *reportPrinter) write(text string) {
	_, _ = p.w.WriteString(text) // Flush returns the error
	p.column += utf8.RuneCountInString(text)
}

func (p *reportPrinter) endLine() {
	_ = p.w.WriteByte('\n')
	p.column = 0
}

// moveTo pads the line to the column, or leaves a gutter if it is too far along.
func (p *reportPrinter) moveTo(column int) {
	if p.column > 0 {
		column = max(column, p.column+gutter)
	}
	p.write(strings.Repeat(" ", column-p.column))
}

// shown returns how many of n things to print, where most is the usual limit.
func (p *reportPrinter) shown(n, most int) int {
	if p.all || n <= most {
		return n
	}
	p.shortened = true
	return most
}

func spaced(key string) string { return strings.ReplaceAll(key, "_", " ") }

func (p *reportPrinter) record(r record) {
	indent := 0
	for _, f := range r {
		switch f.value.(type) {
		case atom, list:
			indent = max(indent, len(f.key)+gutter)
		}
	}
	for _, f := range r {
		switch v := f.value.(type) {
		case atom, list:
			p.write(spaced(f.key))
			p.moveTo(indent)
			p.cell(v, shownItems)
			p.endLine()
		case lines:
			for i := range v.len {
				p.write(v.item(i).(atom).String())
				p.endLine()
			}
		case table:
			p.table(spaced(f.key), v)
		}
	}
}

// cell writes an atom, or up to most items of a list, wrapped under the first.
func (p *reportPrinter) cell(v value, most int) {
	l, ok := v.(list)
	if !ok {
		p.write(v.(atom).String())
		return
	}
	indent, shown := p.column, p.shown(l.len, most)
	word := func(text string) {
		switch {
		case p.column == indent:
		case p.column+1+utf8.RuneCountInString(text) > lineWidth:
			p.endLine()
			p.moveTo(indent)
		default:
			p.write(" ")
		}
		p.write(text)
	}
	for i := range shown {
		word(l.item(i).(atom).String())
	}
	if l.len == 0 {
		word("(none)")
	} else if shown < l.len {
		word(more(l.len - shown))
	}
}

// fitting returns how many items of a list fit on the rest of the line, with the
// count of the others. It is at least 1.
func (p *reportPrinter) fitting(v value) int {
	l, _ := v.(list)
	fit, end := 1, p.column-1
	for i := range l.len {
		end += 1 + utf8.RuneCountInString(l.item(i).(atom).String())
		if end > lineWidth {
			return fit
		}
		if end+1+len(more(l.len-i-1)) <= lineWidth {
			fit = i + 1
		}
	}
	return l.len
}

func more(n int) string { return fmt.Sprintf("... and %d more", n) }

func (p *reportPrinter) table(title string, t table) {
	if t.rows == 0 {
		return
	}
	shown := p.shown(t.rows, shownRows)
	head := make([]value, len(t.columns))
	for j, name := range t.columns {
		head[j] = scalar{text: spaced(name)}
	}
	widths := make([]int, len(head))
	measure := func(row []value) {
		for j, cell := range row[:len(row)-1] {
			widths[j] = max(widths[j], min(utf8.RuneCountInString(cell.(atom).String()), columnWidth))
		}
	}
	write := func(row []value) {
		column := gutter
		for j, cell := range row {
			p.moveTo(column)
			p.cell(cell, p.fitting(cell))
			column += widths[j] + gutter
		}
		p.endLine()
	}
	measure(head)
	for i := range shown {
		measure(t.row(i))
	}

	p.endLine()
	p.write(title + ":")
	p.endLine()
	write(head)
	for i := range shown {
		write(t.row(i))
	}
	if shown < t.rows {
		write([]value{scalar{text: more(t.rows - shown)}})
	}
}
