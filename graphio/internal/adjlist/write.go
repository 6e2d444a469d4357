package adjlist

import (
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Write writes a row for each node, and each edge once.
func Write(e *emit.Encoder) {
	spell, rows := e.Cells(' '), e.Left.Len()
	listed := func(u, v int) bool { return u < v || e.Kind == build.Directed }
	var name []byte
	size, lost, in := 0.0, 0, e.List.Transpose()
	earlier := pc.NewSubset(in, bitset.New(e.Order()))
	for v := range e.Order() {
		mentions := in.Degree(v)
		if e.Kind != build.Directed {
			mentions = earlier.Count(v)
			earlier.Flip(v)
		}
		name = spell(name[:0], v)
		if size += float64(len(name)+1) * float64(mentions+1); v >= rows && mentions == 0 {
			lost++
		}
	}
	if e.Expect(size); lost > 0 {
		e.Lose("adjacency lists cannot hold isolated nodes of the right side; left out %d", lost)
	}
	e.LoseWeights()
	e.Printf("# %s%s%s\n", strings.ToUpper(string(e.Kind[:1])), e.Kind[1:], table.ListsComment)
	for u := range e.Rows(rows) {
		e.Buf = spell(e.Buf, u)
		for v := range e.List.Neighbors(u) {
			if listed(u, v) {
				e.Buf = spell(append(e.Buf, ' '), v)
				e.Spill()
			}
		}
		e.Buf = append(e.Buf, '\n')
	}
}
