package leiden

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/ctxtest"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// sample is a lowest level, and its weights by a way that shares nothing with it.
type sample struct {
	level  *Level
	weight func(u, v int) float64
}

func samples(n int) map[string]sample {
	ofList := func(l *pc.List, weight func(u, v int) float64) sample {
		return sample{OfList(weights.FromFunc(l, l.Symmetric(), weight), nil), func(u, v int) float64 {
			if l.HasEdge(u, v) {
				return weight(u, v)
			}
			return 0
		}}
	}
	rng, groups := rand.New(rand.NewPCG(1, 1)), make([][]int32, 40)
	for g := range groups {
		for range n / (1 + g) {
			groups[g] = append(groups[g], int32(rng.IntN(n)))
		}
	}
	table, one := membership.New(n, groups), func(_, _ int) float64 { return 1 }
	return map[string]sample{
		"bitsets":   ofList(family.Density(n, 0.5, 1), one),
		"templates": ofList(family.GaleBerlekamp(n, 2*n, 1), one),
		"weights":   ofList(family.Density(n, 0.5, 1), func(u, v int) float64 { return float64((u + v) % 7) }),
		"table":     {OfTable(table), func(u, v int) float64 { return float64(table.Shared(u, v)) }},
	}
}

func scattered(n, blocks int, rng *rand.Rand) Partition {
	label := make([]int32, n)
	for u := range label {
		label[u] = int32(rng.IntN(blocks))
	}
	return byLabel(label)
}

// Without room a list is merged into a bundle, and the large groups have long rosters.
func TestEveryKindOfRowsKeepsExactLinksAsNodesMove(t *testing.T) {
	const n = 300
	moves := 300
	if testing.Short() {
		moves = 20
	}
	for name, c := range samples(n) {
		for _, room := range []int64{0, math.MaxInt64} {
			rng := rand.New(rand.NewPCG(1, 2))
			first := scattered(n, 200, rng)
			second := scattered(first.Blocks, 90, rng)
			g := c.level.merge(first, room, unending()).merge(second, room, unending())
			if _, bundled := g.rows.(*bundle); bundled != (room == 0 && name != "table") {
				t.Fatalf("%s in %d bytes: the rows are a %T", name, room, g.rows)
			}
			node := first.then(second).Block
			clusters := search{1, rng, plan{}, unending()}.newClusters(g, scattered(g.n, 40, rng), 1)
			clusters.focus(pc.Ascending(g.n), false)
			for range moves {
				u, to := int32(rng.IntN(g.n)), int32(rng.IntN(1+rng.IntN(40)))
				want := make([]float64, g.n)
				for a := range n {
					for b := 0; b < n && node[a] == u; b++ {
						if node[b] != u {
							want[clusters.label[node[b]]] += (c.weight(a, b) + c.weight(b, a)) * float64(len(g.sides)) / 2
						}
					}
				}
				clusters.lift(u)
				for _, cluster := range append(slices.Clone(clusters.links.touched), clusters.label[u]) {
					if link, _ := clusters.gain(u, cluster); clusters.size[cluster] > 0 && !(math.Abs(link-want[cluster]/g.scale) < 1e-9) {
						t.Fatalf("%s in %d bytes: node %d has the link %v to %d, want %v", name, room, u, link*g.scale, cluster, want[cluster])
					}
				}
				clusters.put(u, to)
			}
			got, want := g.Modularity(Singletons(g.n).Members(), 1), c.level.Modularity(first.then(second).Members(), 1)
			if !(math.Abs(got-want) < 1e-12) {
				t.Errorf("%s in %d bytes: the merged level has the modularity %v, want %v", name, room, got, want)
			}
		}
	}
}

func TestCommunitiesStopWhereverTheyAreCancelled(t *testing.T) {
	n, tries := 600, 20
	if testing.Short() {
		n, tries = 200, 3
	}
	for name, c := range samples(n) {
		c.level.plan.drafts, c.level.plan.room = 1, 20_000
		run := func(endAt int) (looks int, err error) {
			ctx := &ctxtest.Counting{Context: t.Context(), EndAt: endAt, With: context.Canceled}
			_, err = Communities(c.level, 1, rand.New(rand.NewPCG(1, 0)), parallel.Start(ctx, 1, Stages, nil))
			return ctx.Looks, err
		}
		all, _ := run(math.MaxInt)
		for endAt := 1; endAt <= all; endAt += 1 + all/tries {
			if looks, err := run(endAt); !errors.Is(err, context.Canceled) || looks > endAt+12 {
				t.Errorf("%s, cancelled at look %d of %d: got %v after %d", name, endAt, all, err, looks)
			}
		}
	}
}

func TestAMergeLooksAtItsContextAsItReads(t *testing.T) {
	l := family.Density(1000, 0.5, 1)
	g, ctx := OfList(weights.Uniform(l, true, 1), nil), &ctxtest.Counting{Context: t.Context(), EndAt: math.MaxInt}
	g.merge(scattered(g.n, 2, rand.New(rand.NewPCG(1, 0))), math.MaxInt64, parallel.Start(ctx, 1, 0, nil))
	if want := int(l.Size() / (2 * stepsPerLook)); ctx.Looks < want {
		t.Errorf("it looked %d times, want at least %d", ctx.Looks, want)
	}
}
