package brandes

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/kernel/distance"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// groupSize is the number of sources that share a sum, each in its own lane.
const groupSize = len(interval.Numbers{})

var ones = interval.Numbers{1, 1, 1, 1, 1, 1, 1, 1}

// lanes searches from a batch of sources on the interval view. One sweep finds the
// levels of them all, and then each group of sources counts its paths.
type lanes struct {
	*ledger
	order  []int32
	sweep  *distance.Sweep
	table  *interval.Table[interval.Numbers]
	groups []group

	paths  []interval.Numbers // beside the vertices of a group; zero in other lanes
	credit []interval.Numbers // beside the vertices of a level
	scale  []interval.Numbers // by level, against the level before
}

// group holds the levels of its sources. A vertex is in each level that it has in
// some lane.
type group struct {
	vertices []int32 // by their places in the view
	lanes    []uint8 // in which each of the vertices is at that level
	ends     []int   // the level at distance d is from ends[d-1] up to ends[d]
}

func newLanes(v *interval.View, run *parallel.Run, into *ledger) *lanes {
	return &lanes{ledger: into, order: v.Order, sweep: distance.NewSweep(v, run), table: interval.NewNumbers(v), credit: make([]interval.Numbers, len(v.Order))}
}

// search adds the dependencies of the sources, or reports false and adds none if
// they are too deep to sweep.
func (s *lanes) search(run *parallel.Run, sources []int32) bool {
	count := (len(sources) + groupSize - 1) / groupSize
	s.groups = slices.Grow(s.groups[:0], count)[:count]
	for i, g := range s.groups {
		s.groups[i] = group{g.vertices[:0], g.lanes[:0], append(g.ends[:0], 0)}
	}
	if !s.sweep.From(sources, new([distance.Lanes]int32), s.addLevel) {
		return false
	}
	for i := 0; i < count && run.Err() == nil; i++ {
		s.countPaths(&s.groups[i])
		s.shareCredit(&s.groups[i], i*groupSize)
		run.Advance(min(groupSize, len(sources)-i*groupSize))
	}
	return true
}

// addLevel gives each group its part of a level of the sweep, if it has any.
func (s *lanes) addLevel(level int, front []int32, lanes []interval.Bits) {
	if level == 0 {
		return
	}
	for i := range s.groups {
		g, word, shift := &s.groups[i], i/8, i%8*8
		for j, v := range front {
			if own := uint8(lanes[j][word] >> shift); own != 0 {
				g.vertices, g.lanes = append(g.vertices, v), append(g.lanes, own)
			}
		}
		if len(g.vertices) > g.ends[len(g.ends)-1] {
			g.ends = append(g.ends, len(g.vertices))
		}
	}
}

// level returns the vertices at the given distance, their lanes and their paths.
func (s *lanes) level(g *group, depth int) ([]int32, []uint8, []interval.Numbers) {
	from, to := g.ends[depth-1], g.ends[depth]
	return g.vertices[from:to], g.lanes[from:to], s.paths[from:to]
}

func (s *lanes) countPaths(g *group) {
	s.paths = slices.Grow(s.paths[:0], len(g.vertices))[:len(g.vertices)]
	s.scale = append(s.scale[:0], ones)
	for depth := 1; depth < len(g.ends); depth++ {
		vertices, lanes, paths := s.level(g, depth)
		if depth == 1 {
			for i := range paths {
				paths[i] = ones
			}
		} else {
			nearer, _, theirs := s.level(g, depth-1)
			s.table.Pass(paths, vertices, theirs, nearer)
		}
		scale := ones
		for i, own := range lanes {
			p := &paths[i]
			for other := ^own; other != 0; other &= other - 1 {
				p[bits.TrailingZeros8(other)%groupSize] = 0
			}
			for lane := range p {
				if p[lane] > maxPaths {
					scale[lane] = shrink
				}
			}
		}
		if s.scale = append(s.scale, scale); scale != ones {
			for i := range paths {
				for lane, factor := range scale {
					paths[i][lane] *= factor
				}
			}
		}
	}
	s.scale = append(s.scale, ones)
}

// shareCredit adds the dependencies of a group, whose first source has the given
// index in its batch.
func (s *lanes) shareCredit(g *group, first int) {
	last := len(g.ends) - 1
	for depth := last; depth > 0; depth-- {
		vertices, lanes, paths := s.level(g, depth)
		if depth == last {
			clear(s.credit[:len(vertices)])
		} else {
			farther, _, _ := s.level(g, depth+1)
			s.table.PassBack(s.credit, vertices, s.credit, farther)
		}
		scale := &s.scale[depth+1]
		for i, v := range vertices {
			var dependency float64
			sums, p, credit := s.credit[i], &paths[i], &s.credit[i]
			*credit = interval.Numbers{}
			for own := lanes[i]; own != 0; own &= own - 1 {
				lane := bits.TrailingZeros8(own) % groupSize
				onward := scale[lane] * sums[lane]
				credit[lane] = 1/p[lane] + onward
				dependency += p[lane] * onward
				if s.trace != nil {
					s.trace.set(first+lane, s.order[v], depth, scale[lane]*p[lane], credit[lane])
				}
			}
			s.add(s.order[v], dependency)
		}
	}
}
