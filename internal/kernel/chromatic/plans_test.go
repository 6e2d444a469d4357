package chromatic

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }

// drawProblem draws a graph of middling density under any templates, and often pins
// some of its vertices.
func drawProblem(t *rapid.T, least, most int) (m arbitrary.Matrix, p *problem, given [][]int) {
	rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	n := least + rng.IntN(most-least+1)
	m = arbitrary.Expand(family.Density(n, 0.1+0.8*rng.Float64(), rng.Uint64()))
	p = unpinned(arbitrary.Encode(t, m))
	for _, v := range rng.Perm(n)[:rng.IntN(2)*rng.IntN(n/2+1)] {
		c := rng.IntN(len(given) + 1)
		if c == len(given) {
			given, p.pins = append(given, nil), append(p.pins, nil)
		}
		if !slices.ContainsFunc(given[c], func(u int) bool { return m[u][v] }) {
			given[c], p.pins[c], p.pin[v] = append(given[c], v), append(p.pins[c], int32(v)), int32(c)
		}
	}
	return m, p, given
}

func unpinned(l *pc.List) *problem {
	return &problem{list: l, pin: slices.Repeat([]int32{None}, l.Order())}
}

// wasteful gives each vertex that is not pinned a colour of its own.
func wasteful(p *problem) labels {
	a := p.blank(len(p.pins))
	for v, c := range a.color {
		if c == None {
			a.color[v], a.k = int32(a.k), a.k+1
		}
	}
	return a
}

// follow runs one plan alone, until it meets the bound or has done the work.
func follow(p *problem, plan func(*lane), start labels, bound int, work int64) *lane {
	l := &lane{problem: p, rng: rand.New(rand.NewPCG(1, 1)), best: start, bound: bound, share: 16}
	l.start(plan)
	defer l.close()
	l.work(work, func() bool { return false })
	return l
}

func clashesOf(m arbitrary.Matrix, a labels) (clashes int) {
	for u := range m {
		for v := range u {
			if m[u][v] && a.color[u] == a.color[v] {
				clashes++
			}
		}
	}
	return clashes
}

func checkPins(t rapid.TB, p *problem, a labels) {
	for v, c := range p.pin {
		if c != None && a.color[v] != c {
			t.Fatalf("vertex %d is pinned to %d, and has %d", v, c, a.color[v])
		}
	}
}

func checkProper(t rapid.TB, m arbitrary.Matrix, p *problem, a labels) {
	checkPins(t, p, a)
	if a.uncolored() > 0 || clashesOf(m, a) > 0 || slices.Contains(a.sizes(), 0) {
		t.Fatalf("%v is not a colouring in %d colours", a.color, a.k)
	}
}

func tabuAlone(plan func(*tabu)) func(*lane) { return func(l *lane) { plan(&tabu{lane: l}) } }

func reweighAlone(l *lane) {
	for l.running() {
		l.reweigh(l.patience())
	}
}

func TestEachLocalSearchAloneReachesTheChromaticNumber(t *testing.T) {
	for name, plan := range map[string]func(*lane){
		"memetic":   tabuAlone(breed(4)),
		"probe":     tabuAlone((*tabu).probe),
		"weighting": reweighAlone,
		"rebuild":   (*lane).pairAndRebuild,
	} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			m, p, given := drawProblem(t, 1, 16)
			want := m.Chromatic(given)
			l := follow(p, plan, wasteful(p), want, 1e8)
			if checkProper(t, m, p, l.best); l.best.k != want {
				t.Fatalf("got %d colours, want %d", l.best.k, want)
			}
		}))
	}
}

func TestBranchAndBoundAloneProvesTheChromaticNumber(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, p, given := drawProblem(t, 1, 18)
		var clique []int32
		for v := range rapid.IntRange(0, len(m)).Draw(t, "clique among") {
			if !slices.ContainsFunc(clique, func(u int32) bool { return !m[u][v] }) {
				clique = append(clique, int32(v))
			}
		}
		l := follow(p, func(l *lane) { l.exhaust(clique) }, wasteful(p), max(len(clique), len(given)), 1e9)
		checkProper(t, m, p, l.best)
		if want := m.Chromatic(given); l.best.k != want || l.bound != want {
			t.Fatalf("got %d colours and the bound %d, want %d", l.best.k, l.bound, want)
		}
	})
}

func TestGreedyByWordsIsGreedyByEntries(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, p, _ := drawProblem(t, 1, 140)
		a := wasteful(p)
		for range 3 {
			classes := a.classes()
			slices.Reverse(classes)
			byWords, byEntries := p.tidy(p.fitByWords(classes)), p.tidy(p.fitByEntries(classes))
			if checkProper(t, m, p, byWords); !slices.Equal(byWords.color, byEntries.color) || byWords.k > a.k {
				t.Fatalf("from %v, words give %v and entries %v", a, byWords, byEntries)
			}
			a = byWords
		}
	})
}

func TestTabuSearchMakesTheBestMoveThatIsNotBanned(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, p, given := drawProblem(t, 2, 90)
		s := &tabu{lane: &lane{problem: p, rng: rand.New(rand.NewPCG(1, 1))}}
		s.load(p.blank(len(given) + rapid.IntRange(2, 9).Draw(t, "colours")))
		for s.clashes > 0 && s.steps < 30 {
			var bans []ban
			for i, due := range s.expiry {
				if i != s.steps+1 {
					bans = append(bans, due...)
				}
			}
			var outcomes []int
			for v, own := range s.now.color {
				seen := make([]int, s.now.k)
				for u, c := range s.now.color {
					if m[u][v] {
						seen[c]++
					}
				}
				for c := range int32(s.now.k) {
					if p.pin[v] == None && seen[own] > 0 && c != own && !slices.Contains(bans, ban{int32(v), c}) {
						outcomes = append(outcomes, s.clashes+seen[c]-seen[own])
					}
				}
			}
			want := s.clashes
			if len(outcomes) > 0 {
				want = slices.Min(outcomes)
			}
			s.step()
			if got := clashesOf(m, s.now); got != want || s.clashes != want {
				t.Fatalf("step %d leaves %d clashes and counts %d, want %d", s.steps, got, s.clashes, want)
			}
			checkPins(t, p, s.now)
		}
	})
}

func TestExtractionFindsAHiddenColouring(t *testing.T) {
	const n, k = 300, 15
	random := family.Density(n, 0.5, 1)
	p := unpinned(pc.SymmetricFromFunc(n, func(u, v int) bool { return u%k != v%k && random.HasEdge(u, v) }))
	var got labels
	follow(p, func(l *lane) {
		for got = l.extract(1e8); l.running(); {
			l.bound, l.nextLook = n, 0
		}
	}, labels{k: 2 * k}, k, 1e9)
	if checkProper(t, arbitrary.Expand(p.list), p, got); got.k != k {
		t.Errorf("got %d colours, want %d", got.k, k)
	}
}

func TestPairsColourTheComplementOfAPathAtOnce(t *testing.T) {
	const n = 1000
	order := make([]int32, n)
	for i, v := range rand.New(rand.NewPCG(1, 1)).Perm(n) {
		order[i] = int32(v)
	}
	p := unpinned(family.Path(n).Induced(order).Complement())
	if l := follow(p, (*lane).pairAndRebuild, wasteful(p), 0, 2); l.best.k != n/2 {
		t.Errorf("got %d colours, want %d", l.best.k, n/2)
	}
}

func TestAPlansPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if got := recover(); got != "fault" {
			t.Errorf("recovered %v", got)
		}
	}()
	follow(nil, func(*lane) { panic("fault") }, labels{k: 1}, 0, 100)
}
