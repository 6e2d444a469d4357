package derive

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Relation returns the minimum out-switched list that joins two rows of t if their
// measure is within b. A measure that only rounding parts from an end of b counts
// as on it. The result does not depend on the instruction set.
//
// It compares a tile of 64×64 pairs at a time. Beside the result it holds the tiles
// that it keeps, which are about half as large at most, and a float32 for each
// value of t.
func (c Control) Relation(t *Rows, b Bound) (*pc.List, error) {
	run := c.start(tileUnits(t.Len()))
	l, err := c.relate(run, newRelation(run, t, b), nil)
	return finish(run, l, err)
}

// WeightedRelation is [Control.Relation] with the measure as the weight, its sign
// included. A measure that counts as on an end of b weighs just that. The weights
// count against MaxBytes too.
func (c Control) WeightedRelation(t *Rows, b Bound) (*weights.Graph, error) {
	run := c.start(tileUnits(t.Len()) + bitset.Words(t.Len()))
	r := newRelation(run, t, b)
	weight := r.weigher()
	weigh := func(_, u int, heads []int32, into []float64) {
		for i := 0; i < len(heads) && !cancelled(run); i++ {
			into[i] = b.nearest(weight(u, int(heads[i])))
		}
	}
	l, err := c.relate(run, r, weigh)
	if err != nil {
		return nil, err
	}
	g, err := weights.Weigh(run, l, true, c.roomBeside(l), weigh)
	return c.finishWeights(run, g, err)
}

// comparer applies a measure and a bound to the rows of a table. Once its run is
// cancelled it may skip any work, and its answers mean nothing.
type comparer interface {
	// order returns the rows in an order that lets tile rule out more, or nil.
	order() []int32

	// place gives p what tile needs, beyond its rows.
	place(p *panel)

	// tile sets block to those of p.pairs(q) that are joined. It may return false
	// instead if there are none. q is a band of the order.
	tile(p, q *panel, block *bitset.Block, scratch *[2]grid) bool

	// weigher returns the measure of two valid rows, which has the same bits
	// whichever comes first.
	weigher() func(u, v int) float64
}

// panel is up to 64 rows of a table.
type panel struct {
	rows  []int32
	valid uint64 // those for which the measure is defined

	points     // for a cloud
	bitColumns // for sets
}

// pairs returns the rows of q to compare with row r of p. Within one panel, those
// are the later ones.
func (p *panel) pairs(r int, q *panel) uint64 {
	pairs := q.valid & -(p.valid >> r & 1)
	if p == q {
		pairs &^= 2<<r - 1
	}
	return pairs
}

// relation is a table, ready to be compared.
type relation struct {
	comparer
	table  *Rows
	rows   []int32 // the comparer's order
	panels []panel // by band of that order
}

func newRelation(run *parallel.Run, t *Rows, b Bound) *relation {
	r := &relation{table: t, panels: make([]panel, bitset.Words(t.Len()))}
	if t.measure == Jaccard {
		r.comparer = newSets(run, t, b)
	} else {
		r.comparer = newCloud(run, t, b)
	}
	r.rows = r.order()
	rows := r.rows
	if rows == nil {
		rows = pc.Ascending(t.Len())
	}
	for i := 0; i < len(r.panels) && !cancelled(run); i++ {
		begin, end := band(i, t.Len())
		r.panels[i] = r.newPanel(rows[begin:end])
	}
	return r
}

func (r *relation) newPanel(rows []int32) panel {
	p := panel{rows: rows}
	for k, u := range rows {
		p.valid |= uint64(bit(r.table.valid(int(u)))) << k
	}
	r.place(&p)
	return p
}

// relate returns the list of r. If weigh is not nil, the sample that may refuse the
// list counts its weights too.
func (c Control) relate(run *parallel.Run, r *relation, weigh weights.Weigher) (*pc.List, error) {
	n := r.table.Len()
	scratchOf := perWorker(run, func() *[2]grid { return new([2]grid) })
	err := c.screen(run, n, func(worker int, rows []int32, bytes []int64) {
		p := r.newPanel(rows)
		var found tileRow
		found.gather(run, len(r.panels), func(j int, block *bitset.Block) bool {
			return r.tile(&p, &r.panels[j], block, scratchOf(worker))
		})
		var heads []int32
		for k := 0; k < len(rows) && !cancelled(run); k++ {
			heads = renumber(found.appendRow(heads[:0], k), r.rows)
			heads = slices.DeleteFunc(heads, func(v int32) bool { return v == rows[k] })
			bytes[k] = pc.RowBytes(n, min(len(heads), n-1-len(heads)))
			if weigh != nil {
				bytes[k] += weightBytes(n, worker, int(rows[k]), heads, weigh)
			}
		}
	})
	if err != nil {
		return nil, err
	}
	return c.fromTiles(run, n, r.rows, func(worker, i, j int, block *bitset.Block) bool {
		return r.tile(&r.panels[i], &r.panels[j], block, scratchOf(worker))
	})
}
