package leiden

import "github.com/switchgraph/switchgraph/internal/weights"

// A search has at most so many drafts, passes, and sweeps in a row.
const (
	maxDrafts = 8
	maxPasses = 6
	maxSweeps = 32
)

// Stages is the units of progress in [Communities].
const Stages = maxDrafts + maxPasses

// Each stage ends at a sweep, or a pass, that adds no more modularity than this.
const (
	groupGain     = 3e-2
	draftGain     = 2e-3
	sweepGain     = 1e-4
	passGain      = 3e-4
	quickPassGain = 2e-3
)

// recipe multiplies the resolution at which a draft forms its groups, and that at
// which it first joins them. Finer and coarser starts settle in different ways, and
// each of these is the best on some real graphs.
type recipe struct{ group, join float64 }

var usual, fine, coarse = recipe{1.5, 1}, recipe{2.5, 1.25}, recipe{1.2, 0.9}

// plan is how much a search spends on a graph. It depends on the graph alone, so that any
// number of workers give one result.
type plan struct {
	drafts   int
	recipes  []recipe // of the first drafts; the others are plain passes from singletons
	passGain float64
	room     int64 // the most bytes that the rows of a merged level may take
	stretch  int   // the most consecutive nodes that a sweep takes in a row
}

// thorough returns the plan for rows of so many entries. A dense graph gets three drafts,
// since its few large communities are settled by the first moves. A large sparse one gets
// one, and a small graph more, as they cost little.
func thorough(n int, entries int64) plan {
	const spare, nodeCost = 1 << 19, 32 // in entries
	drafts := min(1+(5*entries/2+spare)/max(entries+nodeCost*int64(n), 1), maxDrafts)
	return plan{drafts: int(drafts), recipes: []recipe{usual, fine, coarse}, passGain: passGain}
}

// quick returns the plan for a graph whose sweeps are slow, because its rows cannot be
// counted by words. It takes half the time, for some 0.0003 of modularity.
func quick(r recipe) plan { return plan{drafts: 1, recipes: []recipe{r}, passGain: quickPassGain} }

func planForList(g *weights.Graph) plan {
	const (
		manyWeights, longRow = 1 << 20, 64
		spareBytes           = 2 << 20
	)
	n, exceptions := g.List.Order(), g.Exceptions.Size()
	p := thorough(n, g.UsualArcs().Stored()+exceptions)
	if exceptions >= max(manyWeights, longRow*int64(n)) {
		p = quick(fine)
	}
	// Each draft holds two levels at a time, and the collector may double that.
	p.room = spareBytes + 3*(g.List.Bytes()+g.Bytes())/2/int64(p.drafts)
	return p
}

// planForTable does not start from fine groups, as those make long rosters.
func planForTable(n, memberships int) plan {
	const manyMemberships, stretch = 1 << 16, 32
	if memberships >= manyMemberships {
		p := quick(usual)
		p.stretch = stretch
		return p
	}
	return thorough(n, int64(memberships))
}
