package main

import (
	"math"
	"strconv"
	"strings"
)

// table is a Markdown table.
type table struct{ strings.Builder }

func newTable(columns ...string) *table {
	t := &table{}
	t.row(columns...)
	t.WriteString(strings.Repeat("|---", len(columns)) + "|\n")
	return t
}

func (t *table) row(cells ...string) { t.WriteString("| " + strings.Join(cells, " | ") + " |\n") }

// figure rounds x to the given number of significant digits.
func figure(x float64, digits int) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

func duration(seconds float64) string {
	switch {
	case seconds < 1e-3:
		return figure(seconds*1e6, 3) + " µs"
	case seconds < 1:
		return figure(seconds*1e3, 3) + " ms"
	}
	return figure(seconds, 3) + " s"
}

func ratio(x float64) string {
	if math.IsInf(x, 0) {
		return "–"
	}
	return figure(x, 2) + "×"
}

func megabytes(bytes int64) string { return figure(float64(bytes)/1e6, 3) + " MB" }
