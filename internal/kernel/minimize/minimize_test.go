package minimize

import (
	"context"
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/ctxtest"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

// lightsLeft counts cell by cell, once each column has made its best choice.
func lightsLeft(rows int, columns []uint32, holes int, switched uint32) (lights int) {
	for j, column := range columns {
		var cells [2]int
		for i := range rows {
			if holes == 0 || i != j {
				cells[(column>>i^switched>>i)&1]++
			}
		}
		lights += min(cells[0], cells[1])
	}
	return lights
}

func fewestLights(rows int, columns []uint32, holes int) int {
	fewest := math.MaxInt
	for switched := range uint32(1) << rows {
		fewest = min(fewest, lightsLeft(rows, columns, holes, switched))
	}
	return fewest
}

func randomBoard(rng *rand.Rand, rows, width, holes int, density float64) []uint32 {
	columns := make([]uint32, width)
	for j := range columns {
		for i := range rows {
			if (holes == 0 || i != j) && rng.Float64() < density {
				columns[j] |= 1 << i
			}
		}
	}
	return columns
}

func TestExactBoardsEqualBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 300 {
		rows := 1 + rng.IntN(9)
		wide, square := randomBoard(rng, rows, 1+rng.IntN(40), 0, rng.Float64()), randomBoard(rng, rows, rows, 1, rng.Float64())
		want := fewestLights(rows, wide, 0)
		for _, switched := range []uint32{exactBoard(t.Context(), rows, wide, 0), exactWideBoard(t.Context(), rows, wide)} {
			if got := lightsLeft(rows, wide, 0, switched); got != want {
				t.Fatalf("%b keeps %d lights, want %d", wide, got, want)
			}
		}
		if got, want := lightsLeft(rows, square, 1, exactBoard(t.Context(), rows, square, 1)), fewestLights(rows, square, 1); got != want {
			t.Fatalf("%b without its diagonal keeps %d lights, want %d", square, got, want)
		}
	}
}

func TestBoardProofIsSound(t *testing.T) {
	rng, proofs := rand.New(rand.NewPCG(2, 0)), 0
	for range 5000 {
		rows, holes := 1+rng.IntN(7), rng.IntN(2)
		width := rows + (1-holes)*rng.IntN(6)
		columns := randomBoard(rng, rows, width, holes, rng.Float64()/2)
		inRow, inColumn, lights := make([]int32, rows), make([]int32, width), 0
		for j, column := range columns {
			inColumn[j] = int32(bits.OnesCount32(column))
			lights += int(inColumn[j])
			for i := range inRow {
				inRow[i] += int32(column >> i & 1)
			}
		}
		if lights > 0 && (boardIsMinimal(inRow, inColumn, holes) || boardIsMinimal(inColumn, inRow, holes)) {
			if proofs++; lights != fewestLights(rows, columns, holes) {
				t.Fatalf("%b with %d holes is not minimal", columns, holes)
			}
		}
	}
	if proofs < 500 {
		t.Errorf("only %d proofs", proofs)
	}
}

func TestSeidelProofIsSound(t *testing.T) {
	rng, proofs := rand.New(rand.NewPCG(3, 0)), 0
	for range 3000 {
		n := 1 + rng.IntN(12)
		l := family.Density(n, rng.Float64()/2, rng.Uint64())
		if l.Size() > 0 && seidelIsMinimal(l.InDegrees()) {
			if proofs++; exactSeidel(t.Context(), patterns(l, bitset.Full(n).Append(nil))) != 0 {
				t.Fatalf("a graph of degrees %v is not minimal", l.InDegrees())
			}
		}
	}
	if proofs < 300 {
		t.Errorf("only %d proofs", proofs)
	}
}

func TestLinesUnderAnEighthFullAreProven(t *testing.T) {
	regular := func(lines, cells int) []int32 {
		degrees := make([]int32, lines)
		for i := range degrees {
			degrees[i] = int32(max(cells-1, 0) / 8)
		}
		return degrees
	}
	for a := 1; a < 100; a++ {
		if !seidelIsMinimal(regular(a, a-1)) || !boardIsMinimal(regular(a, a-1), regular(a, a-1), 1) {
			t.Errorf("no proof on %d vertices", a)
		}
		for b := 1; b < 100; b++ {
			if !boardIsMinimal(regular(a, b), regular(b, a), 0) {
				t.Errorf("no proof on %d×%d", a, b)
			}
		}
	}
}

// A search looks at its context at least once a sweep.
func TestSearchStopsSoonAfterCancellation(t *testing.T) {
	search := Search{Effort: 20}
	for name, run := range map[string]func(context.Context, *pc.List) (Result, error){"seidel": search.Seidel, "board": search.GaleBerlekamp} {
		for _, n := range []int{ExactLimit, 200} {
			ctx := &ctxtest.Counting{Context: t.Context(), EndAt: 30, With: context.Canceled}
			if _, err := run(ctx, family.Density(n, 0.5, 1)); err == nil || ctx.Looks > 40 {
				t.Errorf("%s on %d vertices: error %v after %d looks", name, n, err, ctx.Looks)
			}
		}
	}
}
