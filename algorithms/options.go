package algorithms

import (
	"context"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/sample"
)

// ErrResultTooLarge reports a result past [Options.MaxResultBytes]. It is the same
// value as [adapter.ErrResultTooLarge].
var ErrResultTooLarge = adapter.ErrResultTooLarge

// Options controls a long run. Its methods mirror the functions of the same
// names, and take a context too: once that is done they stop and return its
// error. The zero value behaves as the functions do. Results do not depend on
// the number of workers.
//
// A cancelled call returns within a fraction of a second. On a large graph, a pass
// that was under way may then go on in the background until it ends. It reports
// no progress, and the graph may be edited meanwhile.
type Options struct {
	// Workers bounds the goroutines that do the work. Zero or less means
	// runtime.GOMAXPROCS.
	Workers int

	// Progress, if not nil, is told that done of total units of work are
	// finished. Calls do not overlap, done never falls, and the last call of a
	// run that succeeds has done equal to total.
	Progress func(done, total int)

	// Improved, if not nil, follows a search for a clique, an independent set or a
	// colouring. It is told the size or the colours of the best answer so far, and
	// a bound that no answer betters: at the start, and whenever either changes.
	// The answer is proven once they are equal. Calls do not overlap.
	Improved func(best, bound int)

	// MaxResultBytes, if positive, bounds a result that can be huge however small
	// the graph is stored: the rows of a transitive closure or reduction, the slices
	// of BronKerbosch, an [AllShortest], or the list or the weights of an
	// [adapter.Projection], where a question needs them. The run stops with
	// [ErrResultTooLarge] as soon as it has found more. Until the result is assembled,
	// it may be held twice.
	//
	// The centralities by weight use a table of all distances only if it is within this
	// bound, or within 2 GiB if there is none, and otherwise search from each node.
	MaxResultBytes int64

	// Sample, if positive and less than the number of nodes, has Betweenness,
	// Harmonic, Farness, Closeness and Residual, and their Weighted forms, search from
	// only that many nodes, drawn at random. Every node still gets a score: its sum over
	// those sources, scaled up to the whole graph, which estimates the exact score
	// without bias. Closeness is the reciprocal of the estimated farness. Progress then
	// counts the sources.
	//
	// Any other value gives the exact scores. All other methods, Eccentricity and
	// EdgeBetweenness among them, are always exact.
	Sample int

	// Seed chooses the sample. The same graph, Sample and Seed give the same scores.
	Seed uint64
}

func (o Options) sample() sample.Plan { return sample.Plan{Size: o.Sample, Seed: o.Seed} }

func (o Options) start(ctx context.Context, total int) *parallel.Run {
	return parallel.Start(ctx, o.Workers, total, o.Progress)
}

// compute runs a kernel on a graph of the given extent, for total units of progress.
func compute[T any](ctx context.Context, o Options, extent int64, total int, kernel func(*parallel.Run) (T, error)) (T, error) {
	run := o.start(ctx, total)
	result, err := parallel.Await(run, extent, func() (T, error) { return kernel(run) })
	if err == nil {
		err = run.Finish()
	}
	if err != nil {
		return *new(T), err
	}
	return result, nil
}
