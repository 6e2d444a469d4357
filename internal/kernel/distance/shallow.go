package distance

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// shallow finds the sources that reach all they can within two steps. In a dense
// graph without structure that is nearly all of them, and it costs far less to
// show than a search.
type shallow struct {
	graph, in search.Graph
	leastIn   int // the least in-degree
	entered   int // the vertices with an arc into them
}

func newShallow(g search.Graph) shallow {
	s := shallow{graph: g, in: g.Transpose(), leastIn: leastDegree(g.Transpose())}
	for v := range g.Order() {
		s.entered += min(s.in.SureDegree(v), 1)
	}
	return s
}

// sift visits the profiles of the shallow sources, and returns the others in order.
func (s shallow) sift(sources []int32, run *parallel.Run, visit Visit) (deep []int32, err error) {
	const batch, patience = 256, 16
	done := make([]bool, len(sources))
	err = run.For((len(sources)+batch-1)/batch, func(_, job int) {
		var sets [3]bitset.Set // made on first use
		var profile [3]int32
		credit := patience // tries go on while half of them succeed
		for i := job * batch; i < min((job+1)*batch, len(sources)); i++ {
			u := int(sources[i])
			n, degree, others := s.graph.Order(), s.graph.SureDegree(u), s.entered-min(s.in.SureDegree(u), 1)
			switch {
			case degree == 0 || degree == others:
				done[i] = true
			case s.graph.List == nil: // a table does not tell the degree
			case degree+s.leastIn >= n-1:
				// u's out-neighbours and any v's in-neighbours are too many to be disjoint.
				done[i] = true
			case degree > n/32 && credit > 0:
				if sets[0] == nil {
					sets = [...]bitset.Set{bitset.New(n), bitset.New(n), bitset.New(n)}
				}
				done[i] = s.covers(u, others, &sets)
				credit--
				if done[i] {
					credit += 2
				}
			}
			if done[i] {
				profile = [...]int32{1, int32(degree), int32(others - degree)}
				visit(u, profile[:1+shallowEccentricity(degree, 1+others)])
			}
		}
	})
	for i, u := range sources {
		if !done[i] {
			deep = append(deep, u)
		}
	}
	run.Advance(len(sources) - len(deep))
	return deep, err
}

// covers reports whether the rows of u and of a few of its neighbours hold the given
// number of other vertices. It goes on while each few rows cover a quarter of what is
// left, and so takes O(n+m̃) time. It overwrites the sets.
//
// It takes two thirds off the profiles of a random graph of density 0.2.
func (s shallow) covers(u, others int, sets *[3]bitset.Set) bool {
	const few, leap = 8, 7919 // vertices that are close in number tend to be alike
	untried, reached, row := sets[0], sets[1], sets[2]
	s.graph.List.NeighborSet(untried, u)
	copy(reached, untried)
	reached.Add(u)
	degree, w := s.graph.List.Degree(u), 0
	left := others - degree
	for tried := 1; tried <= degree && left > 0; tried++ {
		for w = (w + leap) % len(untried); untried[w] == 0; {
			w = (w + 1) % len(untried)
		}
		v := w<<6 | bits.TrailingZeros64(untried[w])
		untried.Remove(v)
		if reached.Or(s.graph.List.NeighborBits(v, row)); tried%few == 0 || tried == degree {
			before := left
			if left = 1 + others - reached.Count(); left > before-before/4 || left == before {
				break
			}
		}
	}
	return left == 0
}

func leastDegree(g search.Graph) int {
	least := g.Order()
	for u := range g.Order() {
		least = min(least, g.SureDegree(u))
	}
	return least
}

// shallowEccentricity returns the eccentricity of a vertex of the given degree
// that has no neighbour, or else reaches all of n vertices in two steps.
func shallowEccentricity(degree, n int) int {
	switch degree {
	case 0:
		return 0
	case n - 1:
		return 1
	}
	return 2
}
