package dimacs

import (
	"encoding/binary"
	"fmt"
	"math/bits"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Write writes a directed graph as a shortest-path problem, whose lengths are 1 if it
// has no weights.
func Write(e *emit.Encoder) {
	name, spell := "edge", emit.CountingFrom(1)
	lines := emit.Lines{Before: "e ", Between: " ", After: "\n", Tail: spell, Head: spell, Weight: emit.WeightAfter(" ")}
	if e.Kind == build.Directed {
		name, lines.Before = "sp", "a "
		if e.Weights == nil {
			lines.After = " 1\n"
		}
	}
	e.ExpectLines(lines)
	e.LoseLabels(1)
	e.Printf("p %s %d %d\n", name, e.Order(), e.Size())
	e.WriteLines(lines)
}

// WriteBinary writes what ReadBinary reads.
func WriteBinary(e *emit.Encoder) {
	n := e.Order()
	e.Expect(float64(n) * float64(n+8) / 16)
	e.LoseLabels(1)
	e.LoseWeights()
	preamble, row := fmt.Sprintf("p edge %d %d\n", n, e.Size()), bitset.New(n)
	e.Printf("%d\n%s", len(preamble), preamble)
	for u := range e.Rows(n) {
		e.List.NeighborSet(row, u)
		row[u/64] &= build.Below(u, u/64)
		end := len(e.Buf) + u/8 + 1
		for _, word := range row[:u/64+1] {
			e.Buf = binary.BigEndian.AppendUint64(e.Buf, bits.Reverse64(word))
		}
		e.Buf = e.Buf[:end]
	}
}
