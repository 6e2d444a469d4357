package build

import (
	"cmp"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Weighs reports whether the file's weights matter. If not they are only counted.
func (p *Parser) Weighs() bool { return p.Bound != nil || p.KeepWeights }

// Add adds an edge for which the file gives no weight, and which so weighs 1. Like
// the other ways to add one, it reports whether the edge is kept.
func (e *Edges) Add(u, v int32) bool {
	if e.p.Weighs() {
		e.p.unweighted++
		return e.weigh(u, v, 1)
	}
	e.add(u, v)
	return true
}

// AddWeighted adds an edge with its weight, which is NaN if it is missing.
func (e *Edges) AddWeighted(u, v int32, weight float64) bool {
	if e.p.Weights++; e.p.Weighs() {
		return e.weigh(u, v, weight)
	}
	e.add(u, v)
	return true
}

// AddText adds an edge whose weight is spelled by word, unless that is empty.
func (e *Edges) AddText(u, v int32, word []byte) bool {
	if len(word) == 0 {
		return e.Add(u, v)
	}
	return e.AddWeighted(u, v, e.p.Weight(word))
}

// AddWith adds an edge whose weight is the first of the words, if there is one.
func (e *Edges) AddWith(u, v int32, words [][]byte) bool {
	if len(words) == 0 || text.IsComment(words[0]) {
		return e.Add(u, v)
	}
	return e.AddText(u, v, words[0])
}

// Weight parses a weight, if weights matter.
func (p *Parser) Weight(word []byte) float64 {
	if !p.Weighs() {
		return 1
	}
	weight, ok := text.Cell{Text: word}.Value()
	if !ok {
		panic(p.Errorf("weight %s is not a number", text.Quote(word)))
	}
	return weight
}

// AddElement adds the edge for a matrix's element. A bound alone decides whether
// there is one. Without a bound, any finite value but zero is an edge.
func (e *Edges) AddElement(u, v int32, value float64) bool {
	p := e.p
	if p.Bound == nil && (value == 0 || !finite(value)) {
		return false
	}
	if p.Weighs() {
		p.Weights++
		return e.admit(u, v, value)
	}
	if value != 1 {
		p.Weights++
	}
	if u != v || e.Left != e.Right {
		p.lightest, p.heaviest = min(p.lightest, value), max(p.heaviest, value)
	}
	e.add(u, v)
	return true
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// droppedPairs bounds the pairs that are remembered of those that a bound leaves out,
// and so the cost of a note.
const droppedPairs = 1 << 16

// weigh adds an edge if its weight passes, and else only its ends.
func (e *Edges) weigh(u, v int32, weight float64) bool {
	if e.admit(u, v, weight) {
		return true
	}
	e.p.Dropped++
	if !finite(weight) {
		e.p.missing++
	} else if len(e.dropped) < droppedPairs {
		e.dropped = append(e.dropped, pc.Pair{U: u, V: v})
	}
	e.Least, e.Most = min(e.Least, e.Left.Keep(u), e.Right.Keep(v)), max(e.Most, u, v)
	return false
}

func (e *Edges) admit(u, v int32, weight float64) bool {
	if !finite(weight) || e.p.Bound != nil && !e.p.Bound.Admits(weight) {
		return false
	}
	if e.add(u, v); e.p.KeepWeights {
		e.p.Hold(16)
		e.arcs = append(e.arcs, weights.Arc{U: u, V: v, W: weight})
	}
	return true
}

// AddFirst calls add for an edge that was held back from the start of the file.
func (e *Edges) AddFirst(add func()) {
	later := len(e.arcs)
	if add(); len(e.arcs) > later {
		e.arcs = slices.Insert(e.arcs[:later], 0, e.arcs[later])
	}
}

// weighted returns l with the weights that were kept. Of repeats, the last counts.
func (e *Edges) weighted(l *pc.List, mirrored bool, renumber func([]pc.Pair)) *weights.Graph {
	pair := make([]pc.Pair, 1)
	for i, a := range e.arcs {
		pair[0] = pc.Pair{U: a.U, V: a.V}
		renumber(pair)
		e.arcs[i].U, e.arcs[i].V = pair[0].U, pair[0].V
	}
	return weights.Uniform(l, mirrored, 1).Edited(l, nil, e.arcs)
}

// noteDisagreements warns of pairs that are listed more than once, with weights that
// make a difference: some within the bound and some not, or several that are kept.
func (e *Edges) noteDisagreements(g *Graph, renumber func([]pc.Pair)) {
	renumber(e.dropped)
	if i := slices.IndexFunc(e.dropped, func(p pc.Pair) bool { return g.List.HasEdge(int(p.U), int(p.V)) }); i >= 0 {
		e.p.Note(text.At(0, "pairs such as %s are listed with weights that disagree; kept each that has one within the bound",
			g.showPair(int(e.dropped[i].U), int(e.dropped[i].V))))
		return
	}
	if e.p.Repeats == 0 {
		return
	}
	for _, a := range e.arcs {
		if u, v := int(a.U), int(a.V); u != v && differ(g.Weights.Weight(u, v), a.W) {
			e.p.Note(text.At(0, "pairs such as %s are listed with weights that disagree; kept the last", g.showPair(u, v)))
			return
		}
	}
}

// differ reports whether more than rounding parts two weights.
func differ(a, b float64) bool { return math.Abs(a-b) > 1e-12*math.Abs(b) }

func (g *Graph) showPair(u, v int) string {
	return text.Quote(g.Label(u)) + " and " + text.Quote(g.Label(v))
}

// UndirectIfSymmetric makes g undirected if each arc has a reverse that weighs the same.
// If only the weights stand in the way, it says so.
func (p *Parser) UndirectIfSymmetric(g *Graph) {
	if !g.List.Symmetric() {
		return
	}
	for u := 0; g.Weights != nil && u < g.Order(); u++ {
		for v, w := range g.Weights.Arcs(u) {
			if back := g.Weights.Weight(v, u); differ(back, w) {
				p.Note(text.At(0, "the graph is directed, since the arcs between %s weigh %v and %v", g.showPair(u, v), w, back).Try(text.SettingKind, string(Undirected)))
				return
			}
		}
	}
	g.Kind = Undirected
	if g.Weights != nil {
		g.Weights = g.Weights.Undirect() // the halves may differ by rounding
	}
}

// CheckWeights says what became of the weights, once g is read.
func (p *Parser) CheckWeights(g *Graph) {
	pairs := float64(g.Order()) * float64(g.Order()-1) // arcs, were g complete
	if g.Kind == Bipartite {
		pairs = 2 * float64(g.Left.Len()) * float64(g.Right.Len())
	}
	weighted, edges := p.Weights > 0, g.Size() > 0 || p.Dropped > 0
	switch {
	case !weighted && edges && p.Weighs() && p.attribute != "":
		fault := text.At(0, "the edges have no %s, but have numbers under %s", cmp.Or(p.WeightName(), "weight"), text.Quote(p.attribute)).Try(text.SettingColumns, p.attribute)
		if p.Bound != nil {
			panic(fault)
		}
		p.Note(fault)
	case p.Bound != nil && !weighted && edges:
		panic(text.At(0, "the file has no weights for the bound to apply to").Try(text.SettingBound, ""))
	case p.KeepWeights && !weighted && edges:
		p.Note(text.At(0, "the file has no weights, so every edge weighs 1"))
	case p.unweighted > 0:
		p.Note(text.At(0, "gave the weight 1 to %s without one", text.Counted(p.unweighted, "edge")))
	case weighted && p.lightest <= p.heaviest && g.Order() > 2 && float64(g.List.Size()) >= 0.9*pairs && p.Project == "":
		p.Note(text.At(0, "every value but 0 is an edge, which makes the graph nearly complete; they run from %.4g to %.4g",
			p.lightest, p.heaviest).Try(text.SettingBound, ""))
	}
	if p.missing > 0 {
		p.Note(text.At(0, "left out %s whose weight is missing or infinite", text.Counted(p.missing, "edge")))
	}
	if p.Weighs() || p.Project != "" {
		p.Weights = 0 // none was ignored that could have served
	}
}
