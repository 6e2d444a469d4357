// Package distance holds the kernels that search a graph from many vertices: distance
// profiles, from which eccentricity and closeness follow, their estimates from a
// sample, and the diameter.
//
// A source that reaches everything in two steps needs no search (shallow.go). The
// others are swept together, a bit for each: 512 at a time on the interval view
// (sweep.go) if a [Probe] shows that to take fewer steps, or else 64 at a time on the
// stored entries (entries.go). Where searches are deep, or reach little, each source
// gets an O(n+m̃) search of its own. team.go makes that choice.
//
// A projection is swept on the bipartite list of its memberships, in which every
// second level is a level of the projection.
package distance

import (
	"math"

	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Visit receives a source's profile: the number of vertices at each distance
// from it, starting with the 1 at distance 0 and ending at its eccentricity. The
// slice is valid during the call. Calls for different sources may overlap.
type Visit func(source int, profile []int32)

// Profiles calls visit for every vertex of g, and advances run by one for each.
// It takes the time of a search for each vertex at most.
func Profiles(g search.Graph, run *parallel.Run, visit Visit) error {
	sources, err := newShallow(g).sift(pc.Ascending(g.Order()), run, visit)
	if err != nil {
		return err
	}
	return newTeam(g, run, sources).profiles(sources, visit)
}

// Totals returns, for each vertex, the sum of term(d) over its distances d from the
// other sources that reach it. term is positive, and rises or falls throughout. Totals
// may reorder the sources, which are distinct, and advances run by one for each.
//
// The terms are added as integers, so that the sums do not depend on the workers. The
// unit is about 2⁻⁶² of the greatest sum that there could be.
func Totals(g search.Graph, run *parallel.Run, sources []int32, term func(d int) float64) ([]float64, error) {
	_, exponent := math.Frexp(float64(len(sources)) * max(term(1), term(g.Order())))
	unit := math.Ldexp(1, exponent-62)
	t := newTeam(g, run, sources)
	t.term = func(d int) int64 { return int64(math.Round(term(d) / unit)) }
	if err := t.profiles(sources, func(int, []int32) {}); err != nil {
		return nil, err
	}
	totals := make([]float64, g.Order())
	for v := range totals {
		var sum int64
		for _, w := range t.workers {
			if w != nil {
				sum += w.totals[v]
			}
		}
		totals[v] = float64(sum) * unit
	}
	return totals, nil
}
