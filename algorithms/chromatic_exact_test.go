package algorithms_test

import (
	"errors"
	"math/bits"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/graph/coloring"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/kernel/chromatic"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// sudoku returns a graph that has nine colours if the puzzle has a solution. It has a
// vertex for each cell and each digit, and a given cell is joined to the other digits.
func sudoku(cells string) *pc.List {
	return pc.SymmetricFromFunc(90, func(u, v int) bool {
		u, v = min(u, v), max(u, v)
		switch {
		case u >= 81:
			return true
		case v >= 81:
			return cells[u] != '.' && int(cells[u]-'1') != v-81
		}
		sameBox := u/27 == v/27 && u%9/3 == v%9/3
		return u/9 == v/9 || u%9 == v%9 || sameBox
	})
}

// kneser returns the graph of the subsets of k among n things, joined if they are disjoint.
func kneser(n, k int) *pc.List {
	var sets []uint
	for set := range uint(1) << n {
		if bits.OnesCount(set) == k {
			sets = append(sets, set)
		}
	}
	return pc.SymmetricFromFunc(len(sets), func(u, v int) bool { return sets[u]&sets[v] == 0 })
}

func beside(a, b *pc.List) *pc.List {
	n := a.Order()
	return pc.SymmetricFromFunc(n+b.Order(), func(u, v int) bool {
		if u < n && v < n {
			return a.HasEdge(u, v)
		}
		return u >= n && v >= n && b.HasEdge(u-n, v-n)
	})
}

// The first puzzle is that of gonum's example, on which gonum takes seconds. A round is
// a fixed amount of work, of some milliseconds here.
func TestDsaturExactIsQuickOnStructuredGraphsInAnyNumbering(t *testing.T) {
	const rounds, askGonum = 4, 0
	const puzzle = ".2......." + "...6....3" + ".74.8...." + ".....3..2" + ".8..4..1." + "6..5....." + "....1.78." + "5....9..." + ".......4."
	for name, c := range map[string]struct {
		list             *pc.List
		numberings, want int
	}{
		"sudoku":            {sudoku(puzzle), 40, 9},
		"unsolvable sudoku": {sudoku("9" + puzzle[1:]), 8, 10},
		"two hard parts":    {beside(kneser(8, 3), mycielski(5)), 8, 5},
		"queens":            {queens(5), 8, askGonum},
		"Kneser":            {kneser(7, 2), 8, askGonum},
		"Mycielski":         {beside(queens(3), mycielski(5)), 8, askGonum},
	} {
		if testing.Short() {
			c.numberings = 1
		}
		if c.want == askGonum {
			c.want, _, _ = coloring.DsaturExact(nil, gonumCopyOf(undirectedOver(t, c.list)))
		}
		for seed := range uint64(c.numberings) {
			order := pc.Ascending(c.list.Order())
			rand.New(rand.NewPCG(seed, 0)).Shuffle(len(order), func(i, j int) { order[i], order[j] = order[j], order[i] })
			l := c.list.Induced(order)
			if best, bound := standingAfter(t, l, rounds); best != c.want || bound != c.want {
				t.Fatalf("%s, numbering %d: got %d colours and the bound %d, want %d", name, seed, best, bound, c.want)
			}
		}
		g := undirectedOver(t, c.list)
		k, colors, err := algorithms.DsaturExact(nil, g)
		if err := errors.Join(err, conformance.CheckColoring(g, k, colors)); err != nil || k != c.want {
			t.Errorf("%s: got %d colours, want %d: %v", name, k, c.want, err)
		}
	}
}

// standingAfter runs the search that DsaturExact does.
func standingAfter(t *testing.T, l *pc.List, rounds int) (best, bound int) {
	run := parallel.Start(t.Context(), 1, 0, nil)
	s := chromatic.NewExactSearch(l, run)
	defer s.Close()
	for ; ; rounds-- {
		if best, bound := s.Standing(); best == bound || rounds == 0 {
			return best, bound
		}
		s.Round(run, func() bool { return false })
	}
}
