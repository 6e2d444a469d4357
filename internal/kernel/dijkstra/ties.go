package dijkstra

import "iter"

// Usual stands among the tails of a vertex for all of its usual arcs.
const Usual = -1

// ties holds the tails of the best offers to each vertex, as linked lists.
type ties struct {
	latest  []tie // by vertex
	earlier []tie // the first is unused
}

type tie struct {
	tail int32
	next int32 // in earlier, or 0 at the end
}

// note records an offer from tail that is as good as best, or better.
func (t *ties) note(tail, v int32, key, best float64) {
	next := int32(0)
	if key == best {
		next, t.earlier = int32(len(t.earlier)), append(t.earlier, t.latest[v])
	}
	t.latest[v] = tie{tail, next}
}

// NoteTails has the runs from now on note what Tails yields.
func (s *Search) NoteTails() {
	s.ties = &ties{latest: make([]tie, len(s.Dist)), earlier: make([]tie, 1)}
}

// Tails yields the tail of each exception by which a settled vertex has
// its distance. It yields Usual once if any usual arc does that too, and for the source.
func (s *Search) Tails(v int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		t := s.ties.latest[v]
		for yield(t.tail) && t.next != 0 {
			t = s.ties.earlier[t.next]
		}
	}
}
