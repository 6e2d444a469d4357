package metis

import (
	"math"

	"github.com/switchgraph/switchgraph/graphio/internal/emit"
)

// isUnfit reports whether a weight is no positive integer. Past 2⁵³ it may be a rounded one.
func isUnfit(w float64) bool { return w < 1 || w > 1<<53 || w != math.Trunc(w) }

// Write lists each edge at both ends. It writes the weights only if METIS can hold all.
func Write(e *emit.Encoder) {
	if e.Weights != nil && e.Count(isUnfit) > 0 {
		e.Lose("metis holds weights only if all are positive integers, up to 2^53; dropped them")
		e.Weights = nil
	}
	spell, weight := emit.CountingFrom(1), emit.WeightAfter(" ")
	e.ExpectWeighted(e.LinesSize(emit.Lines{Between: " ", After: " ", Tail: spell, Head: spell}), 2, weight)
	e.LoseLabels(1)
	if e.Size() == 0 {
		e.Buf = append(e.Buf, edgeless...)
	}
	code := ""
	if e.Weights != nil {
		code = " 1"
	}
	e.Printf("%d %d%s\n", e.Order(), e.Size(), code)
	for u := range e.Rows(e.Order()) {
		gap := ""
		for v := range e.List.Neighbors(u) {
			e.Buf, gap = spell(append(e.Buf, gap...), v), " "
			if e.Weights != nil {
				e.Buf = weight(e.Buf, e.Weights.Weight(u, v))
			}
			e.Spill()
		}
		e.Buf = append(e.Buf, '\n')
	}
}
