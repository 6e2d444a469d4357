package derive

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Bound is a range of weights, or of their magnitudes if Abs is set. An open end
// is infinite.
type Bound struct {
	Min, Max float64
	Abs      bool
}

// Unbounded admits every finite weight.
var Unbounded = Bound{Min: math.Inf(-1), Max: math.Inf(1)}

// Admits reports whether w is finite and within b, ends included.
func (b Bound) Admits(w float64) bool { return !math.IsInf(w, 0) && b.admitsNear(w, 0) }

// admitsNear reports whether anything within slack of w is within b.
func (b Bound) admitsNear(w, slack float64) bool {
	if b.Abs {
		w = math.Abs(w)
	}
	return b.Min <= w+slack && w-slack <= b.Max
}

// nearest returns the weight within b that is nearest to w.
func (b Bound) nearest(w float64) float64 {
	if b.Abs {
		return math.Copysign(Bound{Min: b.Min, Max: b.Max}.nearest(math.Abs(w)), w)
	}
	switch {
	case w < b.Min:
		return b.Min
	case w > b.Max:
		return b.Max
	}
	return w
}

// ranges returns b as ranges of signed weights.
func (b Bound) ranges() []Bound {
	switch {
	case !b.Abs:
		return []Bound{b}
	case b.Min <= 0:
		return []Bound{{Min: -b.Max, Max: b.Max}}
	}
	return []Bound{{Min: b.Min, Max: b.Max}, {Min: -b.Max, Max: -b.Min}}
}

// Measure gives a weight to two rows of numbers, or to two sets of groups.
type Measure string

// The measures.
const (
	Pearson   Measure = "pearson"
	Spearman  Measure = "spearman" // Pearson of the ranks, where ties share their mean rank
	Cosine    Measure = "cosine"
	Euclidean Measure = "euclidean"
	Haversine Measure = "haversine" // km, from degrees of latitude and longitude
	Hamming   Measure = "hamming"   // the number of columns that differ
	Jaccard   Measure = "jaccard"   // of two sets, the size of their intersection over that of their union

	// Shared is the number of groups that hold both vertices of a projection. It
	// and Jaccard are the measures on groups.
	Shared Measure = "shared"
)

// Measures lists the measures on rows.
var Measures = []Measure{Pearson, Spearman, Cosine, Jaccard, Euclidean, Haversine, Hamming}

// IsLength reports whether a greater weight means that two vertices are farther
// apart. Any other measure is a strength, which grows as they are more alike.
func (m Measure) IsLength() bool { return m == Euclidean || m == Haversine || m == Hamming }

func (m Measure) isCorrelation() bool { return m == Pearson || m == Spearman }

// CheckWidth returns an error unless m is a measure on rows of that many columns.
func (m Measure) CheckWidth(columns int) error {
	switch {
	case !slices.Contains(Measures, m):
		return fmt.Errorf("measure %q is not pearson, spearman, cosine, jaccard, euclidean, haversine or hamming", string(m))
	case m == Haversine && columns != 2:
		return fmt.Errorf("haversine needs 2 columns, latitude and longitude, and not %d", columns)
	case m.isCorrelation() && columns < 2:
		return fmt.Errorf("%s needs at least 2 columns, and not %d", m, columns)
	case columns < 1:
		return fmt.Errorf("%s needs at least 1 column", m)
	}
	return nil
}

var (
	errMissing  = errors.New("has a missing value")
	errInfinite = errors.New("has an infinite value")
	errConstant = errors.New("is constant")
	errZero     = errors.New("is all zeros")
	errLatitude = errors.New("has a latitude outside -90..90")
)

// CheckRow returns an error if m gives no weight to a row of the right width. Its
// text is the predicate of a sentence about the row. NaN is a missing value.
func (m Measure) CheckRow(row []float64) error {
	constant := true
	for _, x := range row {
		if math.IsNaN(x) {
			return errMissing
		} else if math.IsInf(x, 0) {
			return errInfinite
		}
		constant = constant && x == row[0]
	}
	switch {
	case m.isCorrelation() && constant:
		return errConstant
	case (m == Cosine || m == Jaccard) && constant && row[0] == 0:
		return errZero
	case m == Haversine && math.Abs(row[0]) > 90:
		return errLatitude
	}
	return nil
}
