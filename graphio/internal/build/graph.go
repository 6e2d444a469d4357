package build

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Kind says how a graph's edges join its nodes.
type Kind string

// The kinds of graph.
const (
	Undirected Kind = "undirected"
	Directed   Kind = "directed"
	Bipartite  Kind = "bipartite"
)

// ParseKind returns the kind that a word names, in any case, or "".
func ParseKind(word []byte) Kind {
	for _, kind := range []Kind{Undirected, Directed, Bipartite} {
		if bytes.EqualFold(word, []byte(kind)) {
			return kind
		}
	}
	return ""
}

// Graph is what a reader gives and a writer takes.
type Graph struct {
	List    *pc.List // known to be symmetric unless Kind is Directed
	Index   *numbering.Index
	Kind    Kind
	Left    *Labels        // of every vertex, unless Kind is Bipartite
	Right   *Labels        // of the vertices after Left's
	Weights *weights.Graph // if they were asked for
	Format  string         // that it was read from

	// Projection, if not nil, stands in for List and Weights until [Graph.Expanded].
	Projection *store.Projection
	Shares     bool // its weights were asked for
}

// NewGraph returns a graph that is not bipartite.
func NewGraph(l *pc.List, kind Kind, names *Labels) *Graph {
	return &Graph{List: l, Index: names.ids(), Kind: kind, Left: names, Right: NoLabels}
}

// Order returns the number of nodes.
func (g *Graph) Order() int { return g.Index.Len() }

// Size returns the number of arcs if g is directed, and of edges if not.
func (g *Graph) Size() int64 {
	if g.Kind == Directed {
		return g.List.Size()
	}
	return g.List.Size() / 2
}

// LabelsOf returns the labels that cover vertex v, and v's place among them.
func (g *Graph) LabelsOf(v int) (*Labels, int) {
	if k := g.Left.Len(); v >= k {
		return g.Right, v - k
	}
	return g.Left, v
}

// Label returns the label of vertex v.
func (g *Graph) Label(v int) string {
	names, i := g.LabelsOf(v)
	return names.At(i)
}

// CheckKind returns an error unless the list is of g's kind.
func (g *Graph) CheckKind() error {
	if g.Kind == Directed {
		return nil
	}
	if u, v, found := g.List.OneWayArc(); found {
		return fmt.Errorf("graph is %s, but has the arc from %s to %s without its reverse",
			g.Kind, text.Quote(g.Label(u)), text.Quote(g.Label(v)))
	}
	if g.Kind == Bipartite && !crossesSides(g.List, g.Left.Len()) {
		return errors.New("graph is bipartite, but has an edge inside a side")
	}
	return nil
}

// Complement returns the list of the edges that g lacks and its kind allows.
func (g *Graph) Complement() *pc.List {
	if g.Kind == Bipartite {
		return complementBetween(g.List, g.Left.Len())
	}
	return g.List.Complement()
}

// From here on the left side is the vertices below k, and the right side the rest.

func newBipartite(l *pc.List, left, right *Labels) *Graph {
	return &Graph{
		List: switchAgainstSides(l, left.Len()), Index: numbering.Consecutive(0, l.Order()),
		Kind: Bipartite, Left: left, Right: right,
	}
}

// SideOf returns 0 for a vertex of the left side, and 1 for one of the right.
func SideOf(v, k int) int {
	if v < k {
		return 0
	}
	return 1
}

// opposites returns, for each side, the other one.
func opposites(n, k int) [2]bitset.Set {
	left, right := bitset.New(n), bitset.Full(n)
	copy(left, bitset.Full(k))
	right.AndNot(left)
	return [2]bitset.Set{right, left}
}

// switchAgainstSides returns l with each row listing its neighbours or the rest
// of the other side, whichever are fewer.
func switchAgainstSides(l *pc.List, k int) *pc.List {
	n := l.Order()
	class, plain := make([]uint8, n), l.Plain()
	for u := range class {
		if side := SideOf(u, k); 2*l.Degree(u) > [2]int{n - k, k}[side] {
			class[u], plain = uint8(1+side), false
		}
	}
	if plain {
		return l
	}
	other := opposites(n, k)
	l, _ = l.Recode([]bitset.Set{bitset.New(n), other[0], other[1]}, class) // three are within the bound
	return l
}

// complementBetween flips the other side in each row's template.
func complementBetween(l *pc.List, k int) *pc.List {
	n := l.Order()
	var templates []bitset.Set
	var flipped [pc.MaxTemplates][2]int // 1 + the new class, by class and side
	class, other := make([]uint8, n), opposites(n, k)
	for u := range class {
		c := &flipped[l.Class(u)][SideOf(u, k)]
		if *c == 0 {
			t := append(bitset.Set(nil), l.Template(u).Bits...)
			t.Xor(other[SideOf(u, k)])
			templates = append(templates, t)
			*c = len(templates)
		}
		class[u] = uint8(*c - 1)
	}
	c, err := l.Retemplate(templates, class)
	if err != nil { // the sides split too many templates
		return complementBetween(switchAgainstSides(l, k), k)
	}
	return c.DeclareSymmetric()
}

// crossesSides reports whether every arc of l leaves its side, in O(n+m̃) time.
func crossesSides(l *pc.List, k int) bool {
	sides := opposites(l.Order(), k)
	return !slices.ContainsFunc(sides[:], func(side bitset.Set) bool { _, found := l.ArcWithin(side); return found })
}
