package table

import (
	"bytes"
	"cmp"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// spelling is how the numbers of a column are spelled. It matters only for one such as
// 1,200 or 1.200, whose mark could be decimal or stand between thousands.
type spelling struct {
	decimal byte // the mark that an option gives or a cell has shown, or 0
	assumed byte // the mark until then, or 0 if the first such number is to decide
	shown   bool // another column has shown that one

	commaGroups bool // that first number's comma would stand between thousands
	pointDoubts bool // its point may too

	doubt *text.Error // says how the first such number was read
	warns bool        // and is a warning, unless a later cell settles it
}

// findSpellings learns each column's decimal mark from the sample. The values of a
// matrix are as one column. A column that shows none goes by the others.
func (t *sample) findSpellings() {
	t.spellings = slices.Repeat([]spelling{{decimal: t.asked.Decimal}}, max(t.Width, t.Weight+1, 1))
	var shown byte
	for j := t.index; j < t.Width; j++ {
		s, c := t.spelling(j), t.column(j)
		if j == t.Label || !c.isNumeric() || s.decimal != 0 {
			continue
		}
		s.decimal = c.decimalMark()
		shown = cmp.Or(shown, s.decimal)
		t.weighMarks(s, c)
	}
	for j := range t.spellings {
		t.spellings[j].assumed, t.spellings[j].shown = shown, shown != 0
	}
}

// decimalMark returns the first that a cell shows, or 0.
func (c column) decimalMark() byte {
	if c.digits == c.Numbers {
		return 0
	}
	for _, r := range c.rows {
		cell := r.At(c.place).Text
		if _, mark, _ := text.Number(cell); mark != 0 && !text.MayBeThousands(cell) {
			return mark
		}
	}
	return 0
}

// weighMarks says what a mark would be if nothing settles it. A program that writes 950
// without decimals hardly writes 1.200 with them.
func (t *sample) weighMarks(s *spelling, c column) {
	const twoDigits = 10 // a bare 0 or 1 on a diagonal shows nothing
	if t.Delimiter == ',' {
		s.commaGroups = true
	}
	if c.digits == 0 || c.High < twoDigits {
		return
	}
	if t.Delimiter == ';' {
		s.pointDoubts = true
		return
	}
	s.commaGroups = true
	if c.digits < c.Numbers && slices.ContainsFunc(c.cells(), isPadded) {
		s.pointDoubts = true
	}
}

func isPadded(c text.Cell) bool {
	return text.MayBeThousands(c.Text) && bytes.HasSuffix(c.Text, []byte("0"))
}

func (l *Layout) spelling(j int) *spelling {
	if l.Shape == Matrix {
		j = 0
	}
	return &l.spellings[j]
}

// Number returns the value in column j of the current row, which is NaN if it is missing.
func (r *Rows) Number(cells text.Row, j int) float64 {
	c := cells.At(j)
	value, mark, ok := text.Number(c.Text)
	if !ok {
		if value, ok = r.Value(c); !ok {
			panic(text.At(r.in.Line, "%s in %s is not a number", text.Quote(c.Text), r.Show(j)))
		}
		return value
	}
	if mark == 0 || mark == r.spelling(j).decimal {
		return value
	}
	return r.respell(r.spelling(j), c, value, mark)
}

// respell returns the value of a number whose mark is not known to be the decimal one.
func (r *Rows) respell(s *spelling, c text.Cell, value float64, mark byte) float64 {
	if !text.MayBeThousands(c.Text) {
		if s.decimal == 0 && s.doubt != nil && mark != s.assumed {
			panic(text.At(s.doubt.Line, "%w, but line %d has %s", s.doubt.Err, r.in.Line, text.Quote(c.Text)).Try(text.SettingDecimal, string(mark)))
		}
		s.decimal = cmp.Or(s.decimal, mark)
		return value
	}
	first := s.decimal == 0 && s.doubt == nil
	if first && s.assumed == 0 {
		r.assume(mark, s.commaGroups)
	}
	if mark != cmp.Or(s.decimal, s.assumed) {
		value = math.Round(1000 * value)
	}
	if first {
		s.doubt = text.At(r.in.Line, "read %s as %v", text.Quote(c.Text), value)
		pointGroups := mark == '.' && s.assumed == ','
		s.warns = pointGroups || !s.shown && (mark == ',' || s.pointDoubts)
	}
	return value
}

// assume takes a mark for the decimal one in every column, unless it is a comma that groups.
func (r *Rows) assume(mark byte, commaGroups bool) {
	if commaGroups {
		mark = '.'
	}
	for j := range r.spellings {
		r.spellings[j].assumed = mark
	}
}

// checkSpellings warns of the first number that nothing in the file has settled.
func (r *Rows) checkSpellings() {
	for _, s := range r.spellings {
		if s.decimal == 0 && s.warns {
			r.Decimal = s.assumed
			warning := text.At(s.doubt.Line, "%w, though nothing shows whether the mark is decimal or stands between thousands", s.doubt.Err)
			r.parser.Guess(warning.Try(text.SettingDecimal, string(text.OtherMark(s.assumed))))
			return
		}
	}
}
