package idset

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSetAgreesWithAMapAsItGrowsAndEmpties(t *testing.T) {
	const span = 8 * maxChunk
	rng := rand.New(rand.NewPCG(1, 1))
	var s Set
	model := map[int64]bool{}
	check := func(id int64) {
		t.Helper()
		want := slices.Sorted(maps.Keys(model))
		if got := slices.Collect(s.All()); !slices.Equal(got, want) {
			t.Fatalf("members are %v, want %v", got, want)
		}
		if s.Empty() != (len(want) == 0) || !s.Empty() && (s.Min() != want[0] || s.Max() != last(want)) {
			t.Fatalf("wrong ends for %v", want)
		}
		i, _ := slices.BinarySearch(want, id)
		if c := s.From(id); c.Valid() != (i < len(want)) || c.Valid() && c.ID() != want[i] {
			t.Fatalf("From(%d) is not at place %d of %v", id, i, want)
		}
	}
	for step := range 4 * span {
		id := rng.Int64N(span) - span/2
		if s.Has(id) != model[id] {
			t.Fatalf("Has(%d) = %t", id, s.Has(id))
		}
		switch {
		case step%3 > 0:
			s.Add(id)
			model[id] = true
		case s.Flip(id) > 0:
			model[id] = true
		default:
			delete(model, id)
		}
		if step%97 == 0 {
			check(rng.Int64N(2*span) - span)
		}
	}
	for step, id := range rng.Perm(span) {
		s.Remove(int64(id - span/2))
		delete(model, int64(id-span/2))
		if step%97 == 0 || len(model) < 10 {
			check(rng.Int64N(span) - span/2)
		}
	}
}
