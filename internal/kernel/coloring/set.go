package coloring

import "github.com/switchgraph/switchgraph/internal/bitset"

// vertexSet is a set of vertices whose memory is proportional to the most
// members it has had: a map, until a bitset would take only a few words for each.
// Its zero value is empty.
type vertexSet struct {
	few  map[int32]struct{}
	many bitset.Set
}

const wordsPerMember = 4

func (s *vertexSet) has(v int32) bool {
	if s.many != nil {
		return s.many.Has(int(v))
	}
	_, ok := s.few[v]
	return ok
}

// flip adds or removes v, which is one of n vertices.
func (s *vertexSet) flip(v int32, n int) {
	if s.many == nil && wordsPerMember*(len(s.few)+1) >= bitset.Words(n) {
		s.many = bitset.New(n)
		for member := range s.few {
			s.many.Add(int(member))
		}
		s.few = nil
	}
	switch {
	case s.many != nil:
		s.many.Flip(int(v))
	case s.few == nil:
		s.few = map[int32]struct{}{v: {}}
	case s.has(v):
		delete(s.few, v)
	default:
		s.few[v] = struct{}{}
	}
}

// appendTo appends the members to dst, in no fixed order.
func (s *vertexSet) appendTo(dst []int32) []int32 {
	for v := range s.few {
		dst = append(dst, v)
	}
	return s.many.Append(dst)
}
