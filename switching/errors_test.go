package switching_test

import (
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
	"github.com/switchgraph/switchgraph/switching"
)

func requireError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.HasPrefix(err.Error(), "switching: ") || !strings.Contains(err.Error(), want) {
		t.Errorf("got error %v, want one with %q", err, want)
	}
}

var path4 = (*pclist.List)(family.Path(4))

func TestBadSetsAreNamed(t *testing.T) {
	for want, s := range map[string]switching.Switch{
		"vertex 4 in Rows is out of range for 4 vertices": {Rows: []int{4}},
		"vertex -1 in Columns is out of range":            {Class: switching.GaleBerlekamp, Columns: []int{-1}},
		"vertex 1 is repeated in Vertices":                {Class: switching.Seidel, Vertices: []int{1, 2, 1}},
		"class out takes no Columns":                      {Columns: []int{0}},
		"class seidel takes no Rows":                      {Class: switching.Seidel, Rows: []int{0}},
		"class in takes no Vertices":                      {Class: switching.In, Vertices: []int{0}},
	} {
		_, err := s.Apply(path4)
		requireError(t, err, want)
		_, err = s.Encode(path4)
		requireError(t, err, want)
	}
	for want, sets := range map[string][][]int{
		"set 1: vertex 4 is out of range for 4 vertices": {{0}, {4}},
		"sets 0 and 2 overlap at vertex 1":               {{0, 1}, {2}, {3, 1}},
		"vertex 2 is repeated in set 0":                  {{2, 2}},
		"set 1 is empty":                                 {{0}, {}},
	} {
		_, _, err := switching.Contract(path4, sets...)
		requireError(t, err, want)
	}
}

func TestClassThatDoesNotApplyIsRefusedEverywhere(t *testing.T) {
	b := pclist.NewBuilder(4)
	b.Add(2, 1)
	arc, empty := must(b.Build()), must(pclist.NewBuilder(4).Build())
	for _, test := range []struct {
		l     *pclist.List
		class switching.Class
		want  string
	}{
		{arc, switching.Seidel, "class seidel needs an undirected graph, but the arc from 2 to 1 has no reverse"},
		{arc, switching.Bipartite([]int{2}), "the arc from 2 to 1 has no reverse"},
		{path4, switching.Bipartite([]int{0, 2, 3}), "the edge between 2 and 3 lies inside the left side"},
		{path4, switching.Bipartite([]int{0, 3}), "the edge between 1 and 2 lies inside the right side"},
		{path4, switching.Bipartite([]int{9}), "vertex 9 in the left side is out of range"},
	} {
		requireError(t, test.class.Check(test.l), test.want)
		_, err := switching.Switch{Class: test.class}.Apply(test.l)
		requireError(t, err, test.want)
		_, _, err = switching.Compress(test.l, switching.Out, test.class)
		requireError(t, err, test.want)
		_, _, err = switching.Equivalent(test.l, empty, test.class)
		requireError(t, err, test.want)
		_, _, err = switching.Equivalent(empty, test.l, test.class)
		requireError(t, err, test.want)
	}
}

func TestEffortOutOfRangeIsRefused(t *testing.T) {
	for _, effort := range []int{-1, switching.MaxEffort + 1} {
		_, err := switching.Options{Effort: effort}.Minimize(t.Context(), path4, switching.Seidel)
		requireError(t, err, "is outside 1..20")
	}
}

func TestGraphsOfDifferentOrdersAreNotEquivalent(t *testing.T) {
	if _, ok, err := switching.Equivalent(path4, new(pclist.List), switching.Out); ok || err != nil {
		t.Errorf("got %t, %v", ok, err)
	}
}
