package clique

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/branch"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// maxMatrixOrder is the most vertices in a matrix, which then takes 128 MiB.
const maxMatrixOrder = 1 << 15

// proof looks for a clique that is one larger than the best, block by block, until
// there is none. A clique's root is its last vertex. The rest lie among the root's
// earlier neighbours, which are no more than the degeneracy, and each root is a job
// for a [branch.Solver].
type proof struct {
	*reduced
	rules   branch.Rules
	gaps    *bitset.Matrix // nil if each root makes its own
	blocks  []block        // those that are not yet settled, the smallest first
	bound   int
	workers []*worker
}

// block is a range of vertices that is joined to all the others. Its share of the
// best clique must never fall.
type block struct {
	begin, end int
	next       int // no earlier root has a clique larger than the best
	bound      int
}

// newProof bounds the blocks of r, which may improve its best clique.
func newProof(r *reduced, rules branch.Rules) *proof {
	n, begin := r.list.Order(), 0
	p := &proof{reduced: r, rules: rules, gaps: gapMatrix(r.list), bound: n}
	for _, end := range r.ends {
		p.blocks, begin = append(p.blocks, block{begin, int(end), begin, int(end) - begin}), int(end)
	}
	if rules&branch.Coloring != 0 {
		p.boundByColors()
	}
	if rules&branch.Matching != 0 && 2*p.bound >= n && p.best.Count() < p.bound {
		p.boundByMatching()
		p.mergeSides()
	}
	slices.SortStableFunc(p.blocks, func(a, b block) int { return (a.end - a.begin) - (b.end - b.begin) })
	return p
}

// advance spends about the given work, and returns what is left of it. It returns
// sooner if it has improved the best clique and spent at least pause.
func (p *proof) advance(run *parallel.Run, work, pause int64, stop func() bool) int64 {
	improved, start := false, work
	for len(p.blocks) > 0 && work > 0 && (!improved || start-work < pause) && !stop() {
		b := &p.blocks[0]
		size := p.bestIn(b)
		if b.next = max(b.next, b.begin+size); size == b.bound || b.next == b.end {
			p.tighten(b, size)
			p.blocks = p.blocks[1:]
			continue
		}
		clique, spent := p.pass(run, b, size+1, work, stop)
		if work -= spent; clique != nil {
			improved = true
			p.replace(b, clique)
		}
	}
	if improved {
		p.best = maximal(p.list, p.best)
	}
	return work
}

// squeeze spends about the given work on the bounds of the blocks, for a search that
// will be cut short. A size is the cheaper to refute, the further it is above the
// best, so it works down from each bound.
func (p *proof) squeeze(run *parallel.Run, work int64, stop func() bool) {
	improved := false
	for i := range p.blocks {
		for b := &p.blocks[i]; work > 0 && !stop(); {
			best := p.bestIn(b)
			size := b.bound - (b.bound-best)/4
			if size <= best+1 {
				break
			}
			trial := *b
			clique, spent := p.pass(run, &trial, size, work, stop)
			if work -= spent; clique != nil {
				improved = true
				p.replace(b, clique)
			} else if trial.next == b.end {
				p.tighten(b, size-1)
			}
		}
	}
	if improved {
		p.best = maximal(p.list, p.best)
	}
}

// bestIn returns how many vertices of the best clique are in b.
func (p *proof) bestIn(b *block) (size int) {
	for v := b.begin; v < b.end; v++ {
		size += p.best.Bit(v)
	}
	return size
}

// replace makes the given clique b's part of the best.
func (p *proof) replace(b *block, clique []int32) {
	for v := b.begin; v < b.end; v++ {
		p.best.Remove(v)
	}
	for _, v := range clique {
		p.best.Add(int(v))
	}
}

// outcome is the end of the search from one root.
type outcome struct {
	clique  []int32
	refuted bool
	work    int64
}

