package weights

import "github.com/switchgraph/switchgraph/internal/pc"

// Keeping returns g without the arcs whose weight keep refuses. It takes O(n+m̃) time,
// and O(log n) for each exception.
func (g *Graph) Keeping(keep func(w float64) bool) *Graph {
	// The usual arcs stay or go together, and the exceptions that do otherwise are flipped.
	base, usualStay := g.List, keep(g.Usual)
	if !usualStay {
		base = pc.FromPairs(g.List.Order(), nil, true)
	}
	var scratch []int32
	l := base.Edited(pc.Edit{Flips: func(dst []int32, u int) []int32 {
		to, weight := g.Row(u, &scratch)
		for i, v := range to {
			if keep(weight[i]) != usualStay {
				dst = append(dst, v)
			}
		}
		return dst
	}})
	if g.Mirrored {
		l.DeclareSymmetric()
	}
	return g.Edited(l, nil, nil)
}
