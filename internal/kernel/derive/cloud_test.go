package derive

import (
	"compress/gzip"
	"encoding/csv"
	"math/rand/v2"
	"os"
	"strconv"
	"testing"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

// shareCompared returns the share of the tiles whose pairs are measured.
func shareCompared(t *Rows, b Bound) float64 {
	r := newRelation(Control{}.start(0), t, b)
	var compared, all float64
	block, squares := new(bitset.Block), new([2]grid)
	for j := range r.panels {
		for i := range j + 1 {
			compared += float64(bit(r.tile(&r.panels[i], &r.panels[j], block, squares)))
			all++
		}
	}
	return compared / all
}

func TestANearBoundSkipsMostPairsOfRandomPoints(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 5))
	square := make([]float64, 2*8000)
	for i := range square {
		square[i] = rng.Float64()
	}
	if share := shareCompared(tableOf(Euclidean, rowsOf(square, 2)), Bound{Max: 0.01}); share > 0.1 {
		t.Errorf("%.3f of the pairs are measured", share)
	}
}

func TestANearBoundSkipsMostPairsOfCities(t *testing.T) {
	if testing.Short() {
		t.Skip("measures 4·10⁷ pairs")
	}
	f, err := os.Open(corpus.Path(t, "tables/world-cities.csv.gz"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = f.Close() }()
	text, err := gzip.NewReader(f)
	if err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(text).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var places []float64
	for _, record := range records[1:] {
		for _, cell := range record[3:5] {
			degrees, err := strconv.ParseFloat(cell, 64)
			if err != nil {
				t.Fatal(err)
			}
			places = append(places, degrees)
		}
	}
	share := shareCompared(tableOf(Haversine, rowsOf(places, 2)), Bound{Max: 300})
	if t.Logf("%.4f of the pairs are measured", share); share > 0.05 {
		t.Fail()
	}
}
