package search

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// clusters returns a digraph of count dense blocks of the given size, scattered
// among n vertices, and some stray arcs.
func clusters(t *testing.T, n, count, size, strays int) *pc.List {
	rng, b := rand.New(rand.NewPCG(uint64(n), uint64(strays))), pc.NewBuilder(n)
	order := rng.Perm(n)
	for i := range count * size {
		for range size / 2 {
			b.Add(order[i], order[i/size*size+rng.IntN(size)])
		}
	}
	for range strays {
		b.Add(rng.IntN(n), rng.IntN(n))
	}
	l, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func TestLinkAgreesWithFlood(t *testing.T) {
	for strays := 0; strays < 2000; strays += 50 {
		l := clusters(t, 1000, 1, strays%400, strays)
		wantVertices, wantEnds := flood(l, true)
		for _, lists := range [][]*pc.List{{l, l.Transpose()}, {l.Undirect()}} {
			if vertices, ends, ok := link(lists...); !ok || !slices.Equal(vertices, wantVertices) || !slices.Equal(ends, wantEnds) {
				t.Fatalf("%d strays: %d components and %t, want %d", strays, len(ends), ok, len(wantEnds))
			}
		}
	}
}

func TestLinkLeavesManyLongRowsToFlood(t *testing.T) {
	l := clusters(t, 1200, 6, 200, 0).Undirect()
	if _, _, ok := link(l); ok {
		t.Error("link read five dense components entry by entry")
	}
	if _, ends := Components(l); !slices.Equal(ends, []int32{200, 400, 600, 800, 1000, 1200}) {
		t.Errorf("the components end at %v", ends)
	}
}
