package conformance

import (
	"math"

	"gonum.org/v1/gonum/graph"
)

// checkWeight checks what a weighted graph says of one pair.
func (c contract) checkWeight(u, v int64) error {
	g, ok := c.g.(graph.Weighted)
	if !ok {
		return nil
	}
	w, ok := g.Weight(u, v)
	if u != v && ok != c.from[u][v] {
		return violation("Weight(%d, %d) reports %t, which From contradicts", u, v, ok)
	}
	check := func(method string, e graph.WeightedEdge) error {
		if err := c.checkEdge(method, u, v, e); err != nil {
			return err
		}
		return c.checkEdgeWeight(method, e)
	}
	if g, ok := g.(graph.WeightedUndirected); ok {
		if back, _ := g.Weight(v, u); !sameWeight(w, back) {
			return violation("Weight(%d, %d) is %v, but Weight(%[2]d, %[1]d) is %[4]v", u, v, w, back)
		}
		if err := check("WeightedEdgeBetween", g.WeightedEdgeBetween(u, v)); err != nil {
			return err
		}
	}
	return check("WeightedEdge", g.WeightedEdge(u, v))
}

// checkEdgeWeight checks that an edge which a method gave weighs what Weight says.
// For a loop, Weight may give the graph's value for self.
func (c contract) checkEdgeWeight(method string, e graph.WeightedEdge) error {
	g, ok := c.g.(graph.Weighted)
	if !ok || e == nil {
		return nil
	}
	u, v := e.From().ID(), e.To().ID()
	if w, _ := g.Weight(u, v); u != v && !sameWeight(w, e.Weight()) {
		return violation("%s gives the edge (%d, %d) the weight %v, but Weight gives %v", method, u, v, e.Weight(), w)
	}
	return nil
}

func (c contract) checkWeightedEdgeList() error {
	g, ok := c.g.(interface{ WeightedEdges() graph.WeightedEdges })
	if !ok {
		return nil
	}
	it := g.WeightedEdges()
	s := itemSource[graph.WeightedEdge, endpoints]{Iterator: it, name: "WeightedEdges()", item: func() graph.WeightedEdge { return it.WeightedEdge() }}
	if slicer, ok := it.(graph.WeightedEdgeSlicer); ok {
		s.slice = slicer.WeightedEdgeSlice
	}
	if err := checkEdges(c, s); err != nil {
		return err
	}
	for it.Reset(); it.Next(); {
		if err := c.checkEdgeWeight(s.name, it.WeightedEdge()); err != nil {
			return err
		}
	}
	return nil
}

func sameWeight(a, b float64) bool { return a == b || math.IsNaN(a) && math.IsNaN(b) }
