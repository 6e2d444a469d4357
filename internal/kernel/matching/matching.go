package matching

// None is the mate of a free vertex.
const None int32 = -1

// Matching is a set of edges that share no vertex.
type Matching struct {
	Mate []int32 // by vertex
	Len  int     // the number of edges
}

// Empty returns the matching of no edges on n vertices.
func Empty(n int) *Matching {
	m := &Matching{Mate: make([]int32, n)}
	fillNone(m.Mate)
	return m
}

// pair makes u and v mates, and leaves Len to the caller.
func (m *Matching) pair(u, v int32) { m.Mate[u], m.Mate[v] = v, u }

// fillNone sets every element of s to None, by copies that double in length.
func fillNone(s []int32) {
	if len(s) > 0 {
		s[0] = None
	}
	for done := 1; done < len(s); done *= 2 {
		copy(s[done:], s[:done])
	}
}
