package metis

import "github.com/switchgraph/switchgraph/graphio/internal/emit"

// Write writes a graph without weights.
func Write(e *emit.Encoder) {
	spell := emit.CountingFrom(1)
	e.ExpectLines(emit.Lines{Between: " ", After: " ", Tail: spell, Head: spell})
	e.LoseLabels(1)
	if e.Size() == 0 {
		e.Buf = append(e.Buf, edgeless...)
	}
	e.Printf("%d %d\n", e.Order(), e.Size())
	for u := range e.Rows(e.Order()) {
		gap := ""
		for v := range e.List.Neighbors(u) {
			e.Buf, gap = spell(append(e.Buf, gap...), v), " "
			e.Spill()
		}
		e.Buf = append(e.Buf, '\n')
	}
}
