package pcl

import (
	"encoding/binary"
	"math"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// This file holds what version 2 adds: the usual weight, the list of the arcs that
// have a weight of their own, and those weights.

const floatSize = 8

func (d *decoder) float() float64 {
	return math.Float64frombits(binary.LittleEndian.Uint64(d.bytes(floatSize)))
}

// weights checks the rest of the body as the weights of g, which is sound. It gives
// them to g if they are wanted.
func (d *decoder) weights(g *build.Graph) {
	mirrored := g.Kind != build.Directed
	usual, own := d.float(), d.list(g.Order())
	count := own.Size()
	if mirrored {
		if !own.Symmetric() {
			d.invalid("an arc has a weight of its own, and its reverse has none")
		}
		count /= 2
	}
	if d.left()%floatSize != 0 || count != int64(d.left()/floatSize) {
		d.invalid("%d bytes are left for %d weights", d.left(), count)
	}
	d.checkWithin(own, g.List)
	d.p.Weights = g.Size()
	if !d.p.Weighs() {
		return
	}

	d.p.Hold(own.Size() * (floatSize + 4))
	inOrder := parallel.Start(d.p.Source.Context, 1, 0, nil)
	var err error
	g.Weights, err = weights.WeighAmong(inOrder, g.List, mirrored, usual, own, 0, func(_, _ int, _ []int32, weight []float64) {
		for i := range weight {
			weight[i] = d.float()
		}
	})
	text.Check(err)
}

// checkWithin checks that every arc of own is one of l's.
func (d *decoder) checkWithin(own, l *pc.List) {
	var scratch []int32
	for u := range l.Order() {
		text.Check(d.p.Source.Context.Err())
		for _, v := range own.NeighborList(u, &scratch) {
			if !l.HasEdge(u, int(v)) {
				d.invalid("there is a weight from vertex %d to %d, but no arc", u, v)
			}
		}
	}
}

func (e encoder) float(x float64) {
	e.Buf = binary.LittleEndian.AppendUint64(e.Buf, math.Float64bits(x))
}

func (e encoder) weights() {
	e.float(e.Weights.Usual)
	e.list(e.own, e.quietRows)
	var scratch []int32
	for u := range e.Rows(e.Order()) {
		to, weight := e.Weights.Row(u, &scratch)
		for i, v := range to {
			if e.Kind == build.Directed || int(v) > u {
				e.float(weight[i])
			}
		}
	}
}
