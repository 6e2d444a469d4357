package graphio

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/weights"
	"github.com/switchgraph/switchgraph/pclist"
)

// Graph is a simple graph with what a file says about it: its kind and the
// labels of its nodes. Get one from a reader, from [NewGraph], or by calling
// UnmarshalBinary on a zero Graph, which has no other use. After that it is
// immutable and safe for concurrent use.
//
// In a graph that was read, a label that is an int64 in its plain spelling is
// the node's ID. Other labels get the IDs after the greatest such number, or from
// 0, in order of appearance. A bipartite graph has the IDs 0..n-1, left side
// first, since a label may occur on both sides.
type Graph struct {
	g     build.Graph
	notes []Note
}

// NewGraph returns a snapshot of g, for writing. It is [Undirected] if g is a
// [graph.Undirected], and [Directed] if not. label gives each node's label by its
// ID; if label is nil, the IDs are the labels. It is an error if a label is
// repeated, is not UTF-8 or holds a zero byte.
//
// If g is a [graph.Weighted] its weights are kept, for [WriteOptions.Weights].
//
// It takes O(n+w̃) time on an adapter, which keeps its switched form, and
// O(n log n + m) on any other graph.
func NewGraph(g graph.Graph, label func(id int64) string) (*Graph, error) {
	s := snapshot(g)
	index := s.Index
	names := &build.Labels{Numbers: index}
	if label != nil {
		var ids []int64
		for v := range index.Len() {
			if id, text := index.ID(v), label(index.ID(v)); names.Text == nil && text == strconv.FormatInt(id, 10) {
				ids = append(ids, id)
			} else {
				names.Text = append(names.Text, text)
			}
		}
		names.Numbers = numbering.OfIDs(ids)
	}
	if err := names.Check(); err != nil {
		return nil, &Error{Err: err}
	}
	s.Left, s.Right = names, build.NoLabels
	return &Graph{g: s}, nil
}

// snapshot returns g without labels.
func snapshot(g graph.Graph) (s build.Graph) {
	_, undirected := g.(graph.Undirected)
	if _, ok := g.(graph.Weighted); ok {
		w, index := store.WeightsOf(g, undirected)
		s.Weights = w
		g = store.Attach(adapter.NewDirected(), store.New(w.List, index, false)) // so as not to copy g twice
	}
	if undirected {
		a := adapter.FromUndirected(g)
		s.List, s.Index, s.Kind = (*pc.List)(a.List()), (*numbering.Index)(a.Index()), build.Undirected
	} else {
		a := adapter.FromDirected(g)
		s.List, s.Index, s.Kind = (*pc.List)(a.List()), (*numbering.Index)(a.Index()), build.Directed
	}
	if s.Weights != nil {
		s.Weights = s.Weights.On(s.List, undirected)
	}
	return s
}

// WithList returns the graph that l describes on g's nodes, with g's kind and
// labels: another switched form of g, say, or its closure. It is an error if l
// has another order or is not of that kind, which takes O(n+m̃) time to check.
func (g *Graph) WithList(l *pclist.List) (*Graph, error) {
	if l.Order() != g.Order() {
		return nil, &Error{Err: fmt.Errorf("list has %d vertices for %d nodes", l.Order(), g.Order())}
	}
	h := *g
	h.setList((*pc.List)(l))
	if err := h.g.CheckKind(); err != nil {
		return nil, &Error{Err: err}
	}
	return &h, nil
}

// setList gives a copy of a graph other edges, which have no weights.
func (g *Graph) setList(l *pc.List) {
	g.g.List, g.g.Weights = l, nil
	g.g.Projection, g.g.Shares = nil, false
}

// Kind returns the graph's kind.
func (g *Graph) Kind() Kind { return Kind(g.g.Kind) }

// Format returns the format that the graph was read from, or "". That of
// related rows is "table", which cannot be written.
func (g *Graph) Format() Format { return Format(g.g.Format) }

// Notes returns what reading dropped, guessed or found inconsistent. Loops and
// repeats are counted in one note, and ignored weights in one with [SettingWeights].
func (g *Graph) Notes() []Note { return slices.Clone(g.notes) }

// Order returns the number of nodes, in O(1) time.
func (g *Graph) Order() int { return g.g.Order() }

// Size returns the number of edges, in O(1) time: arcs if g is directed, and
// unordered pairs if not. The first call on a [Graph.Projection] counts them.
func (g *Graph) Size() int64 {
	if p := g.g.Projection; p != nil {
		edges, _ := p.Size(derive.Control{}) // only a context can fail it
		return edges
	}
	return g.g.Size()
}

// Projection returns g as its memberships, in O(1) time, if [ReadOptions.Unexpanded]
// kept them, and else nil. Its edges weigh the groups that they share.
func (g *Graph) Projection() *adapter.Projection {
	if g.g.Projection == nil {
		return nil
	}
	return store.Attach(&adapter.Projection{}, g.g.Projection)
}

func (g *Graph) list() *pc.List { return g.g.Expanded(false).List }

// List returns the graph's pc-list, whose vertices are the nodes in ascending
// order of ID, in O(1) time.
func (g *Graph) List() *pclist.List { return (*pclist.List)(g.list()) }

