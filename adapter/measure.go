package adapter

import (
	"errors"
	"fmt"
	"math"

	"github.com/switchgraph/switchgraph/internal/kernel/derive"
)

// Measure says how alike, or how far apart, two rows of numbers are.
type Measure string

// The measures of [UndirectedFromRows]. As a weight, each of the first four is a
// strength, as PageRank and communities take it, and each of the others is a length,
// as shortest paths take it.
const (
	// Pearson is the correlation, from -1 to 1. A constant row has none.
	Pearson Measure = "pearson"

	// Spearman is the correlation of the ranks of the values within each row, from
	// -1 to 1. Equal values share their mean rank. A constant row has none.
	Spearman Measure = "spearman"

	// Jaccard takes the columns in which a row is not zero as a set. It is the size
	// of the intersection over that of the union, from 0 to 1: on fingerprints, the
	// Tanimoto coefficient. A row of zeros has none.
	Jaccard Measure = "jaccard"

	// Cosine is the cosine of the angle between the rows, from -1 to 1. A row of
	// zeros has none.
	Cosine Measure = "cosine"

	// Euclidean is the straight distance.
	Euclidean Measure = "euclidean"

	// Haversine is the distance in km over a sphere of radius 6371 km. A row is a
	// latitude, from -90 to 90, and a longitude, both in degrees.
	Haversine Measure = "haversine"

	// Hamming is the number of columns in which the rows differ.
	Hamming Measure = "hamming"
)

// Bound is a range of values of a [Measure], ends included. The zero Bound is no
// range, and an error to use.
type Bound struct {
	weights derive.Bound
	made    bool
}

// AtLeast returns the values from x up.
func AtLeast(x float64) Bound { return Between(x, math.Inf(1)) }

// AtMost returns the values up to x.
func AtMost(x float64) Bound { return Between(math.Inf(-1), x) }

// Between returns the values from low to high. It is an error to use it if
// either is NaN, or low is above high.
func Between(low, high float64) Bound { return Bound{derive.Bound{Min: low, Max: high}, true} }

// Abs returns the values whose magnitude is within b.
func (b Bound) Abs() Bound {
	b.weights.Abs = true
	return b
}

// Range returns the ends of b, of which an open one is infinite, and whether they
// apply to magnitudes.
func (b Bound) Range() (low, high float64, abs bool) {
	return b.weights.Min, b.weights.Max, b.weights.Abs
}

func (b Bound) check() error {
	switch w := b.weights; {
	case !b.made:
		return errors.New("adapter: no bound: use AtLeast, AtMost or Between")
	case math.IsNaN(w.Min) || math.IsNaN(w.Max) || w.Min > w.Max:
		return fmt.Errorf("adapter: the bound from %g to %g holds no value", w.Min, w.Max)
	}
	return nil
}