// pass tries the roots of b in order, until one has a clique of the given size or
// the work is spent. Workers run ahead, but their outcomes count in order, and those
// past the end are dropped. So the result is that of one worker.
func (p *proof) pass(run *parallel.Run, b *block, size int, work int64, stop func() bool) (clique []int32, spent int64) {
	var (
		mu      sync.Mutex
		waiting = map[int]outcome{}
		ended   atomic.Bool
		claimed atomic.Int64
	)
	claimed.Store(int64(b.next))
	workers := min(run.Workers(), b.end-b.next)
	for len(p.workers) < workers {
		p.workers = append(p.workers, &worker{Solver: branch.Solver{Rules: p.rules}})
	}
	_ = run.For(workers, func(_, i int) { // stop covers the run's error
		w := p.workers[i]
		giveUp := func() bool { return w.Work > work || ended.Load() || stop() }
		for root := int(claimed.Add(1) - 1); root < b.end && !ended.Load(); root = int(claimed.Add(1) - 1) {
			o := p.from(w, b, root, size, work, giveUp)
			mu.Lock()
			waiting[root] = o
			for o, ok := waiting[b.next]; ok && !ended.Load(); o, ok = waiting[b.next] {
				delete(waiting, b.next)
				if clique, spent = o.clique, spent+o.work; o.refuted {
					b.next++
				}
				ended.Store(!o.refuted || spent >= work || stop())
			}
			mu.Unlock()
		}
	})
	return clique, spent
}

// from looks for a clique of the given size with the given root, unless its matrix
// alone would take more than the given work.
func (p *proof) from(w *worker, b *block, root, size int, work int64, giveUp func() bool) outcome {
	if p.gaps != nil && root+1 < b.end && p.rules&branch.Twins != 0 && branch.AreTwins(p.gaps, root, root+1) {
		return outcome{refuted: true}
	}
	var it pc.Iterator
	it.StartAt(p.list, root, b.begin)
	w.earlier = w.earlier[:0]
	for v := it.Next(); v >= 0 && v < root; v = it.Next() {
		w.earlier = append(w.earlier, int32(v))
	}
	k := len(w.earlier)
	spent := int64(k + 16)
	if k < size-1 {
		return outcome{refuted: true, work: spent}
	}

	gaps, candidates := p.gaps, bitset.Full(k)
	if gaps != nil {
		candidates = bitset.New(gaps.Order())
		for _, v := range w.earlier {
			candidates.Add(int(v))
		}
	} else {
		for _, v := range w.earlier {
			spent += int64(len(candidates) + min(k, p.list.RowLen(int(v))))
		}
		if k > maxMatrixOrder || spent > work {
			return outcome{work: work}
		}
		gaps = w.gapsAmongEarlier(p.list)
	}
	clique, found, done := w.Find(gaps, candidates, size-1, giveUp)
	if spent += w.Work; !found {
		return outcome{refuted: done, work: spent}
	}
	if p.gaps == nil {
		for i, v := range clique {
			clique[i] = w.earlier[v]
		}
	}
	return outcome{clique: append(clique, int32(root)), work: spent}
}

// worker is one core's memory.
type worker struct {
	branch.Solver
	earlier []int32 // the earlier neighbours of the root in hand
	excerpt *pc.Excerpt
}

func (w *worker) gapsAmongEarlier(l *pc.List) *bitset.Matrix {
	if w.excerpt == nil {
		w.excerpt = pc.NewExcerpt(l.Complement())
	}
	w.excerpt.Choose(w.earlier)
	gaps := bitset.NewMatrix(len(w.earlier))
	for i, v := range w.earlier {
		w.excerpt.Row(gaps.Row(i), int(v))
	}
	return gaps
}

// gapMatrix returns the gaps of l as a matrix, or nil if that would be both large
// and much larger than l.
func gapMatrix(l *pc.List) *bitset.Matrix {
	const small = 1 << 12
	n := l.Order()
	if n > maxMatrixOrder || n > small && int64(n)*int64(n)/8 > 8*l.Bytes() {
		return nil
	}
	m, gaps := bitset.NewMatrix(n), l.Complement()
	for v := range n {
		gaps.NeighborSet(m.Row(v), v)
	}
	return m
}