// Graph returns [Graph.Directed] if g is directed, and [Graph.Undirected] if not.
func (g *Graph) Graph() graph.Graph {
	if g.Kind() == Directed {
		return g.Directed()
	}
	return g.Undirected()
}

// Directed returns g as a new gonum graph, in O(1) time. An undirected edge is an
// arc each way. Edits to the result do not change g.
func (g *Graph) Directed() *adapter.Directed {
	d, _ := (*adapter.Index)(g.g.Index).Directed(g.List()) // the orders agree
	return d
}

// Undirected returns g as a new gonum graph, in O(1) time. If g is directed, an
// arc either way joins two nodes, and it takes O(n+m̃) time. Edits to the result
// do not change g.
func (g *Graph) Undirected() *adapter.Undirected {
	u, _ := (*adapter.Index)(g.g.Index).Undirected((*pclist.List)(g.list().Undirect())) // symmetric
	return u
}

// WeightedDirected is [Graph.Directed] with the weights that [ReadOptions.Weights]
// kept, in O(n+w̃) time. Without that option every edge weighs 1, as it does after
// Complement or WithList. self and absent are as in gonum's simple graphs.
func (g *Graph) WeightedDirected(self, absent float64) *adapter.WeightedDirected {
	w := g.weights().On(g.list(), false)
	return store.Attach(adapter.NewWeightedDirected(self, absent), store.NewWeighted(w, g.g.Index))
}

// WeightedUndirected is [Graph.WeightedDirected] for [Graph.Undirected]. Of two
// opposite arcs, the one from the lower ID gives the weight.
func (g *Graph) WeightedUndirected(self, absent float64) *adapter.WeightedUndirected {
	w := g.weights()
	if !w.Mirrored {
		w = w.Undirect()
	}
	return store.Attach(adapter.NewWeightedUndirected(self, absent), store.NewWeighted(w, g.g.Index))
}

func (g *Graph) weights() *weights.Graph {
	whole := g.g.Expanded(true)
	if whole.Weights == nil {
		return weights.Uniform(whole.List, g.Kind() != Directed, 1)
	}
	return whole.Weights
}

// Reweighted returns the graph with g's nodes, edges, labels and notes, in which an edge
// of weight w weighs f(w). It costs what [adapter.WeightedDirected.Reweighted] does.
func (g *Graph) Reweighted(f func(w float64) float64) *Graph {
	h := &Graph{*g.g.Expanded(false), g.notes}
	h.g.Weights = g.weights().Mapped(f)
	return h
}

// Complement returns the graph with g's nodes, labels and notes, and exactly the
// edges that g lacks. For a bipartite graph those are the edges between the
// sides. It shares g's rows, and takes O(n) time, or O(n+m̃) if g is bipartite.
func (g *Graph) Complement() *Graph {
	h := *g
	h.setList(g.g.Expanded(false).Complement())
	return &h
}

// Sides returns the two sides of a bipartite graph in new slices, in O(n) time.
// The left side is a matrix's rows or an edge list's first column. For any other
// kind of graph both are nil.
func (g *Graph) Sides() (left, right []graph.Node) {
	if g.Kind() != Bipartite {
		return nil, nil
	}
	nodes, k := append(make([]graph.Node, 0, g.Order()), g.g.Index.Nodes()...), g.g.Left.Len()
	return nodes[:k:k], nodes[k:]
}

// Label returns the label of the node with the given ID, or "" if there is no
// such node, in O(1) time. A label is UTF-8, and may hold control characters.
func (g *Graph) Label(id int64) string {
	if v, ok := g.g.Index.Vertex(id); ok {
		return g.g.Label(v)
	}
	return ""
}

// Numbered reports whether every label is held as an integer, in O(1) time.
func (g *Graph) Numbered() bool { return len(g.g.Left.Text)+len(g.g.Right.Text) == 0 }

// Lookup returns the ID of the node with the given label, and whether there is
// one, in amortised O(1) time. In a bipartite graph it tries the left side first.
func (g *Graph) Lookup(label string) (id int64, ok bool) {
	if v, ok := g.g.Left.Find(label); ok {
		return g.g.Index.ID(v), true
	}
	return g.LookupRight(label)
}

// LookupRight is [Graph.Lookup] on the right side of a bipartite graph.
func (g *Graph) LookupRight(label string) (id int64, ok bool) {
	if i, ok := g.g.Right.Find(label); ok {
		return g.g.Index.ID(g.g.Left.Len() + i), true
	}
	return 0, false
}

// MarshalBinary returns g in the [PCL] format, which keeps its switched form,
// kind, IDs, labels and weights. It takes time linear in n, m̃, w̃ and the labels.
func (g *Graph) MarshalBinary() ([]byte, error) {
	var data bytes.Buffer
	_, err := WriteOptions{Format: PCL, Weights: true}.Write(&data, g)
	return data.Bytes(), err
}

// UnmarshalBinary sets g to the graph that data holds in the [PCL] format. It
// checks everything, keeps no part of data, and leaves g as it was on an error.
// No limit on nodes applies, since data pays for each. It takes time linear in
// data's length.
func (g *Graph) UnmarshalBinary(data []byte) error {
	read, err := ReadOptions{Format: PCL, MaxNodes: pc.MaxOrder}.Read(bytes.NewReader(data))
	if err == nil {
		*g = *read
	}
	return err
}
