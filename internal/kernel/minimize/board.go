package minimize

import (
	"context"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// GaleBerlekamp searches the class that switches any rows and columns of l: a
// square board without its diagonal. That class holds the Seidel class of a
// symmetric l, and the result is no worse than that search's.
func (s Search) GaleBerlekamp(ctx context.Context, l *pc.List) (Result, error) {
	transpose, all := l, bitset.Full(l.Order())
	if !l.Symmetric() {
		transpose = l.Columns() // Transpose would stay in memory as long as l
	}
	b, r := board{rows: newSide(l, all), columns: newSide(transpose, all), holes: 1}, newRecord(ctx)
	if s.board(r, b); transpose == l && !r.done() {
		// Descending from every record, not just the last, keeps more effort from
		// ever doing worse.
		seidel := newRecord(ctx)
		seidel.improved = func(found Result) { r.try(b, found.Columns) }
		s.seidel(seidel, l)
	}
	return r.best, ctx.Err()
}

// Bipartite searches the board that the symmetric list l has between left, the
// rows, and the other vertices, the columns. No edge may lie within a side.
func (s Search) Bipartite(ctx context.Context, l *pc.List, left bitset.Set) (Result, error) {
	right := slices.Clone(left)
	right.Invert(l.Order())
	r := newRecord(ctx)
	s.board(r, board{rows: newSide(l, left), columns: newSide(l, right)})
	return r.best, ctx.Err()
}

func (s Search) board(r *record, b board) {
	if len(b.rows.lines) > len(b.columns.lines) {
		b = b.turn()
	}
	r.tryOwn(b, b.rows.list)
	r.tryOwn(b.turn(), b.columns.list)
	switch {
	case r.done():
	case len(b.rows.lines) > ExactLimit:
		r.trySamples(b, b.rows.list, slices.Clone(b.rows.lines), s)
	default:
		r.try(b.turn(), b.exactRows(r.ctx))
		r.best.Proven = true
	}
}

// board is a matrix whose lines are rows of lists. With the columns fixed, each
// row has a best choice of its own, and so has each column with the rows fixed.
type board struct {
	rows, columns *side
	holes         int  // cells missing from each line
	turned        bool // whether rows holds the caller's columns
}

type side struct {
	list     *pc.List
	against  *pc.Subset
	members  bitset.Set
	lines    []int32 // the members
	switched bitset.Set
}

func newSide(l *pc.List, members bitset.Set) *side {
	none := bitset.New(l.Order())
	return &side{list: l, against: pc.NewSubset(l, none), members: members, lines: members.Append(nil), switched: none}
}

func (b board) turn() board { return board{b.columns, b.rows, b.holes, !b.turned} }

// width returns the number of cells in a row.
func (b board) width() int { return len(b.columns.lines) - b.holes }

// respond gives every row its best choice, and returns the lights that are left.
func (b board) respond() (lights int64) {
	rows, width := b.rows, b.width()
	rows.against.Reset(b.columns.switched)
	clear(rows.switched)
	for _, u := range rows.lines {
		lit := rows.against.Distance(int(u))
		if lit > width-lit {
			rows.switched.Add(int(u))
			lit = width - lit
		}
		lights += int64(lit)
	}
	return lights
}

func (b board) descend(ctx context.Context, columns bitset.Set) int64 {
	copy(b.columns.switched, columns)
	b.columns.switched.And(b.columns.members)
	for sweep, before := 1, int64(math.MaxInt64); ; sweep++ {
		lights := b.respond()
		if lights == 0 || settled(ctx, sweep/2, lights, before-lights) {
			return lights
		}
		b, before = b.turn(), lights
	}
}

// rowLights returns the number of lights in each row of the current member.
func (b board) rowLights() []int32 {
	b.rows.against.Reset(b.columns.switched)
	lights := make([]int32, len(b.rows.lines))
	for i, u := range b.rows.lines {
		lights[i] = int32(b.rows.against.Distance(int(u)))
		if b.rows.switched.Has(int(u)) {
			lights[i] = int32(b.width()) - lights[i]
		}
	}
	return lights
}

func (b board) result() Result {
	if b.turned {
		b = b.turn()
	}
	return Result{
		Rows:    slices.Clone(b.rows.switched),
		Columns: slices.Clone(b.columns.switched),
		Proven:  boardIsMinimal(b.rowLights(), b.turn().rowLights(), b.holes),
	}
}

// exactRows returns the rows that a minimum member switches.
func (b board) exactRows(ctx context.Context) bitset.Set {
	rows := b.rows.lines
	listed := patterns(b.rows.list, rows)
	columns := make([]uint32, len(b.columns.lines))
	for i, v := range b.columns.lines {
		columns[i] = listed[v]
	}
	var word uint32
	if len(columns) > 2*len(rows) {
		word = exactWideBoard(ctx, len(rows), columns)
	} else {
		word = exactBoard(ctx, len(rows), columns, b.holes)
	}
	return subset(b.rows.list.Order(), rows, word)
}
