package adapter

import (
	"context"
	"fmt"

	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/internal/kernel/derive"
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

	// MaxResultBytes, if positive, bounds the memory of the graph's rows. A
	// larger graph is refused with [ErrResultTooLarge] as soon as that is known,
	// and before its rows are allocated.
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
// Until the result is made it also holds the answers, which take about as much
// memory again, and a bit for each 4096 pairs.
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
// [Pearson] and [Cosine] and 1e-10 km for [Haversine]. For [Euclidean] it is two
// units in the last place of each value that differs, and none for integers.
//
// With n rows and d columns it takes O(n²d) time, on all cores and with vector
// instructions. In up to 8 columns, for any measure but [Hamming], it skips 64×64
// at a time the pairs that are too far apart to be joined. It holds what
// [UndirectedFromPairs] does, and a copy or two of m.
func UndirectedFromRows(m mat.Matrix, measure Measure, bound Bound, options ...Option) (*Undirected, error) {
	return Deriver{}.UndirectedFromRows(context.Background(), m, measure, bound, options...)
}

// UndirectedFromRows is the function [UndirectedFromRows] under d and ctx.
func (d Deriver) UndirectedFromRows(ctx context.Context, m mat.Matrix, measure Measure, bound Bound, options ...Option) (*Undirected, error) {
	n, columns := m.Dims()
	if err := checkConstructedOrder(n); err != nil {
		return nil, err
	}
	if err := bound.check(); err != nil {
		return nil, err
	}
	if err := derive.Measure(measure).CheckWidth(columns); err != nil {
		return nil, fmt.Errorf("adapter: %w", err)
	}
	rows := make([][]float64, n)
	for u := range rows {
		if dense, ok := m.(mat.RawRowViewer); ok {
			rows[u] = dense.RawRowView(u)
		} else {
			rows[u] = mat.Row(nil, u, m)
		}
		if err := derive.Measure(measure).CheckRow(rows[u]); err != nil {
			return nil, fmt.Errorf("adapter: %s is undefined for row %d, which %w", measure, u, err)
		}
	}
	l, err := d.control(ctx).Relate(rows, columns, derive.Measure(measure), bound.weights)
	return fromDerivation(ctx, l, err, options)
}

func (d Deriver) control(ctx context.Context) derive.Control {
	return derive.Control{Context: ctx, Workers: d.Workers, Progress: d.Progress, MaxBytes: d.MaxResultBytes}
}

// fromDerivation returns the outcome of a derivation as a constructor's.
func fromDerivation(ctx context.Context, l *pc.List, err error, options []Option) (*Undirected, error) {
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		return nil, fmt.Errorf("adapter: %w", err)
	}
	return undirectedForm(l, options)
}
