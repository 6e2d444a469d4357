package brandes

import (
	"errors"
	"slices"

	"github.com/switchgraph/switchgraph/internal/kernel/dijkstra"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// flat is the arcs within a level: those that weigh zero, or are lost in rounding.
// Its vertices are places in members.
//
// A shortest path visits no vertex twice. Between strong components of these arcs
// that cannot happen, so counts pass along them in topological order. Within one,
// to count such paths is #P-hard, and they are listed.
type flat struct {
	*byWeight
	members        []int32
	arcs           *pc.List
	vertices, ends []int32 // the components, in reverse topological order
	component      []int32
	onPath         []bool
	steps          int // left to the walk under way
}

// maxFlatSteps bounds the paths from one vertex within a component, past one for
// each vertex, and likewise a level's arcs. A clique of ten is just within it.
const maxFlatSteps = 1 << 20

var errTooFlat = errors.New("the edges of zero weight form too many paths to count")

// flatOf returns the arcs within a level, or nil if there are none.
func (s *byWeight) flatOf(members []int32) (*flat, error) {
	d := s.Dist[members[0]]
	if len(members) == 1 || d+s.graph.Least != d {
		return nil, nil
	}
	place := make(map[int32]int32, len(members))
	for i, v := range members {
		place[v] = int32(i)
	}
	var pairs []pc.Pair
	for i, member := range members {
		if d+s.graph.Usual == d {
			for _, v := range s.graph.UsualArcs().NeighborList(int(member), &s.row) {
				if s.Dist[v] == d {
					pairs = append(pairs, pc.Pair{U: int32(i), V: place[v]})
				}
			}
		}
		for u := range s.Tails(member) {
			if u != dijkstra.Usual && s.Dist[u] == d {
				pairs = append(pairs, pc.Pair{U: place[u], V: int32(i)})
			}
		}
		if len(pairs) > maxFlatSteps+2*len(members) {
			return nil, errTooFlat
		}
	}
	if pairs == nil {
		return nil, nil
	}
	f := &flat{byWeight: s, members: members, onPath: make([]bool, len(members))}
	f.arcs = pc.FromPairs(len(members), [][]pc.Pair{pairs}, false)
	f.vertices, f.ends = search.Strong(f.arcs)
	f.component = search.Labels(f.vertices, f.ends)
	return f, nil
}

func (f *flat) countPaths() error {
	for _, v := range f.members {
		f.paths[v], f.credit[v] = 0, 0
	}
	for c := range slices.Backward(f.ends) {
		err := f.walks(c, func(first, last int32, _ float64) float64 {
			f.paths[last] += f.entering[first]
			return 0
		})
		if err != nil {
			return err
		}
		f.leaving(c, func(u, v int32) { f.entering[v] += f.paths[u] })
	}
	return nil
}

func (f *flat) giveCredit() {
	for c := range f.ends {
		f.leaving(c, func(u, v int32) { f.onward[u] += f.credit[v] })
		_ = f.walks(c, func(first, last int32, longer float64) float64 { // countPaths took the same steps
			f.credit[first] = f.through(last, f.entering[first], f.onward[last]+longer)
			return f.credit[first] // and the path of one vertex comes last
		})
	}
}

// leaving calls visit on each arc out of a component.
func (f *flat) leaving(c int, visit func(u, v int32)) {
	for _, i := range search.Group(f.vertices, f.ends, c) {
		for j := range f.arcs.Neighbors(int(i)) {
			if int(f.component[j]) != c {
				visit(f.members[i], f.members[j])
			}
		}
	}
}

// walks calls visit on each path within a component from a vertex at which paths
// enter. It gives it the sum of what it returned for the paths one arc longer.
func (f *flat) walks(c int, visit func(first, last int32, longer float64) float64) error {
	var walk func(first int32, i int) float64
	walk = func(first int32, i int) float64 {
		var longer float64
		f.onPath[i] = true
		f.steps--
		for j := range f.arcs.Neighbors(i) {
			if int(f.component[j]) == c && !f.onPath[j] && f.steps >= 0 {
				longer += walk(first, j)
			}
		}
		f.onPath[i] = false
		return visit(first, f.members[i], longer)
	}
	for _, i := range search.Group(f.vertices, f.ends, c) {
		if first := f.members[i]; f.entering[first] > 0 {
			f.steps = maxFlatSteps + len(f.members)
			if walk(first, int(i)); f.steps < 0 {
				return errTooFlat
			}
		}
	}
	return nil
}
