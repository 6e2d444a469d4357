package adapter

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/internal/kernel/derive"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// ErrResultTooLarge reports a graph past [Deriver.MaxResultBytes]. It is the same
// value as algorithms.ErrResultTooLarge.
var ErrResultTooLarge = pc.ErrTooLarge

// Deriver controls the constructors that derive a graph's edges. Its methods
// mirror the functions of the same names, and take a context too: once that is
// done they stop and return its error. The zero value behaves as the functions
// do. Results do not depend on the number of workers.
type Deriver struct {
	// Workers bounds the goroutines that do the work. Zero or less means
	// runtime.GOMAXPROCS.
	Workers int

	// Progress, if not nil, is told that done of total units of work are
	// finished. Calls do not overlap, done never falls, and the last call of a
	// run that succeeds has done equal to total.
	Progress func(done, total int)

	// MaxResultBytes, if positive, bounds the memory of the graph's rows and
	// weights. A larger graph is refused with [ErrResultTooLarge] before they are
	// allocated. From groups or rows, a sample of the nodes refuses it at the
	// start, unless it is close to the limit.
	MaxResultBytes int64
}

// UndirectedFromGroups returns the graph on the IDs 0..n-1 that joins two nodes
// if they are together in at least atLeast groups: the projection of a bipartite
// graph on one side. A group may list its members in any order, and more than
// once. It is an error if a member is outside 0..n-1, or atLeast is not positive.
//
// The largest groups become templates if that halves the memory, and their edges
// are then never listed. A node costs at most the sizes of its groups, and at
// most O(atLeast·n/64) for each of them. It uses all cores, and holds the result,
// a few words for each membership, and O(n) for each core.
func UndirectedFromGroups(n int, groups [][]int, atLeast int, options ...Option) (*Undirected, error) {
	return Deriver{}.UndirectedFromGroups(context.Background(), n, groups, atLeast, options...)
}

// UndirectedFromGroups is the function [UndirectedFromGroups] under d and ctx.
func (d Deriver) UndirectedFromGroups(ctx context.Context, n int, groups [][]int, atLeast int, options ...Option) (*Undirected, error) {
	narrow, err := checkedGroups(n, groups)
	if err != nil {
		return nil, err
	}
	if atLeast < 1 {
		return nil, fmt.Errorf("adapter: nodes must share at least 1 group, and not %d", atLeast)
	}
	l, err := d.control(ctx).Project(n, narrow, atLeast, len(groups))
	return fromDerivation(ctx, l, err, options)
}

// UndirectedFromPairs returns the graph on the IDs 0..n-1 that joins u and v if
// adjacent(u, v), stored as [Option] describes. It calls adjacent once for each
// u < v, in no fixed order and from all cores at once, so adjacent must be safe
// for concurrent use. It is an error if n is negative or more than a pc-list
// holds.
//
// Until the result is made it also holds the answers, which take up to about
// half as much memory again, and a bit for each 4096 pairs.
func UndirectedFromPairs(n int, adjacent func(u, v int) bool, options ...Option) (*Undirected, error) {
	return Deriver{}.UndirectedFromPairs(context.Background(), n, adjacent, options...)
}

// UndirectedFromPairs is the function [UndirectedFromPairs] under d and ctx.
func (d Deriver) UndirectedFromPairs(ctx context.Context, n int, adjacent func(u, v int) bool, options ...Option) (*Undirected, error) {
	if err := checkConstructedOrder(n); err != nil {
		return nil, err
	}
	l, err := d.control(ctx).Pairs(n, adjacent)
	return fromDerivation(ctx, l, err, options)
}

