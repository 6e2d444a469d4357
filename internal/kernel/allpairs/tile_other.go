//go:build !amd64 || noasm

package allpairs

func relax(dst, src []tile, f *factor) { relaxGo(dst, src, f) }

func screen(hits []hit, tail *line, to []int32, weight []float64, scale float64, dist []line) int {
	return screenGo(hits, tail, to, weight, scale, dist)
}
