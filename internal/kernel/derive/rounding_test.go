package derive

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/switchgraph/switchgraph/internal/simd"
)

func TestLongProportionalRowsAreAllJoinedAndWeighOne(t *testing.T) {
	const n = 20
	rng, columns := rand.New(rand.NewPCG(4, 1)), rounds(20_000)
	for _, m := range []Measure{Cosine, Pearson, Spearman} {
		rows := rowsOf(make([]float64, n*columns), columns)
		for k := range columns {
			x := 0.1 * float64(1+rng.IntN(3)) // sums of few distinct values err all one way
			for u := range rows {
				rows[u][k] = x * (0.7 + float64(u)/3) * float64(1-u%2*2)
			}
		}
		g, err := Control{}.WeightedRelation(tableOf(m, rows), Bound{Min: 1, Max: math.Inf(1), Abs: true})
		err = errors.Join(err, mismatch(g.List, n, func(int, int) bool { return true }))
		err = errors.Join(err, misweighed(g, 0, func(u, v int) float64 { return float64(1 - (u+v)%2*2) }))
		if err != nil {
			t.Errorf("%s: %v", m, err)
		}
	}
}

func joinedWithin(t *testing.T, m Measure, b Bound, rows ...[]float64) bool {
	t.Helper()
	l, err := Control{Workers: 1}.Relation(tableOf(m, rows), b)
	if err != nil {
		t.Fatal(err)
	}
	return l.HasEdge(0, 1)
}

func TestLongRowsAtACosineOfAHalfAreOnThatBound(t *testing.T) {
	columns := rounds(40_000)
	a, b := make([]float64, columns), make([]float64, columns)
	for k := range columns {
		a[k], b[k] = 0.1, 0.7*float64(bit(k%4 == 0))
	}
	if !joinedWithin(t, Cosine, Bound{Min: 0.5, Max: 0.5}, a, b) {
		t.Error("they are not joined")
	}
}

func TestTheEuclideanAllowanceIsTwoUnitsOfEachValue(t *testing.T) {
	const unit = 0x1p-52 // in the last place, from 1 to 2
	for _, low := range []float64{1.125, 1.5, 1.875} {
		for past := range 9 {
			high := low + 0.0625 + float64(past)*unit
			if got := joinedWithin(t, Euclidean, Bound{Max: 0.0625}, []float64{low}, []float64{high}); got != (past <= 4) {
				t.Errorf("from %v, %d units past the bound: joined is %t", low, past, got)
			}
		}
	}
}

func TestDecimalRightTrianglesAreOnTheirBound(t *testing.T) {
	for p := 2; p < 40; p++ {
		for q := 1; q < p; q++ {
			a, b, c := float64(p*p-q*q)/10, float64(2*p*q)/10, float64(p*p+q*q)/10
			if !joinedWithin(t, Euclidean, Bound{Min: c, Max: c}, []float64{a, 0}, []float64{0, b}) {
				t.Errorf("%v and %v do not give %v", a, b, c)
			}
		}
	}
}

func TestSparseAndDenseSetsExactlyOnTheBoundAreJoined(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 2))
	for round := range rounds(20) {
		// Rows use few of the columns, so that they overlap and most are sparse.
		const n, columns, used = 150, 200, 40
		rows := rowsOf(make([]float64, n*columns), columns)
		for _, row := range rows {
			for range 1 + rng.IntN(2*used) {
				row[rng.IntN(used)*(columns/used)] = -2.5
			}
		}
		twentieths := round%20 + 1
		l, err := Control{}.Relation(tableOf(Jaccard, rows), Bound{Min: float64(twentieths) / 20, Max: 1})
		err = errors.Join(err, mismatch(l, n, func(u, v int) bool {
			var both, either int
			for k := range columns {
				both += int(bit(isSet(rows[u][k]) && isSet(rows[v][k])))
				either += int(bit(isSet(rows[u][k]) || isSet(rows[v][k])))
			}
			return 20*both >= twentieths*either
		}))
		if err != nil {
			t.Fatalf("from %d twentieths up: %v", twentieths, err)
		}
	}
}

func TestAPanelPicksJustTheRowsWithEnoughColumns(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 3))
	table := tableOf(Jaccard, randomRows(rng, Jaccard, bandRows, 40))
	p := newRelation(Control{}.start(0), table, Unbounded).panels[0]
	for _, set := range table.sets {
		for need := 1; need <= 33; need++ {
			picked := p.having(set.Append(nil), need)
			for r, u := range p.rows {
				if shared := set.CountAnd(table.sets[u]); (picked>>r&1 == 1) != (shared >= need) {
					t.Fatalf("row %d shares %d, and the rows that share %d are %x", r, shared, need, picked)
				}
			}
		}
	}
}

func TestEveryInstructionSetGivesProductsTheSameBits(t *testing.T) {
	da, db := &direction{scale: 0.25, origin: 0.1}, &direction{scale: 8, origin: -0.3}
	for columns := 4; columns <= 128; columns += 4 {
		rows := normalRows(2, columns)
		want := productsByFoursGo(rows[0], rows[1], da, db)
		for level := range simd.Each() {
			if got := productsByFours(rows[1], rows[0], db, da); got != want {
				t.Errorf("%v gives %v for %d columns, want %v", level, got, columns, want)
			}
		}
	}
}
