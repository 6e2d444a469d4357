//go:build !noasm

package allpairs

import "github.com/switchgraph/switchgraph/internal/simd"

func relax(dst, src []tile, f *factor) {
	if simd.Level == simd.Go {
		relaxGo(dst, src, f)
		return
	}
	for t := 0; t < len(dst) && len(f.terms) > 0; t++ {
		relaxAVX2(&dst[t], &src[t], &f.terms[0], &f.ends)
	}
}

func screen(hits []hit, tail *line, to []int32, weight []float64, scale float64, dist []line) int {
	if simd.Level == simd.Go || len(to) == 0 {
		return screenGo(hits, tail, to, weight, scale, dist)
	}
	return screenAVX2(&hits[:len(to)][0], tail, &to[0], &weight[:len(to)][0], len(to), scale, &dist[0])
}

//go:noescape
func relaxAVX2(dst, src *tile, terms *term, ends *[height]int32)

//go:noescape
func screenAVX2(hits *hit, tail *line, to *int32, weight *float64, arcs int, scale float64, dist *line) int
