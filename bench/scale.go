package main

import (
	"fmt"
	"runtime"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

var powers = []struct {
	n    int
	text string
}{{100_000, "10⁵"}, {1_000_000, "10⁶"}, {10_000_000, "10⁷"}}

// scaleUp times the searches beside the floor, at sizes that no baseline holds.
func scaleUp(s settings) (map[string]string, error) {
	defer oneThread()()
	t := newTable("family", "n", "list", "floor", "BFS", "DFS", "components", "strong")
	for _, f := range append([]family.Family{
		{Name: "sparse", Make: func(n int, seed uint64) *pc.List { return family.Sparse(n, 5*n, seed) }},
		{Name: "co-sparse", Make: func(n int, seed uint64) *pc.List { return family.Sparse(n, 5*n, seed).Complement() }},
	}, family.Hard...) {
		for _, power := range powers {
			if !s.workloads.MatchString(f.Name + "/" + strconv.Itoa(power.n)) {
				continue
			}
			l := f.Make(power.n, 1)
			solve := entryPoints(wrap(l), busiest(l))
			l.Transpose()       // a digraph is built with its in-lists
			solve[components]() // makes the node values
			runtime.GC()
			pass := timed(floor(l))
			cells := []string{f.Name, power.text, megabytes(l.Bytes()), pass.String()}
			for _, search := range []task{bfs, depthFirst, components, strong} {
				o := timed(solve[search])
				cells = append(cells, o.String()+" ("+ratio(o.seconds/pass.seconds)+")")
			}
			t.row(cells...)
		}
	}
	matchings, err := scaleMatchings(s)
	return map[string]string{"scale": t.String(), "scale-matching": matchings}, err
}

// scaleMatchings times the general matching on every family that is hard for it,
// and the bipartite one where that applies.
func scaleMatchings(s settings) (string, error) {
	t := newTable("family", "n", "list", "size", "general", "bipartite")
	for i, f := range slices.Concat(family.Matching, family.Bipartite) {
		for _, power := range powers {
			if !s.workloads.MatchString(f.Name + "/" + strconv.Itoa(power.n)) {
				continue
			}
			l := f.Make(power.n, 1)
			g := wrap(l)
			general, sided := timed(entryPoints(g, 0)[matching]), "–"
			if i >= len(family.Matching) {
				o := timed(matchSides(g, graph.NodesOf(g.Nodes())[:power.n/2]))
				if sided = o.String(); o.answer != general.answer {
					return "", fmt.Errorf("%s: the matchings have %d and %d edges", f.Name, general.answer, o.answer)
				}
			}
			t.row(f.Name, power.text, megabytes(l.Bytes()), strconv.FormatInt(general.answer, 10), general.String(), sided)
		}
	}
	return t.String(), nil
}
