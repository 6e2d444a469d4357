package clique

import (
	"math/rand/v2"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// walker is a local search.
type walker interface {
	// walk takes steps until they add up to the given work.
	walk(work int64)

	// adopt moves to the given clique.
	adopt(clique bitset.Set)

	// cliques returns the clique in hand and the best so far, to be read only.
	cliques() (now, best bitset.Set, bestLen int)
}

func reached(w walker) int {
	_, _, bestLen := w.cliques()
	return bestLen
}

// kind is a type of walker. Each fails on other graphs. Of two that have done
// equally well the later kind leads, since it has the better chance of doing more.
type kind int

const (
	kickerKind kind = iota
	tabuKind
	penalizerKind
)

// walkers is the size of a team.
const walkers = 4

// team is walkers that start with every kind, and drift to the one that does best.
type team struct {
	graph   *graph
	gaps    *bitset.Matrix // nil leaves only kickers
	seed    uint64
	hired   uint64
	members [walkers]member
}

type member struct {
	walker
	kind kind
}

// newTeam returns a team in which one walker starts from the given clique.
func newTeam(l *pc.List, gaps *bitset.Matrix, seed uint64, start bitset.Set) *team {
	t, kinds := &team{graph: newGraph(l), gaps: gaps, seed: seed}, [walkers]kind{}
	if gaps != nil {
		kinds[2], kinds[3] = tabuKind, penalizerKind // in place of the hot kickers
	}
	for i, k := range kinds {
		t.members[i] = t.hire(k, styles[i])
	}
	t.members[0].adopt(start)
	return t
}

// hire returns a new walker. Only a kicker has a style.
func (t *team) hire(k kind, s style) member {
	n, rng := t.graph.Order(), rand.New(rand.NewPCG(t.seed, t.hired))
	switch t.hired++; k {
	case tabuKind:
		return member{&tabu{newPlateau(t.gaps, rng), make([]int32, n)}, k}
	case penalizerKind:
		return member{&penalizer{plateau: newPlateau(t.gaps, rng), penalty: make([]int32, n)}, k}
	default:
		return member{newKicker(t.graph, s, rng), k}
	}
}

// walk gives each walker the given work, unless it reaches the bound.
func (t *team) walk(run *parallel.Run, work int64, bound int, stop func() bool) {
	const between = 1 << 16               // the work between two calls of stop
	_ = run.For(walkers, func(_, i int) { // stop covers the run's error
		for left := work; left > 0 && reached(t.members[i]) < bound && !stop(); left -= between {
			t.members[i].walk(min(left, between))
		}
	})
}

// imitate has one walker do as the leader does: the furthest behind of those that
// can be spared. The last of a kind stays while it is close, for a penalizer is
// behind until it succeeds.
func (t *team) imitate() {
	closeBy := [...]int{kickerKind: 0, tabuKind: 3, penalizerKind: 3}
	leader, ofKind := t.members[0], [len(closeBy)]int{}
	for _, m := range t.members {
		if ofKind[m.kind]++; reached(m) > reached(leader) || reached(m) == reached(leader) && m.kind > leader.kind {
			leader = m
		}
	}
	var last *member
	for i, m := range t.members {
		behind := reached(leader) - reached(m)
		spare := ofKind[m.kind] > 1 || behind > closeBy[m.kind]
		if m.kind == leader.kind {
			spare = m.kind == kickerKind && behind > 0
		}
		if spare && (last == nil || reached(m) < reached(last)) {
			last = &t.members[i]
		}
	}
	var s style
	if k, kicks := leader.walker.(*kicker); kicks {
		s = k.style
	}
	switch {
	case last == nil:
	case last.kind == leader.kind:
		last.walker.(*kicker).style = s
	default:
		*last = t.hire(leader.kind, s)
	}
}
