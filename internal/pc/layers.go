package pc

import "github.com/switchgraph/switchgraph/internal/bitset"

// AnyLayer asks NextIn for a neighbour whatever its layer.
const AnyLayer = -1

// layers files the members of an Unvisited under small numbers.
type layers struct {
	of []int32 // by vertex

	// These are needed only if a template has members.
	order []int32       // the vertices by layer, ascending in each
	start []int32       // by layer, where it starts in order
	live  []bitset.Tree // by class, the places in order of the template's members
}

// Layer puts each member v in layer[v], which is below count, and keeps layer. No
// vertex may then be added until it is next called. It takes O(n) time.
func (s *Unvisited) Layer(layer []int32, count int32) {
	l, y := s.list, &s.layers
	if y.of = layer; l.Plain() {
		return
	}
	if y.order == nil {
		y.order, y.live = make([]int32, l.n), make([]bitset.Tree, len(l.templates))
		for c := range y.live {
			y.live[c] = bitset.NewTree(l.n)
		}
	}
	y.start = make([]int32, count+2)
	for v := range s.set.All() {
		y.start[layer[v]+2]++
	}
	accumulate(y.start)
	for v := range s.set.All() {
		y.order[y.start[layer[v]+1]] = int32(v)
		y.start[layer[v]+1]++
	}
	for c, t := range l.templates {
		y.live[c].Clear()
		for place, v := range y.order[:s.len] {
			if t.Bits.Has(int(v)) {
				y.live[c].Add(place)
			}
		}
	}
}

// layerMember is firstMember within a layer. It starts from a place in order, and
// returns the member's place too.
func (s *Unvisited) layerMember(class uint8, layer, from int32) (v int, place int32) {
	y := &s.layers
	live, end := y.live[class], y.start[layer+1]
	for at := live.Next(int(max(from, y.start[layer]))); at >= 0 && at < int(end); at = live.Next(at) {
		if v := int(y.order[at]); s.set.Has(v) {
			return v, int32(at)
		}
		live.Remove(at)
	}
	return s.list.n, end
}
