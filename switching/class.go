package switching

import (
	"fmt"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/pclist"
)

// Class is a kind of switching. Its zero value is [Out]. Classes can be compared
// with ==, under which each call of [Bipartite] gives a different one.
type Class struct {
	kind kind
	left *[]int
}

type kind int

const (
	out kind = iota
	in
	seidel
	galeBerlekamp
	bipartite
)

var (
	// Out switches rows: a vertex trades its out-neighbours for the others.
	Out = Class{kind: out}

	// In switches columns: a vertex trades its in-neighbours for the others.
	In = Class{kind: in}

	// Seidel switches the row and the column of a vertex together. The graph must
	// be symmetric, and stays so.
	Seidel = Class{kind: seidel}

	// GaleBerlekamp switches any rows and any columns. A graph has no diagonal,
	// so for the game on a full board, see [Bipartite].
	GaleBerlekamp = Class{kind: galeBerlekamp}
)

// Bipartite returns the class that switches a vertex against the other side,
// where left is one side and all other vertices are the other. The graph must be
// symmetric with no edge inside a side, and stays so.
//
// This is the Gale-Berlekamp game on a board of any shape: left is the rows, the
// other vertices are the columns, and a light is an edge, which is two arcs.
//
// It copies left, in linear time.
func Bipartite(left []int) Class {
	left = slices.Clone(left)
	return Class{kind: bipartite, left: &left}
}

// String returns "out", "in", "seidel", "gale-berlekamp" or "bipartite".
func (c Class) String() string {
	return [...]string{"out", "in", "seidel", "gale-berlekamp", "bipartite"}[c.kind]
}

// Check returns nil if c applies to l, or else an error that names an arc or a
// vertex in the way. It takes O(n+m̃) time.
func (c Class) Check(l *pclist.List) error {
	_, err := c.admit((*pc.List)(l))
	return err
}

// admit is Check. It returns the left side of a bipartite class, and else nil.
func (c Class) admit(l *pc.List) (left bitset.Set, err error) {
	if c.kind != seidel && c.kind != bipartite {
		return nil, nil
	}
	if u, v, found := l.OneWayArc(); found {
		return nil, fmt.Errorf("switching: class %v needs an undirected graph, but the arc from %d to %d has no reverse", c, u, v)
	}
	if c.kind == seidel {
		return nil, nil
	}
	if left, err = setOf(l.Order(), *c.left, "the left side"); err != nil {
		return nil, err
	}
	if err := checkSide(l, left, "left"); err != nil {
		return nil, err
	}
	return left, checkSide(l, complement(l.Order(), left), "right")
}

// checkSide returns an error if an edge joins two members of side.
func checkSide(l *pc.List, side bitset.Set, name string) error {
	if e, found := l.ArcWithin(side); found {
		return fmt.Errorf("switching: the edge between %d and %d lies inside the %s side", e.U, e.V, name)
	}
	return nil
}

// setOf returns the given vertices as a set. An error refers to them by name.
func setOf(n int, vertices []int, name string) (bitset.Set, error) {
	set := bitset.New(n)
	for _, v := range vertices {
		if v < 0 || v >= n {
			return nil, fmt.Errorf("switching: vertex %d in %s is out of range for %d vertices", v, name, n)
		}
		if set.Has(v) {
			return nil, fmt.Errorf("switching: vertex %d is repeated in %s", v, name)
		}
		set.Add(v)
	}
	return set, nil
}

func complement(n int, set bitset.Set) bitset.Set {
	others := slices.Clone(set)
	others.Invert(n)
	return others
}
