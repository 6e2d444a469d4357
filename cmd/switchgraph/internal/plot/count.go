package plot

import "github.com/switchgraph/switchgraph/internal/pc"

// grid cuts an n×n matrix into bins×bins nearly equal tiles, and counts what is
// in each, row by row.
type grid struct {
	bins         int
	sizes        []int64 // the vertices in each bin
	arcs, stored []int64
}

// count takes O(n+m̃+bins²) time. A tile's arcs are those that the templates of
// its rows give it, corrected by its entries.
func count(l *pc.List, bins int) *grid {
	n := l.Order()
	g := &grid{bins: bins, sizes: make([]int64, bins), arcs: make([]int64, bins*bins), stored: make([]int64, bins*bins)}
	bin := make([]int32, n)
	for v := range bin {
		bin[v] = int32(int64(v) * int64(bins) / int64(n))
		g.sizes[bin[v]]++
	}

	users := make([]int64, len(l.Templates())*bins) // by class and bin
	var scratch []int32
	for u, i := range bin {
		template, tiles := l.Template(u).Bits, int(i)*bins
		users[l.Class(u)*bins+int(i)]++
		g.arcs[tiles+int(i)] -= int64(template.Bit(u))
		for _, v := range l.Row(u, &scratch) {
			g.stored[tiles+int(bin[v])]++
			g.arcs[tiles+int(bin[v])] += int64(1 - 2*template.Bit(int(v)))
		}
	}
	members := make([]int64, bins)
	for c, t := range l.Templates() {
		clear(members)
		for v := range t.Bits.All() {
			members[bin[v]]++
		}
		for i, rows := range users[c*bins : (c+1)*bins] {
			for j, columns := range members {
				g.arcs[i*bins+j] += rows * columns
			}
		}
	}
	return g
}

// density returns the share of tile (i, j) that counts fills.
func (g *grid) density(counts []int64, i, j int) float64 {
	return float64(counts[i*g.bins+j]) / float64(g.sizes[i]*g.sizes[j])
}
