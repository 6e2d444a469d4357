package leiden

// Modularity returns the sum over the given sets of nodes of their share of the
// weight, less resolution times the share that chance would give them. The sets
// may overlap, and need not hold every node. It takes time linear in n and in the
// members' entries. If g has no weight, the result is NaN.
func (g *Level) Modularity(communities [][]int32, resolution float64) float64 {
	const outside, inside = 0, 1
	s, label := g.sides[0], make([]int32, g.n)
	links := newTally(g, label)
	var classes, parts census
	var members []int32
	var q float64
	for _, community := range communities {
		members = members[:0]
		for _, u := range community {
			if label[u] == outside {
				label[u], members = inside, append(members, u)
			}
		}
		links.focus(members, []int32{inside: int32(len(members))})

		var within, out, in float64
		classes, parts = classes[:0], parts[:0]
		for _, u := range members {
			links.add(s, u)
			within, out, in = within+s.diagonal[u], out+s.out[u], in+s.in[u]
			classes, parts = classes.plus(s.classes.of(u), 1), parts.plus(s.parts.of(u), 1)
		}
		within += links.weight[inside] + s.between(classes, parts)
		q += within - resolution*out*(in/g.total)

		links.clear()
		links.focus(nil, nil)
		for _, u := range members {
			label[u] = outside
		}
	}
	return q / g.total
}
