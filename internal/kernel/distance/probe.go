package distance

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Typical describes the searches from some sources, by those from a few of them.
type Typical struct {
	// Depth, Vertices and Entries are the means of the greatest distance, of the
	// vertices reached, and of the entries in their rows.
	Depth, Vertices, Entries float64
	// Steps is the mean cost of a search, as the interval view counts it.
	Steps float64

	searches []*search.BFS // from those few
}

// Probe searches l from a few of the sources, of which there must be some. They are
// evenly spaced by the length of their rows, so that many small components do not
// hide a dense one.
func Probe(l *pc.List, run *parallel.Run, sources []int32) (t Typical) {
	const most, sourcesEach, vertexSteps, entrySteps = 4, 512, 15, 2
	count, total := int64(min(most, 1+len(sources)/sourcesEach)), int64(0)
	for _, v := range sources {
		total += int64(1 + l.RowLen(int(v)))
	}
	var chosen []int32
	passed := total / 2
	for _, v := range sources {
		if passed += count * int64(1+l.RowLen(int(v))); passed >= total {
			chosen, passed = append(chosen, v), passed-total
		}
	}

	searches := make([]*search.BFS, len(chosen))
	err := run.For(len(chosen), func(_, i int) {
		searches[i] = search.NewBFS(l)
		searches[i].From(chosen[i])
	})
	if err != nil {
		return t // the caller's own work will see it too
	}
	t.searches = searches
	share := 1 / float64(len(chosen))
	for _, bfs := range searches {
		t.Depth += share * float64(bfs.Depth())
		t.Vertices += share * float64(len(bfs.Order))
		for _, v := range bfs.Order {
			entries := l.RowLen(int(v))
			t.Entries += share * float64(entries)
			t.Steps += share * float64(vertexSteps+min(entrySteps*entries, bitset.Words(l.Order())))
		}
	}
	return t
}

// Reads returns about how many times a [Sweep] reads the rows of its view. A row
// is read until all lanes have reached it, which is for two thirds of the levels.
func (t Typical) Reads() float64 { return 1 + t.Depth*2/3 }

// entrySweepSteps returns a source's share of an entrySweep of n vertices, which
// passes over all of them at each level, and has a vertex in up to 8 fronts.
func (t Typical) entrySweepSteps(n int) float64 {
	const passSteps, vertexSteps, entrySteps = 4, 30, 3
	return (t.Depth*passSteps*float64(n) + min(t.Depth/2, 8)*(vertexSteps*t.Vertices+entrySteps*t.Entries)) / lanes
}
