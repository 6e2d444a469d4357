package switching

import (
	"cmp"
	"context"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/pclist"
)

// Report says how much a graph gains from switching.
type Report struct {
	// Arcs is m, and PlainBytes is the size of a list that stores those arcs with
	// nothing switched.
	Arcs, PlainBytes int64

	// Minima has the result for each class, in the order they were given.
	Minima []Minimum
}

// Best returns the first of the minima with the fewest entries. It panics if
// there are none, which [Gains] never returns.
func (r Report) Best() Minimum {
	return slices.MinFunc(r.Minima, func(a, b Minimum) int { return cmp.Compare(a.Stored, b.Stored) })
}

// Gains runs [Minimize] for each of the classes, at that function's cost and
// with its errors. No classes means [Out], [In], [Seidel] if l is symmetric, and
// [GaleBerlekamp].
func Gains(l *pclist.List, classes ...Class) (Report, error) {
	return Options{}.Gains(context.Background(), l, classes...)
}

// Gains is [Gains] with options.
func (o Options) Gains(ctx context.Context, l *pclist.List, classes ...Class) (Report, error) {
	if len(classes) == 0 {
		classes = []Class{Out, In, GaleBerlekamp}
		if l.Symmetric() {
			classes = []Class{Out, In, Seidel, GaleBerlekamp}
		}
	}
	plain := (*pc.List)(l).Plan([]bitset.Set{bitset.New(l.Order())}, make([]uint8, l.Order()))
	r := Report{Arcs: l.Size(), PlainBytes: plain.Bytes}
	for _, c := range classes {
		found, err := o.Minimize(ctx, l, c)
		if err != nil {
			return Report{}, err
		}
		r.Minima = append(r.Minima, found)
	}
	return r, nil
}

// Compress returns l's own graph, stored through the best of the classes, and
// that class's minimum. It is [Gains], [Report.Best] and [Switch.Encode], with
// their costs and errors.
//
// If l is stored through none of the classes, the result can be larger than l.
func Compress(l *pclist.List, classes ...Class) (*pclist.List, Minimum, error) {
	return Options{}.Compress(context.Background(), l, classes...)
}

// Compress is [Compress] with options.
func (o Options) Compress(ctx context.Context, l *pclist.List, classes ...Class) (*pclist.List, Minimum, error) {
	r, err := o.Gains(ctx, l, classes...)
	if err != nil {
		return nil, Minimum{}, err
	}
	best := r.Best()
	encoded, err := await(ctx, (*pc.List)(l), func() (*pclist.List, error) { return best.Switch.Encode(l) })
	if err != nil {
		return nil, Minimum{}, err
	}
	return encoded, best, nil
}
