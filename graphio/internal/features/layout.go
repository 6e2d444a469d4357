package features

import (
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
)

// layout says where a table's measurements are.
type layout struct {
	start    int // the sample's first row of data
	width    int
	features []int
}

func findLayout(p *build.Parser, s *table.Sample) layout {
	s = s.Uncut(p)
	start, names := findHeader(p, s)
	l, body := layout{start: start}, s.Rows[start:]
	if len(body) == 0 {
		panic(text.At(s.Lines[start-1], "the table has no rows below its header").Try(text.SettingHeader, build.HeaderNone))
	}
	if start > 0 && s.ShortHeader(start-1) {
		names = slices.Concat(text.Row{{}}, names)
	}
	if l.width = len(names); start == 0 || s.Widths[start-1] > len(s.Rows[start-1]) {
		l.width = max(l.width, len(slices.MaxFunc(body, func(a, b text.Row) int { return len(a) - len(b) })))
	}
	if p.Columns != nil {
		l.features = table.Resolve(p.Columns, names, l.width)
	} else {
		l.features = numericColumns(p, names, body, l.width)
	}
	if f := l.features; p.Relate == derive.Haversine && len(f) == 2 && isAngle(names.At(f[0]), longitudes) && isAngle(names.At(f[1]), latitudes) {
		slices.Reverse(f)
	}
	return l
}

// titleRows counts the rows above the table: words, in under half of its columns.
func titleRows(s *table.Sample) (count int) {
	const most = 8
	width := slices.Max(s.Widths)
	for ; count < min(most, len(s.Rows)-2) && s.Header != build.HeaderNone; count++ {
		row, next := s.Rows[count], s.Rows[count+1]
		prose := s.Delimiter == ' ' && len(row) < width-1 && table.Count(next, table.IsNumber) == 0
		if !table.IsWord(row[0]) || s.ShortHeader(count) && table.Count(next, table.IsNumber) > 0 || len(row) > 1 && !prose || width < 2 {
			break
		}
	}
	return count
}

// findHeader returns the place of the first row of data, and the columns' names.
func findHeader(p *build.Parser, s *table.Sample) (start int, names text.Row) {
	top, asked := titleRows(s), s.HeaderOfColumns()
	if asked >= 0 && s.Header != build.HeaderNone {
		top = asked
	}
	if top > 0 {
		p.Note(text.At(s.Lines[0], "skipped %s above the table as a title", s.Show(0)).Try(text.SettingHeader, build.HeaderNone))
	}
	first, body := s.Rows[top], s.Rows[top+1:]
	var above text.Row // the columns of numbers
	for j, c := range first {
		if table.IsNumeric(table.Column(body, j)) {
			above = append(above, c)
		}
	}
	switch {
	case s.Header == build.HeaderNone:
		return top, nil
	case s.Header == build.HeaderNames, asked >= 0, 2*table.Count(above, table.IsWord) >= max(len(above), 1),
		s.ShortHeader(top) && s.Delimiter == ' ', len(body) == 0 && first.All(table.IsWord):
	case first[0].Empty() && table.Distinct(table.Column(body, 0)) && table.Distinct(first[1:]) && !table.Most(table.Column(body, 0), table.IsFraction),
		s.ShortHeader(top), table.NumbersAbove(above, body):
		if first.All(text.Cell.IsValue) && !first[0].Empty() || table.IsWord(first[0]) {
			p.Note(text.At(s.Lines[top], "read %s as a header, not a row", s.Show(top)).Try(text.SettingHeader, build.HeaderNone))
		}
	default:
		if len(above) > 1 && (table.Counts(above) && string(above[0].Text) == "0" || len(above) > 3 && ascends(above) && !ascends(body[0][min(1, len(body[0])-1):])) {
			p.Note(text.At(s.Lines[top], "read %s as a row, not a header", s.Show(top)).Try(text.SettingHeader, build.HeaderNames))
		}
		return top, s.CommentHeader()
	}
	return top + 1, first
}

// ascends reports whether the cells are rising integers, as years are.
func ascends(cells text.Row) bool {
	last := int64(-1)
	return cells.All(func(c text.Cell) bool {
		number, ok := text.Integer(c.Text)
		ok, last = ok && number > last, number
		return ok
	})
}

// numericColumns returns the features that no option gives, and says which they
// are unless they are all the columns but the labels.
func numericColumns(p *build.Parser, names text.Row, body []text.Row, width int) (features []int) {
	// The rows' names are no feature, though R and pandas make them numbers.
	corner := table.Names(names)
	rowNames := len(names) > 0 && (names[0].Empty() || corner[0] == "unnamed0") || body[0][0].Quoted && len(body[0]) > 1 && !body[0][1].Quoted
	for j := range width {
		if (j > 0 || !rowNames) && table.IsNumeric(table.Column(body, j)) {
			features = append(features, j)
		}
	}
	if len(features) == 0 {
		panic(text.At(0, "the table has no column of numbers").Try(text.SettingDelimiter, ""))
	}
	if p.Relate == derive.Haversine {
		if lat, long := angleIn(names, latitudes), angleIn(names, longitudes); lat >= 0 && long >= 0 {
			features = []int{lat, long}
		}
	}
	switch first := table.Column(body, 0); {
	case len(features) < width-1 || len(features) < width && slices.Contains(features, 0):
		p.Note(text.At(0, "took the features from columns %s of %d", table.ShowColumns(features...), width).Try(text.SettingColumns, ""))
	case features[0] == 0 && width > 1 && (len(body) > 4 && table.Counts(first) || len(corner) > 0 && strings.HasSuffix(corner[0], "id") && first.All(text.Cell.IsInteger)):
		p.Note(text.At(0, "took column 1 for a feature, though it may number the rows").Try(text.SettingColumns, table.ShowColumns(features[1:]...)))
	}
	return features
}

var (
	latitudes  = []string{"lat", "latitude", "latdeg", "latitudedeg"}
	longitudes = []string{"lon", "long", "lng", "longitude", "londeg", "longitudedeg"}
)

func angleIn(names text.Row, words []string) int {
	return slices.IndexFunc(names, func(c text.Cell) bool { return isAngle(c, words) })
}

func isAngle(name text.Cell, words []string) bool {
	return slices.Contains(words, table.Names(text.Row{name})[0])
}
