package derive

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

func normalRows(n, columns int) [][]float64 {
	rng, values := rand.New(rand.NewPCG(3, 1)), make([]float64, n*columns)
	for i := range values {
		values[i] = rng.NormFloat64()
	}
	return rowsOf(values, columns)
}

// A sized derivation returns the memory of its result.
type sized func(Control) (bytes int64, err error)

func listBytes(l *pc.List, err error) (int64, error) {
	if err != nil {
		return 0, err
	}
	return l.Bytes(), nil
}

func graphBytes(g *weights.Graph, err error) (int64, error) {
	if err != nil {
		return 0, err
	}
	return g.List.Bytes() + g.Bytes(), nil
}

// sampled returns, by name, derivations on n vertices that take a sample.
func sampled(n int) map[string]sized {
	rng, all := rand.New(rand.NewPCG(3, 2)), map[string]sized{}
	for m, b := range map[Measure]Bound{
		Pearson:   {Min: 0.85, Max: 1},
		Euclidean: {Max: 1},
		Jaccard:   {Min: 0.7, Max: 1},
		Hamming:   {Max: 1}, // where most arcs have one weight, which takes no memory
	} {
		rows := normalRows(n, 9)
		if m == Euclidean {
			rows = normalRows(n, 4)
		} else if m != Pearson {
			for _, row := range rows {
				for k, x := range row {
					row[k] = float64(bit(x > 0))
				}
			}
		}
		t := tableOf(m, rows)
		all[string(m)] = func(c Control) (int64, error) { return listBytes(c.Relation(t, b)) }
		all["weighted "+string(m)] = func(c Control) (int64, error) { return graphBytes(c.WeightedRelation(t, b)) }
	}
	groups := membership.New(n, heavyTailed(rng, n, n/10, n/4))
	for m, b := range map[Measure]Bound{Shared: Unbounded, Jaccard: {Min: 0.25, Max: 1}} {
		all["groups by "+string(m)] = func(c Control) (int64, error) { return listBytes(c.Projection(groups, m, b)) }
		all["weighted groups by "+string(m)] = func(c Control) (int64, error) {
			return graphBytes(c.WeightedProjection(groups, m, b))
		}
	}
	return all
}

func TestASampleRefusesWhatIsFarTooLargeAndNothingThatFits(t *testing.T) {
	if testing.Short() {
		t.Skip("takes 4,100 rows for a second sample")
	}
	for name, derive := range sampled(4100) {
		need, err := derive(Control{})
		if _, limited := derive(Control{MaxBytes: need}); err != nil || limited != nil {
			t.Errorf("%s: the error is %v, and %v within the %d bytes that it takes", name, err, limited, need)
		}
		reports := 0
		_, err = derive(Control{MaxBytes: need / 8, Progress: func(int, int) { reports++ }})
		if !errors.Is(err, pc.ErrTooLarge) || reports > 0 {
			t.Errorf("%s: within an eighth of that, the error is %v after %d bands", name, err, reports)
		}
	}
}

func TestWeightsThatJustPassTheLimitAreRefused(t *testing.T) {
	for name, derive := range sampled(300) {
		need, _ := derive(Control{})
		if _, err := derive(Control{MaxBytes: need - 1}); strings.HasPrefix(name, "weighted") && !errors.Is(err, pc.ErrTooLarge) {
			t.Errorf("%s: a byte short of %d, the error is %v", name, need, err)
		}
	}
}

func TestASampleIsNotMisledByAFewLongRows(t *testing.T) {
	const n, long = 100_000, 10_000
	for share := 2; share < 20_000; share = share*3/2 + 1 {
		for first := range min(share, 20) {
			rowBytes := func(_, u int) int64 { return long * int64(bit(u%share == first)) }
			c := Control{Workers: 1, MaxBytes: long * int64(n/share+1)}
			run := c.start(0)
			if err := c.screen(run, n, eachRow(run, rowBytes)); err != nil {
				t.Fatalf("with one long row in %d: %v", share, err)
			}
		}
	}
}

func TestRowsAreRelatedInTwiceTheResultsMemory(t *testing.T) {
	if testing.Short() {
		t.Skip("compares 10⁸ pairs")
	}
	const n, columns = 8000, 9
	table := tableOf(Cosine, normalRows(n, columns))
	for _, least := range []float64{0.7, 0.5, 0, -0.7} { // sorted, bitset and switched rows
		var l *pc.List
		bytes := allocatedBy(func() { l, _ = Control{Workers: 2}.Relation(table, Bound{Min: least, Max: 1}) })
		if bytes > 2*l.Bytes() {
			t.Errorf("from %v up, %d bytes were allocated for a list of %d", least, bytes, l.Bytes())
		}
	}
}

// impatient is a context that is cancelled once it has been asked so often.
type impatient struct {
	context.Context
	cancel   context.CancelFunc
	asked    atomic.Int64
	patience int64
}

func newImpatient(patience int64) *impatient {
	ctx, cancel := context.WithCancel(context.Background())
	return &impatient{Context: ctx, cancel: cancel, patience: patience}
}

func (c *impatient) ask() context.Context {
	if c.asked.Add(1) > c.patience {
		c.cancel()
	}
	return c.Context
}

func (c *impatient) Done() <-chan struct{} { return c.ask().Done() }
func (c *impatient) Err() error            { return c.ask().Err() }

func TestACancelAtAnyStepGivesItsError(t *testing.T) {
	all := sampled(rounds(2100))
	groups := membership.New(500, heavyTailed(rand.New(rand.NewPCG(3, 3)), 500, 100, 200))
	all["degrees"] = func(c Control) (int64, error) {
		_, edges, err := c.Degrees(groups)
		return edges, err
	}
	for name, derive := range all {
		for patience := int64(0); ; patience = 3*patience + 1 {
			ctx := newImpatient(patience)
			_, err := derive(Control{Context: ctx, Workers: 2, MaxBytes: 20 << 20})
			if ctx.asked.Load() <= patience {
				break
			}
			if !errors.Is(err, context.Canceled) {
				t.Errorf("%s: cancelled at step %d, the error is %v", name, patience, err)
			}
		}
	}
}

func TestACancelIsSeenWhileRowsArePreparedAndWithinAWideTile(t *testing.T) {
	const n, columns = 4000, 50
	tall := tableOf(Hamming, normalRows(n, columns))
	bytes := allocatedBy(func() { _, _ = Control{Context: newImpatient(2)}.Relation(tall, Bound{}) })
	if bytes > 2*n*columns {
		t.Errorf("%d bytes were allocated for %d cells after an early cancel", bytes, n*columns)
	}

	const stretches = 40
	ctx := newImpatient(math.MaxInt64)
	r := newRelation(Control{Context: ctx}.start(0), tableOf(Hamming, normalRows(2, stretches*stretchDims)), Bound{})
	before := ctx.asked.Load()
	r.tile(&r.panels[0], &r.panels[0], new(bitset.Block), new([2]grid))
	if asked := ctx.asked.Load() - before; asked < stretches-1 {
		t.Errorf("a tile of %d stretches asked %d times", stretches, asked)
	}
}
