package text

import (
	"math"
	"slices"
	"strings"
	"unicode"
)

// Cell is a cell of a table, without its quotes and the blanks around it.
type Cell struct {
	Text   []byte
	Quoted bool
}

// Empty reports whether the cell has no text.
func (c Cell) Empty() bool { return len(c.Text) == 0 }

// IsInteger reports whether the cell is an integer, in any spelling.
func (c Cell) IsInteger() bool {
	_, ok := LooseInteger(c.Text)
	return ok
}

// missing is how programs spell a value that is not there.
var missing = []string{"", "NA", "N/A", "#N/A", "<NA>", "null", "None", `\N`, "?"}

// Value returns the cell as a number, which is NaN if it is missing.
func (c Cell) Value() (float64, bool) {
	if value, ok := Real(c.Text); ok {
		return value, true
	}
	is := func(word string) bool { return len(c.Text) == len(word) && HasPrefixFold(c.Text, word) }
	if is("true") {
		return 1, true
	} else if is("false") {
		return 0, true
	}
	return math.NaN(), slices.ContainsFunc(missing, is)
}

// IsValue reports whether the cell has a Value.
func (c Cell) IsValue() bool {
	_, ok := c.Value()
	return ok
}

// Row is the cells of a table's row.
type Row []Cell

// At returns cell i, which is empty past the row's end.
func (r Row) At(i int) Cell {
	if i < len(r) {
		return r[i]
	}
	return Cell{}
}

// All reports whether every cell passes a test.
func (r Row) All(test func(Cell) bool) bool {
	return !slices.ContainsFunc(r, func(c Cell) bool { return !test(c) })
}

// Show quotes the row for a message.
func (r Row) Show(delimiter byte) string {
	var text []byte
	for _, c := range r[:min(len(r), 64)] {
		text = append(append(text, c.Text...), delimiter)
	}
	return Quote(text[:len(text)-1])
}

// guard is the mark that keeps a spreadsheet from running a cell as a formula.
const guard = '\''

// needsGuard reports whether a label is written after a guard. So is one that
// would seem to have a guard already, and the empty label.
func needsGuard(label string) bool {
	label = strings.TrimLeft(label, string(guard))
	return label == "" || strings.IndexByte("=+-@\t\r", label[0]) >= 0
}

// Unguard returns the label in a quoted cell.
func Unguard(text []byte) []byte {
	if len(text) > 0 && text[0] == guard && needsGuard(string(text[1:])) {
		return text[1:]
	}
	return text
}

// AppendCell appends a text label as a cell. Only a plain word goes bare, so that
// no cell can pass for a number, a comment, a delimiter, a header or a formula.
func AppendCell(dst []byte, label string) []byte {
	bare := label != "" && label != "source" && label != "target"
	for i, r := range label {
		bare = bare && (unicode.IsLetter(r) || r == '_' || i > 0 && (unicode.IsDigit(r) || r == '.' || r == '-'))
	}
	if bare {
		return append(dst, label...)
	}
	if dst = append(dst, '"'); needsGuard(label) {
		dst = append(dst, guard)
	}
	return append(append(dst, strings.ReplaceAll(label, `"`, `""`)...), '"')
}
