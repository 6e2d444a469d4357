package distance

import (
	"maps"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/kernel/search"
)

// guidedDepth is the least depth of a search at which landmarks help. In a shallower
// graph, a late start only adds a level.
const guidedDepth = 6

// landmarks holds the distances from a few vertices of a symmetric list.
//
// A sweep reads a row at each level that some lane has the vertex in, so it is quickest
// if the lanes come to each vertex together. The landmarks stand for all the vertices:
// sources share a sweep if their distances to the landmarks differ by about a constant,
// and the remote ones start that much earlier. On airports within 1,200 km, that saves
// a third of the readings.
type landmarks struct {
	remoteness []float32   // by vertex, the mean of its distances
	leads      [][]float32 // by landmark and vertex, the distance less that mean
}

// newLandmarks takes the distances from searches of n vertices. They are 0 where there
// is no path.
func newLandmarks(n int, searches []*search.BFS) *landmarks {
	m := &landmarks{remoteness: make([]float32, n)}
	for _, bfs := range searches {
		distance := make([]float32, n)
		for d := range bfs.Ends {
			for _, v := range bfs.Level(d) {
				distance[v] = float32(d)
				m.remoteness[v] += float32(d) / float32(len(searches))
			}
		}
		m.leads = append(m.leads, distance)
	}
	for _, lead := range m.leads {
		for v, mean := range m.remoteness {
			lead[v] -= mean
		}
	}
	return m
}

// starts returns the level, a multiple of hop, at which each source is to start.
func (m *landmarks) starts(sources []int32, hop int) (levels [Lanes]int32) {
	var most float32
	for _, v := range sources {
		most = max(most, m.remoteness[v])
	}
	for lane, v := range sources {
		hops := math.Round(float64(most-m.remoteness[v]) / float64(hop))
		levels[lane] = int32(hop * int(hops))
	}
	return levels
}

// group orders the sources so that each [Lanes] of them suit one sweep. It halves them
// by the landmark that tells them apart most, and otherwise keeps their order.
func (m *landmarks) group(sources []int32) {
	if len(sources) <= Lanes {
		return
	}
	var widest []float32
	most := math.Inf(-1)
	for _, lead := range m.leads {
		var sum, squares float64
		for _, v := range sources {
			sum, squares = sum+float64(lead[v]), squares+float64(lead[v]*lead[v])
		}
		if spread := squares - sum*sum/float64(len(sources)); spread > most {
			widest, most = lead, spread
		}
	}
	byLead := map[float32][]int32{}
	for _, v := range sources {
		byLead[widest[v]] = append(byLead[widest[v]], v)
	}
	sorted := sources[:0]
	for _, lead := range slices.Sorted(maps.Keys(byLead)) {
		sorted = append(sorted, byLead[lead]...)
	}
	half := (len(sources) + Lanes - 1) / Lanes / 2 * Lanes
	m.group(sources[:half])
	m.group(sources[half:])
}
