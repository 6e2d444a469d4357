package switching

import (
	"cmp"
	"context"
	"fmt"

	"github.com/switchgraph/switchgraph/internal/kernel/minimize"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/pclist"
)

// The default and the greatest value of [Options.Effort].
const (
	DefaultEffort = 4
	MaxEffort     = 20
)

// Options controls the search of the Seidel, Gale-Berlekamp and bipartite
// classes. Its methods mirror the functions of the same names, and take a
// context too: once that is done they stop and return its error. The zero value
// behaves as the functions do. On a large list, a pass that was under way when the
// context ended may go on in the background for a while.
type Options struct {
	// Seed seeds the search. One list, seed and effort always give one result.
	Seed uint64

	// Effort is from 1 to MaxEffort, or zero for DefaultEffort. The search tries
	// every way to switch a sample of that many rows, so each step up adds as much
	// work as all those before it. With one seed, more effort is never worse.
	Effort int
}

// Minimum is the smallest member of a class that was found.
type Minimum struct {
	// Switch turns the graph into that member. Its sets are in ascending order.
	Switch Switch

	// Stored and Bytes measure the list that Switch.Encode returns. Stored is thus
	// the member's number of arcs, which is twice its edges if it is undirected.
	Stored, Bytes int64

	// Proven is whether no member of the class is smaller. If it is false, the
	// member may still be the smallest.
	Proven bool
}

// Minimize finds a member of l's class with few arcs. It builds no such list, so
// it needs O(n+m̃) memory however large the members are. It is an error if c does
// not apply to l.
//
// For [Out] and [In] the result is the minimum, in O(n+m̃) time.
//
// For the other classes, the minimum is NP-hard to find. It is enumerated up to
// 24 vertices, or 24 on the smaller side of a bipartite graph, in up to 64 MiB
// more. Past that, a randomized search of O((n+m̃) log n) time comes, in
// expectation, within three times the minimum for [Seidel] and twice for the
// others. It stops at once at a member whose degrees prove it minimal, which any
// member does whose rows and columns are all less than an eighth full.
//
// The result has no more arcs than l's graph, and no more than l has entries if
// l is already stored through this class. [GaleBerlekamp] is no worse than the
// classes that it holds: Out, In and Seidel.
func Minimize(l *pclist.List, c Class) (Minimum, error) {
	return Options{}.Minimize(context.Background(), l, c)
}

// Minimize is [Minimize] with options.
func (o Options) Minimize(ctx context.Context, l *pclist.List, c Class) (Minimum, error) {
	if o.Effort < 0 || o.Effort > MaxEffort {
		return Minimum{}, fmt.Errorf("switching: effort %d is outside 1..%d", o.Effort, MaxEffort)
	}
	if err := ctx.Err(); err != nil {
		return Minimum{}, err
	}
	list := (*pc.List)(l)
	return await(ctx, list, func() (Minimum, error) { return o.minimize(ctx, list, c) })
}

// await is [parallel.Await] for passes over l.
func await[T any](ctx context.Context, l *pc.List, work func() (T, error)) (T, error) {
	return parallel.Await(parallel.Start(ctx, 1, 0, nil), l.Extent(), work)
}

func (o Options) minimize(ctx context.Context, list *pc.List, c Class) (Minimum, error) {
	m, err := c.identity(list)
	if err != nil {
		return Minimum{}, err
	}
	search := minimize.Search{Seed: o.Seed, Effort: cmp.Or(o.Effort, DefaultEffort)}
	found := minimize.Result{Rows: m.rows, Columns: m.columns, Proven: true}
	switch c.kind {
	case out:
		for u := range m.n {
			if list.Degree(u) > (m.n-1)/2 {
				found.Rows.Add(u)
			}
		}
	case in:
		for v, degree := range list.InDegrees() {
			if int(degree) > (m.n-1)/2 {
				found.Columns.Add(v)
			}
		}
	case seidel:
		found, err = search.Seidel(ctx, list)
	case galeBerlekamp:
		found, err = search.GaleBerlekamp(ctx, list)
	case bipartite:
		if found, err = search.Bipartite(ctx, list, m.left); err == nil {
			found.Rows.Or(found.Columns)
			found.Columns = found.Rows
		}
	}
	if err != nil {
		return Minimum{}, err
	}
	m.rows, m.columns = found.Rows, found.Columns
	plan := list.Plan(m.templates())
	return Minimum{Switch: m.export(), Stored: plan.Stored, Bytes: plan.Bytes, Proven: found.Proven}, nil
}
