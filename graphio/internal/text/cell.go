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
var missing = []string{"", "NA", "N/A", "#N/A", "<NA>", "NaN", "null", "None", `\N`, "?", "-", "--", "–", "—", "."}

// Is reports whether the cell is the word, in any case.
func (c Cell) Is(word string) bool { return len(c.Text) == len(word) && HasPrefixFold(c.Text, word) }

// IsMissing reports whether the cell says that it has no value.
func (c Cell) IsMissing() bool {
	return len(c.Text) <= len("null") && slices.ContainsFunc(missing, c.Is)
}

// Value returns the cell as a number, which is NaN if it is missing. A lone comma is
// a decimal one.
func (c Cell) Value() (float64, bool) {
	if value, _, ok := Number(c.Text); ok {
		return value, true
	}
	switch {
	case c.Is("true"):
		return 1, true
	case c.Is("false"):
		return 0, true
	}
	return math.NaN(), c.IsMissing()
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

// Clone returns a copy of the row that outlives the buffer behind it.
func (r Row) Clone() Row {
	clone := slices.Clone(r)
	for i := range clone {
		clone[i].Text = slices.Clone(clone[i].Text)
	}
	return clone
}

// Show quotes the row for a message.
func (r Row) Show(delimiter byte) string { return Quote(r.Join(delimiter)) }

// Join returns the first cells of a row that has any, with the delimiter between them.
func (r Row) Join(delimiter byte) []byte {
	var text []byte
	for _, c := range r[:min(len(r), 64)] {
		text = append(append(text, c.Text...), delimiter)
	}
	return text[:len(text)-1]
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

// AppendCell appends a text label as a cell of a matrix. Only a plain word goes
// bare, so that no label can pass for a value.
func AppendCell(dst []byte, label string) []byte {
	bare := label != ""
	for i, r := range label {
		letter := unicode.IsLetter(r) || r == '_'
		inner := unicode.IsDigit(r) || r == '.' || r == '-'
		bare = bare && (letter || i > 0 && inner)
	}
	if bare {
		return append(dst, label...)
	}
	return AppendQuoted(dst, label)
}

// AppendQuoted appends a text label as a quoted cell.
func AppendQuoted(dst []byte, label string) []byte {
	dst = append(dst, '"')
	if needsGuard(label) {
		dst = append(dst, guard)
	}
	return append(append(dst, strings.ReplaceAll(label, `"`, `""`)...), '"')
}

// innerFormula matches what a spreadsheet would run, if it cut a cell at another delimiter.
var innerFormula = Pattern(`[,; ][=+@]|[,;]-`)

// NeedsQuotes reports whether a text label, if it were bare between such
// delimiters, would be read as another label, as a comment or as a formula.
func NeedsQuotes(label string, delimiter byte) bool {
	cell := []byte(label)
	_, isNumber := WholeFloat(cell)
	_, hasComment := beforeComment(cell)
	if isNumber || hasComment || len(Trim(cell)) < len(cell) {
		return true
	}
	cuts := func(r rune) bool { return r == '"' || r == rune(delimiter) || unicode.IsControl(r) }
	return needsGuard(label) || IsComment(cell) || innerFormula().MatchString(label) || strings.ContainsFunc(label, cuts)
}
