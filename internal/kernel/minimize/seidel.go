package minimize

import (
	"context"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Seidel searches the Seidel class of the symmetric list l. The result's Rows
// and Columns are one set.
func (s Search) Seidel(ctx context.Context, l *pc.List) (Result, error) {
	r := newRecord(ctx)
	s.seidel(r, l)
	return r.best, ctx.Err()
}

func (s Search) seidel(r *record, l *pc.List) {
	n := l.Order()
	p := &seidel{n: n, against: pc.NewSubset(l, bitset.New(n)), switched: bitset.New(n)}
	r.tryOwn(p, l)
	if r.done() {
		return
	}
	vertices := bitset.Full(n).Append(nil)
	if n > ExactLimit {
		r.trySamples(p, l, vertices, s)
	} else {
		r.try(p, subset(n, vertices, exactSeidel(r.ctx, patterns(l, vertices))))
		r.best.Proven = true
	}
}

type seidel struct {
	n        int
	against  *pc.Subset // holds switched
	switched bitset.Set
}

// degree returns u's degree in the current member.
func (p *seidel) degree(u int) int {
	if p.switched.Has(u) {
		return p.n - 1 - p.against.Distance(u)
	}
	return p.against.Distance(u)
}

func (p *seidel) descend(ctx context.Context, columns bitset.Set) int64 {
	copy(p.switched, columns)
	p.against.Reset(p.switched)
	var arcs int64
	for u := range p.n {
		arcs += int64(p.degree(u))
	}
	for sweep := 1; ; sweep++ {
		var gain int64
		for u := range p.n {
			if excess := 2*int64(p.degree(u)) - int64(p.n-1); excess > 0 {
				p.against.Flip(u)
				gain += 2 * excess
			}
		}
		if arcs -= gain; settled(ctx, sweep, arcs, gain) {
			return arcs
		}
	}
}

func (p *seidel) result() Result {
	degrees := make([]int32, p.n)
	for u := range degrees {
		degrees[u] = int32(p.degree(u))
	}
	switched := slices.Clone(p.switched)
	return Result{Rows: switched, Columns: switched, Proven: seidelIsMinimal(degrees)}
}
