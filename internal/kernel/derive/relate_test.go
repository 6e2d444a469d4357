package derive

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/simd"
)

var textbook = map[Measure]func(a, b []float64) float64{
	Pearson:   func(a, b []float64) float64 { return stat.Correlation(a, b, nil) },
	Cosine:    func(a, b []float64) float64 { return floats.Dot(a, b) / floats.Norm(a, 2) / floats.Norm(b, 2) },
	Euclidean: func(a, b []float64) float64 { return floats.Distance(a, b, 2) },
	Spearman:  func(a, b []float64) float64 { return stat.Correlation(meanRanks(a), meanRanks(b), nil) },
	Jaccard: func(a, b []float64) float64 {
		if !slices.ContainsFunc(a, isSet) || !slices.ContainsFunc(b, isSet) {
			return math.NaN()
		}
		var both, either float64
		for k := range a {
			both += float64(bit(isSet(a[k]) && isSet(b[k])))
			either += float64(bit(isSet(a[k]) || isSet(b[k])))
		}
		return both / either
	},
	Haversine: func(a, b []float64) float64 {
		hav := func(degrees float64) float64 { return math.Pow(math.Sin(degrees*math.Pi/360), 2) }
		h := hav(a[0]-b[0]) + math.Cos(a[0]*math.Pi/180)*math.Cos(b[0]*math.Pi/180)*hav(a[1]-b[1])
		return 2 * 6371 * math.Asin(math.Sqrt(h))
	},
	Hamming: func(a, b []float64) (count float64) {
		for k := range a {
			count += float64(bit(a[k] != b[k]))
		}
		return count
	},
}

func isSet(x float64) bool { return x != 0 }

// meanRanks gives each value 2 for every value below it, and 1 for every equal one.
func meanRanks(row []float64) []float64 {
	ranks := make([]float64, len(row))
	for k, x := range row {
		for _, y := range row {
			ranks[k] += float64(bit(y < x) + bit(y <= x))
		}
	}
	return ranks
}

// randomRows returns n rows around a few centres.
func randomRows(rng *rand.Rand, m Measure, n, columns int) [][]float64 {
	spread := []float64{1, 0.1, 1e-4}[rng.IntN(3)]
	rows := make([][]float64, n)
	for u := range rows {
		rows[u] = make([]float64, columns)
		for k := range rows[u] {
			x := 2*coin(u%5, k+1) - 1 + spread*rng.NormFloat64()
			switch m {
			case Hamming, Jaccard:
				x = math.Round(x)
			case Spearman:
				x = math.Round(3 * x)
			case Haversine:
				x = []float64{90 * math.Sin(x), 200 * x}[k]
			case Euclidean:
				x += 1000
			}
			rows[u][k] = x
		}
	}
	return rows
}

func TestRelatedRowsAreTheTextbooksWithEveryInstructionSet(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 3))
	for round := range rounds(140) {
		m := Measures[round%len(Measures)]
		n, columns := 2+rng.IntN(220), []int{3, 4, 8, 9, 33}[rng.IntN(5)]
		switch {
		case m == Haversine:
			columns = 2
		case round/len(Measures)%10 == 1 && m != Spearman:
			n, columns = 30, 2*stretchDims+5
		}
		rows := randomRows(rng, m, n, columns)
		// An end lies nearer to some pair's weight than float32 can tell.
		end := func() float64 {
			w := textbook[m](rows[rng.IntN(n/2)], rows[n/2+rng.IntN(n/2)])
			if math.IsNaN(w) {
				return 0.5
			}
			return w + float64(rng.IntN(2)*2-1)*max(math.Abs(w)*1e-9, 1e-9)
		}
		low, high := end(), end()
		b := []Bound{{Min: low, Max: math.Inf(1)}, {Min: math.Inf(-1), Max: high}, {Min: min(low, high), Max: max(low, high)}}[rng.IntN(3)]
		b.Abs = rng.IntN(3) == 0
		rows[rng.IntN(n)][0] = []float64{math.NaN(), math.Inf(-1)}[round/7%2]

		signed, weights := make([]float64, n*n), make([]float64, n*n)
		for u := range n {
			for v := u + 1; v < n; v++ {
				signed[u*n+v] = textbook[m](rows[u], rows[v])
				weights[u*n+v] = signed[u*n+v]
				if math.IsNaN(0 * (rows[u][0] + rows[v][0])) {
					weights[u*n+v] = math.NaN()
				} else if b.Abs {
					weights[u*n+v] = math.Abs(weights[u*n+v])
				}
			}
		}
		for level := range simd.Each() {
			l, err := Control{Workers: 1 + round%3}.Relate(rows, columns, m, b)
			if err = errors.Join(err, mismatch(l, n, func(u, v int) bool {
				w := weights[u*n+v]
				if min(math.Abs(w-b.Min), math.Abs(w-b.Max)) < 2e-10 { // within the textbook's own rounding
					return l.HasEdge(u, v)
				}
				return b.Min <= w && w <= b.Max
			})); err != nil {
				t.Fatalf("round %d, %s within %v, %v: %v", round, m, b, level, err)
			}
			g, err := Control{Workers: 1 + round%4}.WeightedRelation(tableOf(m, rows), b)
			err = errors.Join(err, mismatch(g.List, n, l.HasEdge))
			err = errors.Join(err, misweighed(g, 1e-7, func(u, v int) float64 { return signed[min(u, v)*n+max(u, v)] }))
			if err != nil {
				t.Fatalf("round %d, %s within %v, %v, with weights: %v", round, m, b, level, err)
			}
		}
	}
}

