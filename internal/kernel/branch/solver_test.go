package branch

import (
	"math/rand/v2"
	"testing"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// gapsOf returns the matrix in which u > v miss each other if missing says so.
func gapsOf(n int, missing func(u, v int) bool) *bitset.Matrix {
	m := bitset.NewMatrix(n)
	for u := range n {
		for v := range u {
			if missing(u, v) {
				m.Row(u).Add(v)
			}
		}
	}
	m.Symmetrize()
	return m
}

func randomGaps(n int, p float64) *bitset.Matrix {
	rng := rand.New(rand.NewPCG(1, 1))
	return gapsOf(n, func(int, int) bool { return rng.Float64() < p })
}

// largest returns the clique number, and the work of refuting one more.
func largest(t *testing.T, gaps *bitset.Matrix, rules Rules) (size int, work int64) {
	s := Solver{Rules: rules}
	for {
		clique, found, _ := s.Find(gaps, bitset.Full(gaps.Order()), size+1, func() bool { return false })
		if !found {
			return size, s.Work
		}
		members := bitset.New(gaps.Order())
		for _, v := range clique {
			if members.Has(int(v)) || members.FirstAnd(gaps.Row(int(v))) >= 0 {
				t.Fatalf("%v is not a clique", clique)
			}
			members.Add(int(v))
		}
		size = max(size+1, len(clique))
		if len(clique) < size {
			t.Fatalf("%v is too small", clique)
		}
	}
}

// Package clique checks the answers against brute force.
func TestEachRuleSavesWorkAndKeepsTheAnswer(t *testing.T) {
	kinds, small := randomGaps(40, 0.4), randomGaps(40, 0.3)
	for _, c := range []struct {
		name       string
		rule, with Rules
		gaps       *bitset.Matrix
	}{
		{"colouring", Coloring, 0, small},
		{"propagation", Propagation, Coloring, randomGaps(140, 0.15)},
		{"cores", Cores, Coloring, gapsOf(400, func(u, v int) bool { return u >= 40 && (u+v)%97 > 0 || u < 40 && small.Row(u).Has(v) })},
		{"domination", Domination, Coloring, randomGaps(150, 0.018)},
		{"folding", Folding, Coloring | Domination, gapsOf(63, func(u, v int) bool { return u/7 == v/7 && (u-v == 1 || u-v == 6) })},
		{"twins", Twins, Coloring, gapsOf(240, func(u, v int) bool { return kinds.Row(u / 6).Has(v / 6) })},
	} {
		want, without := largest(t, c.gaps, c.with)
		if got, with := largest(t, c.gaps, c.with|c.rule); got != want || 3*with > 2*without {
			t.Errorf("%s: %d vertices for %d work, and without it %d for %d", c.name, got, with, want, without)
		}
	}
}

func TestFindGivesUpWhenToldTo(t *testing.T) {
	s, calls := Solver{Rules: AllRules}, 0
	_, found, done := s.Find(randomGaps(500, 0.1), bitset.Full(500), 70, func() bool { calls++; return calls == 3 })
	if found || done || calls != 3 || s.Work > 16*stopWork {
		t.Errorf("found is %t and done %t, after %d calls and %d work", found, done, calls, s.Work)
	}
}
