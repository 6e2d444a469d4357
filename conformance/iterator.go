package conformance

import (
	"fmt"
	"maps"

	"gonum.org/v1/gonum/graph"
)

// itemSource is an iterator over nodes or edges, which are told apart by a key.
type itemSource[T, K comparable] struct {
	graph.Iterator
	name  string
	key   func(T) K
	item  func() T
	slice func() []T // nil unless the iterator is a slicer

	// What remains may include the current item, as in gonum's iterator.OrderedEdges.
	lenient bool
}

// checkNodes checks an iterator's contract and returns its IDs.
func checkNodes(name string, it graph.Nodes) (map[int64]bool, error) {
	s := itemSource[graph.Node, int64]{Iterator: it, name: name, key: graph.Node.ID, item: func() graph.Node { return it.Node() }}
	if slicer, ok := it.(graph.NodeSlicer); ok {
		s.slice = slicer.NodeSlice
	}
	return s.check()
}

// endpoints are the IDs of an edge's ends.
type endpoints struct{ from, to int64 }

func (e endpoints) String() string { return fmt.Sprintf("(%d, %d)", e.from, e.to) }

func (s itemSource[T, K]) check() (map[K]bool, error) {
	if s.Iterator == nil {
		return nil, violation("%s is nil, not graph.Empty", s.name)
	}
	items, err := s.drain()
	if err != nil {
		return nil, err
	}
	for _, fromMiddle := range []bool{false, true} {
		if fromMiddle {
			s.Reset()
			s.Next()
		}
		s.Reset()
		again, err := s.drain()
		if err != nil {
			return nil, fmt.Errorf("%w, after Reset", err)
		}
		if !maps.Equal(items, again) {
			return nil, violation("%s yields other items after Reset", s.name)
		}
	}
	if s.slice == nil {
		return items, nil
	}

	var all []T
	if s.Reset(); s.Next() {
		all = append(all, s.item())
	}
	rest := s.slice()
	if s.lenient && len(rest) == len(items) {
		all = nil
	}
	all = append(all, rest...)
	sliced := make(map[K]bool)
	for _, item := range all {
		if !isNil(item) {
			sliced[s.key(item)] = true
		}
	}
	if len(all) != len(items) || !maps.Equal(items, sliced) {
		return nil, violation("the slice of %s is not the items that remain", s.name)
	}
	return items, nil
}

// drain runs the iterator to its end.
func (s itemSource[T, K]) drain() (map[K]bool, error) {
	items, lens := make(map[K]bool), []int{s.Len()}
	for s.Next() {
		item := s.item()
		if isNil(item) {
			return nil, violation("%s yields nil", s.name)
		}
		key := s.key(item)
		if items[key] {
			return nil, violation("%s yields %v twice", s.name, key)
		}
		items[key], lens = true, append(lens, s.Len())
	}
	for i, got := range append(lens, s.Len()) {
		remain, onItem := max(len(items)-i, 0), 0 < i && i <= len(items)
		right := got < 0 || got == remain || s.lenient && onItem && got == remain+1
		if !right {
			return nil, violation("%s has Len %d when %d items remain", s.name, got, remain)
		}
	}
	if s.Next() {
		return nil, violation("%s goes on after Next returned false", s.name)
	}
	return items, nil
}

func isNil[T comparable](item T) bool { return item == *new(T) }