func TestTwoRowsAtTheEdgeOfABound(t *testing.T) {
	inf := math.Inf(1)
	for name, c := range map[string]struct {
		m      Measure
		a, b   []float64
		bound  Bound
		joined bool
	}{
		"equal rows":              {Euclidean, []float64{0.3, 7}, []float64{0.3, 7}, Bound{Min: -inf}, true},
		"decimals":                {Euclidean, []float64{0.1}, []float64{0.4}, Bound{Max: 0.3}, true},
		"decimals just past":      {Euclidean, []float64{0.1}, []float64{0.400000000001}, Bound{Max: 0.3}, false},
		"large integers":          {Euclidean, []float64{1 << 52}, []float64{1<<52 + 2}, Bound{Max: 1}, false},
		"squares that overflow":   {Euclidean, []float64{3e300, 0}, []float64{0, 4e300}, Bound{Min: 4.9e300, Max: 5.1e300}, true},
		"squares that vanish":     {Euclidean, []float64{3e-300, 1}, []float64{0, 1}, Bound{Max: 2e-300}, false},
		"a gap that overflows":    {Euclidean, []float64{1.7e308}, []float64{-1.7e308}, Bound{Max: 1e308}, false},
		"a line":                  {Pearson, []float64{0.1, 0.2, 0.7}, []float64{1.3, 1.6, 3.1}, Bound{Min: 1, Max: inf}, true},
		"a falling line":          {Pearson, []float64{1, 2, 7}, []float64{-1, -2, -7}, Bound{Min: 1, Max: inf, Abs: true}, true},
		"a nearly constant row":   {Pearson, []float64{1e15, 1e15 + 1, 1e15 + 3}, []float64{0, 1, 3}, Bound{Min: 1, Max: inf}, true},
		"a constant row":          {Pearson, []float64{0.1, 0.1, 0.1}, []float64{1, 2, 3}, Bound{Min: -inf, Max: inf}, false},
		"past any correlation":    {Pearson, []float64{1, 2, 3}, []float64{1, 2, 3}, Bound{Min: 1.01, Max: inf}, false},
		"a right angle":           {Cosine, []float64{1, 1}, []float64{-1e200, 1e200}, Bound{}, true},
		"zeros":                   {Cosine, []float64{0, 0}, []float64{1, 2}, Bound{Min: -inf, Max: inf}, false},
		"the date line":           {Haversine, []float64{10, 180}, []float64{10, -180}, Bound{}, true},
		"a pole":                  {Haversine, []float64{90, 0}, []float64{90, 77}, Bound{}, true},
		"antipodes":               {Haversine, []float64{30, 10}, []float64{-30, -170}, Bound{Min: math.Pi * 6371, Max: inf}, true},
		"no latitude":             {Haversine, []float64{91, 0}, []float64{89, 0}, Bound{Max: inf}, false},
		"values alike in float32": {Hamming, []float64{1, 5}, []float64{1 + 1e-15, 5}, Bound{Min: 1, Max: 1}, true},
		"very many columns":       {Hamming, make([]float64, 9000), slices.Repeat([]float64{0, 1, 2}, 3000), Bound{Min: 6000, Max: 6000}, true},
		"signed zeros":            {Hamming, []float64{0}, []float64{math.Copysign(0, -1)}, Bound{}, true},
		"a negative distance":     {Hamming, []float64{1}, []float64{1}, Bound{Min: -inf, Max: -1}, false},
	} {
		for level := range simd.Each() {
			l, err := Control{}.Relate([][]float64{c.a, c.b}, len(c.a), c.m, c.bound)
			if err != nil || l.HasEdge(0, 1) != c.joined {
				t.Errorf("%s, %v: the error is %v, and joined is not %t", name, level, err, c.joined)
			}
		}
	}
}

func TestEveryInstructionSetFillsAndReadsAGridAlike(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 4))
	for dims := 1; dims <= 20; dims++ {
		lanes := make([]lane, 2*dims)
		for i := range len(lanes) * bandRows {
			lanes[i/bandRows][i%bandRows] = float32(rng.IntN(5)) // whose sums no order of steps rounds
		}
		for _, hamming := range []bool{false, true} {
			var want, got grid
			want.compareGo(lanes[:dims], lanes[dims:], hamming)
			low, high, wanted := want[0][0], want[0][0]+2, bitset.Block{5: 77}
			want.withinGo(&wanted, low, high)
			for level := range simd.Each() {
				block := bitset.Block{5: 77}
				got = grid{}
				got.compare(lanes[:dims], lanes[dims:], hamming)
				if got.within(&block, low, high); got != want || block != wanted {
					t.Errorf("%v differs in %d dimensions (hamming: %t)", level, dims, hamming)
				}
			}
		}
	}
}

// Relate is [Control.Relation] for rows of that many columns that are all at hand.
func (c Control) Relate(rows [][]float64, columns int, m Measure, b Bound) (*pc.List, error) {
	t, err := NewRows(m, columns)
	if err != nil {
		return nil, err
	}
	t.Grow(len(rows))
	for _, cells := range rows {
		if err := c.context().Err(); err != nil {
			return nil, err
		}
		_ = t.Borrow(cells) // such a row has no edges
	}
	return c.Relation(t, b)
}
