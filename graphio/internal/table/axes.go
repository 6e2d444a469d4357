package table

import (
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// These match a word of a name, such as stop_lat, decimalLatitude, INTPTLONG or POINT_X.
var (
	isLatitude  = hasWord(`(^|pt|gps|geo|de[cg])lat(deg|dd|\d*)$|^latit|^breite`)
	isLongitude = hasWord(`(^|pt|gps|geo|de[cg])(lon|long|lng)(deg|dd|\d*)$|^longit|^l(ä|ae)nge`)
	isX         = hasWord(`^x(coord.*)?$`)
	isY         = hasWord(`^y(coord.*)?$`)
)

func hasWord(expr string) func(text.Cell) bool {
	pattern := text.Pattern(expr)
	return func(name text.Cell) bool {
		return slices.ContainsFunc(wordsOf(name), func(word string) bool { return pattern().MatchString(word) })
	}
}

// axes returns the values with the shortest names that pass the two tests, or nil.
func (t *sample) axes(tests ...func(text.Cell) bool) (axes []int) {
	for _, test := range tests {
		named := slices.DeleteFunc(slices.Clone(t.Values), func(j int) bool { return !test(t.Names.At(j)) })
		if len(named) == 0 {
			return nil
		}
		axes = append(axes, t.shortestNamed(named))
	}
	return axes
}

func (t *sample) isAngle(j int) bool { return max(-t.column(j).Low, t.column(j).High) <= 90 }

func hasTwoValues(t *sample) bool { return len(t.Values) == 2 }
func hasNamedAxes(t *sample) bool { return t.axes(isLatitude, isLongitude) != nil }
func takeNamedAxes(t *sample)     { t.Values = t.axes(isLatitude, isLongitude) }
func hasXAndY(t *sample) bool     { return t.axes(isY, isX) != nil }
func takeYAndX(t *sample)         { t.Values = t.axes(isY, isX) }

func hasNumberedColumns(t *sample) bool { return every(t.asked.Columns, columnNumbers().MatchString) }

func noteXFirst(t *sample) {
	if hasTwoValues(t) && isX(t.Names.At(t.Values[0])) {
		t.parser.Note(doubtLatitude(t))
	}
}

func hasOneAngle(t *sample) bool {
	return hasTwoValues(t) && t.isAngle(t.Values[0]) != t.isAngle(t.Values[1])
}

func takeAngleFirst(t *sample) {
	if t.isAngle(t.Values[1]) {
		slices.Reverse(t.Values)
	}
}

func doubtLatitude(t *sample) *text.Error {
	lat, long := t.Values[0], t.Values[1]
	return tryColumns(text.At(0, "took %s for latitude, and %s for longitude", t.Show(lat), t.Show(long)), long, lat)
}