// UndirectedFromRows returns the graph with a node for each row of m, whose ID is
// the row's index, that joins two rows if their measure is within bound. It is
// stored as [Option] describes. It is an error, which names the row, if a row has
// a NaN or an infinity, or is one for which the measure is not defined.
//
// A measure that only rounding parts from an end of the bound counts as on it, so
// that 0.1 and 0.4 are within 0.3 of each other. The allowance is 1e-13 for
// [Pearson], [Spearman] and [Cosine], and 1e-10 km for [Haversine]. For [Euclidean]
// it is two units in the last place of each value that differs, leaving out columns
// in which both are integers; unless that is none, it is at least two such units of
// the distance. [Jaccard] and [Hamming] need no allowance.
//
// With n rows and d columns it takes O(n²d) time, on all cores and with vector
// instructions; Jaccard takes 64 columns at a step. In up to 8 columns, for any
// measure but Hamming, it skips 64×64 at a time the pairs that are too far apart to
// be joined. It holds what [UndirectedFromPairs] does, and for each cell a bit with
// Jaccard and else 4 bytes. That is 12 with Spearman, or if m is no
// [mat.RawRowViewer].
func UndirectedFromRows(m mat.Matrix, measure Measure, bound Bound, options ...Option) (*Undirected, error) {
	return Deriver{}.UndirectedFromRows(context.Background(), m, measure, bound, options...)
}

// UndirectedFromRows is the function [UndirectedFromRows] under d and ctx.
func (d Deriver) UndirectedFromRows(ctx context.Context, m mat.Matrix, measure Measure, bound Bound, options ...Option) (*Undirected, error) {
	rows, err := checkedRows(ctx, m, measure, bound)
	if err != nil {
		return nil, err
	}
	l, err := d.control(ctx).Relation(rows, bound.weights)
	return fromDerivation(ctx, l, err, options)
}

// WeightedUndirectedFromRows is [UndirectedFromRows] in which each edge weighs the
// measure of its two rows. A correlation keeps its sign, also under [Bound.Abs], and
// a measure that counts as on an end of the bound weighs just that. Weight gives 0
// for one node, and +Inf for two that no edge joins.
//
// Each edge takes O(d) more time, and the memory that [WeightedDirected] states for
// two arcs.
func WeightedUndirectedFromRows(m mat.Matrix, measure Measure, bound Bound, options ...Option) (*WeightedUndirected, error) {
	return Deriver{}.WeightedUndirectedFromRows(context.Background(), m, measure, bound, options...)
}

// WeightedUndirectedFromRows is the function [WeightedUndirectedFromRows] under d
// and ctx.
func (d Deriver) WeightedUndirectedFromRows(ctx context.Context, m mat.Matrix, measure Measure, bound Bound, options ...Option) (*WeightedUndirected, error) {
	rows, err := checkedRows(ctx, m, measure, bound)
	if err != nil {
		return nil, err
	}
	w, err := d.control(ctx).WeightedRelation(rows, bound.weights)
	if err := derivationError(ctx, err); err != nil {
		return nil, err
	}
	w = w.On(searchedForm(w.List, options), true)
	return &WeightedUndirected{weighted: newWeighted(w, numbering.Consecutive(0, rows.Len()), 0, math.Inf(1))}, nil
}

// checkedRows returns what measure needs of m, unless an argument is at fault.
func checkedRows(ctx context.Context, m mat.Matrix, measure Measure, bound Bound) (*derive.Rows, error) {
	n, columns := m.Dims()
	if err := cmp.Or(checkConstructedOrder(n), bound.check()); err != nil {
		return nil, err
	}
	rows, err := derive.NewRows(derive.Measure(measure), columns)
	if err != nil {
		return nil, fmt.Errorf("adapter: %w", err)
	}
	rows.Grow(n)
	var cells []float64
	for u := range n {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if dense, ok := m.(mat.RawRowViewer); ok {
			err = rows.Borrow(dense.RawRowView(u))
		} else {
			cells = mat.Row(cells, u, m)
			err = rows.Add(cells)
		}
		if err != nil {
			return nil, fmt.Errorf("adapter: %s is undefined for row %d, which %w", measure, u, err)
		}
	}
	return rows, nil
}

func (d Deriver) control(ctx context.Context) derive.Control {
	return derive.Control{Context: ctx, Workers: d.Workers, Progress: d.Progress, MaxBytes: d.MaxResultBytes}
}

// fromDerivation returns the outcome of a derivation as a constructor's.
func fromDerivation(ctx context.Context, l *pc.List, err error, options []Option) (*Undirected, error) {
	if err := derivationError(ctx, err); err != nil {
		return nil, err
	}
	return undirectedForm(l, options)
}

func derivationError(ctx context.Context, err error) error {
	if err != nil && ctx.Err() == nil {
		return fmt.Errorf("adapter: %w", err)
	}
	return ctx.Err()
}
