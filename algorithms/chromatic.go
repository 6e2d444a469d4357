package algorithms

import (
	"context"
	"maps"
	"slices"
	"time"

	"gonum.org/v1/gonum/graph"
	gonumcoloring "gonum.org/v1/gonum/graph/coloring"

	"github.com/switchgraph/switchgraph/internal/kernel/chromatic"
	"github.com/switchgraph/switchgraph/internal/numbering"
)

// ColoringSearch is the seed and the budget of a search for a colouring with few
// colours. The zero value searches for a few seconds.
type ColoringSearch struct {
	// Seed picks the random choices. Unless Time ends the search, the result
	// depends only on Seed, Effort, the partial colouring, and the graph as it is
	// stored.
	Seed uint64

	// Effort is the number of rounds. A round is a fixed amount of work, less on a
	// graph of under 300 nodes. Zero or less means [DefaultColoringEffort], or no
	// limit if Time is set.
	Effort int

	// Time, if positive, ends the search after about that long. The first
	// colouring is always finished.
	Time time.Duration
}

// DefaultColoringEffort is the Effort of a [ColoringSearch] that sets no budget.
const DefaultColoringEffort = 32

// Coloring is a colouring, and what is known of the fewest colours possible.
type Coloring struct {
	// Count is the number of colours, and Colors maps every node ID to its own.
	Count  int
	Colors map[int64]int

	// Clique is the largest clique found, in ascending order of ID.
	Clique []graph.Node

	// Bound is a number of colours that every colouring needs, if it agrees with
	// the partial one. It is the size of Clique, unless the partial colouring has
	// more colours or an exhaustive search has shown that more are needed.
	Bound int
}

// Proven reports whether Count is known to be the fewest colours possible.
func (c Coloring) Proven() bool { return c.Count == c.Bound }

// SearchColoring returns the colouring of g with the fewest colours that a randomized
// search finds within its budget. It starts from [Dsatur]'s, and ends early once the
// result is proven.
//
// The nodes in partial, which may be nil and is not changed, keep their colours; if
// they cannot, the error is [ErrInvalidPartialColoring]. The other nodes take those
// colours, and as few as they can of the other integers from 0 up.
//
// Iterated greedy, tabu search, memetic search and branch and bound run side by side,
// on up to four cores, and [LargeClique]'s search takes turns with them. The start
// takes O((n+m̃) log n) time. Beyond what the search for a clique takes, the memory is
// O(n+m̃) and at most three tables of 8 MiB, so a large graph is never expanded.
func SearchColoring(g graph.Undirected, partial map[int64]int, search ColoringSearch) (Coloring, error) {
	return Options{}.SearchColoring(context.Background(), g, partial, search)
}

// SearchColoring is [SearchColoring] with options. If ctx ends the search, the best
// colouring so far comes with the error. If that is before [Dsatur]'s is finished, the
// colouring is proper, but may have far more colours. Progress counts rounds, or
// milliseconds if only Time limits the search.
func (o Options) SearchColoring(ctx context.Context, g graph.Undirected, partial map[int64]int, search ColoringSearch) (Coloring, error) {
	b := newBudget(search.Effort, search.Time, DefaultColoringEffort)
	list, index, err := o.indexedToSearch(ctx, g)
	if err != nil {
		return Coloring{}, err
	}
	given := slices.Compact(slices.Sorted(maps.Values(partial)))
	pin := slices.Repeat([]int32{chromatic.None}, list.Order())
	for id, color := range partial {
		v, ok := index.Vertex(id)
		if !ok {
			return Coloring{}, ErrInvalidPartialColoring
		}
		place, _ := slices.BinarySearch(given, color)
		pin[v] = int32(place)
	}
	s, ok := chromatic.NewSearch(list, o.start(ctx, 0), pin, search.Seed)
	if !ok {
		return Coloring{}, ErrInvalidPartialColoring
	}
	defer s.Close()
	err = o.improve(ctx, b, s)
	return coloringOf(s, index, given), err
}

// Terminator ends a search, as a [context.Context] does. It is gonum's own type.
type Terminator = gonumcoloring.Terminator

// DsaturExact returns the chromatic number of g, and a colouring by node ID with the
// colours 0..k-1, as [gonum.org/v1/gonum/graph/coloring.DsaturExact] does. If term,
// which may be nil, ends the search before the proof, its error comes with the best
// colouring so far. A graph without nodes gives 0, nil, nil.
//
// It is [SearchColoring] without a budget, and with most of the work given to
// Brélaz's branch and bound. That can take exponential time.
func DsaturExact(term Terminator, g graph.Undirected) (k int, colors map[int64]int, err error) {
	list, index := indexedUndirected(g)
	if list.Order() == 0 {
		return 0, nil, nil
	}
	ctx := context.Background()
	if term != nil {
		ctx = terminated{ctx, term.Done()}
	}
	s := chromatic.NewExactSearch(list, Options{}.start(ctx, 0))
	defer s.Close()
	_ = Options{}.improve(ctx, newBudget(endless, 0, 0), s) // term has the reason
	c := coloringOf(s, index, nil)
	if !c.Proven() && term != nil {
		err = term.Err()
	}
	return c.Count, c.Colors, err
}

// terminated is a context that ends with a Terminator's channel. It keeps the
// Terminator itself, which need not be safe for concurrent use, from the workers.
type terminated struct {
	context.Context
	done <-chan struct{}
}

func (t terminated) Done() <-chan struct{} { return t.done }

func (t terminated) Err() error {
	select {
	case <-t.done:
		return context.Canceled
	default:
		return nil
	}
}

// coloringOf returns the best of s, whose first colours stand for the given ones,
// which ascend.
func coloringOf(s *chromatic.Search, index *numbering.Index, given []int) Coloring {
	best := s.Best()
	c := Coloring{Colors: make(map[int64]int, len(best)), Clique: selectNodes(index, s.Clique().Has)}
	c.Count, c.Bound = s.Standing()
	names := slices.Clone(given)
	for color := 0; len(names) < c.Count; color++ {
		if _, taken := slices.BinarySearch(given, color); !taken {
			names = append(names, color)
		}
	}
	for v, color := range best {
		c.Colors[index.ID(v)] = names[color]
	}
	return c
}
