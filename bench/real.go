package main

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats/scalar"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

// realTask is a question that we and igraph are asked about a real graph.
type realTask struct {
	name   task
	column string // of the corpus's expected-tables.tsv, if that has the answer
	// slack, if not zero, is how far our answer may fall short of the others. It may
	// then exceed them, and the table shows it.
	slack float64
	// ours makes the call that is timed, and returns how to get the answer from it.
	ours func(g *adapter.Undirected, source int) (answer func() float64)
}

// No call keeps an interval view, so each one's time includes making its own.
var realTasks = []realTask{
	{name: "betweenness", column: "top_betweenness", ours: func(g *adapter.Undirected, _ int) func() float64 {
		scores := algorithms.Betweenness(g)
		return func() float64 { checkTotalBetweenness(g, scores); return greatest(scores)() }
	}},
	{name: "harmonic", ours: func(g *adapter.Undirected, _ int) func() float64 {
		return sumOfSample(algorithms.Harmonic(g), func(score float64) float64 { return score })
	}},
	{name: "closeness", ours: func(g *adapter.Undirected, _ int) func() float64 {
		return sumOfSample(algorithms.Closeness(g), func(score float64) float64 { return 1 / score })
	}},
	{name: "pagerank", column: "top_pagerank", ours: func(g *adapter.Undirected, _ int) func() float64 {
		return greatest(algorithms.PageRank(adapter.WrapDirected(g.List()), 0.85, 1e-12))
	}},
	{name: "triangles", column: "triangles", ours: func(g *adapter.Undirected, _ int) func() float64 {
		return known(algorithms.Triangles(g))
	}},
	{name: "communities", column: "modularity", slack: 0.002, ours: func(g *adapter.Undirected, _ int) func() float64 {
		communities := algorithms.Modularize(g, 1, rand.NewPCG(0, 0)).Communities()
		return func() float64 { return algorithms.Q(g, communities, 1) }
	}},
	{name: bfs, ours: func(g *adapter.Undirected, source int) func() float64 {
		return known(entryPoints(g, source)[bfs]())
	}},
	{name: components, column: "components", ours: func(g *adapter.Undirected, _ int) func() float64 {
		return known(int64(len(algorithms.ConnectedComponents(g))))
	}},
}

func known(answer int64) func() float64 { return func() float64 { return float64(answer) } }

func greatest(scores map[int64]float64) func() float64 {
	return func() float64 { return slices.Max(slices.Collect(maps.Values(scores))) }
}

// sumOfSample answers for the nodes that peers/real.py samples.
func sumOfSample(scores map[int64]float64, term func(float64) float64) func() float64 {
	return func() (sum float64) {
		const sample = 48
		for v := 0; v < len(scores); v += max(1, len(scores)/sample) {
			sum += term(scores[int64(v)])
		}
		return sum
	}
}

// checkTotalBetweenness is a check even where no peer finishes. A shortest path of d
// edges has d-1 inner nodes, which fixes the sum of all scores.
func checkTotalBetweenness(g *adapter.Undirected, scores map[int64]float64) {
	var got, want float64
	farness := algorithms.Farness(g)
	for _, component := range algorithms.ConnectedComponents(g) {
		for _, v := range component {
			got, want = got+scores[v.ID()], want+farness[v.ID()]-float64(len(component)-1)
		}
	}
	if !scalar.EqualWithinRel(got, want, 1e-9) {
		log.Fatalf("betweenness sums to %v, and the distances give %v", got, want)
	}
}

// finding is what peers/real.py prints for a task.
type finding struct {
	Answer  *float64 // nil if a sample gives none
	Seconds float64
	Sampled bool
}

// compareOnRealGraphs times us beside igraph, on one thread, on the dense graphs
// that are derived from the corpus's tables.
func compareOnRealGraphs(s settings) (map[string]string, error) {
	rows, err := tables.Expected()
	if err != nil {
		return nil, err
	}
	tasks := slices.DeleteFunc(slices.Clone(realTasks), func(t realTask) bool { return !s.tasks.MatchString(string(t.name)) })
	t := newTable("graph", "task", ours, "igraph", "lead")
	views := newTable("graph", "n", "arcs", "pieces", "words")
	for _, row := range append(rows, corpus.Row{"name": "CO2"}) {
		if !s.workloads.MatchString(row["name"]) {
			continue
		}
		log.Println(row["name"])
		g, err := tables.Load(row["name"])
		if err != nil {
			return nil, err
		}
		views.row(append([]string{row["name"]}, viewCells((*pc.List)(g.List()))...)...)
		theirs, err := askIgraph(s, g, tasks)
		if err != nil {
			return nil, fmt.Errorf("igraph on %s: %w", row["name"], err)
		}
		for _, task := range tasks {
			cells, err := task.compare(g, row[task.column], theirs[task.name])
			if err != nil {
				return nil, fmt.Errorf("%s of %s: %w", task.name, row["name"], err)
			}
			t.row(append([]string{row["name"], string(task.name)}, cells...)...)
		}
	}
	t.WriteString("\n≈ is scaled up from 48 sources, where all of them would take igraph over " + s.limit.String() + ".\n")
	return map[string]string{"real": t.String(), "views": views.String()}, nil
}

// viewCells describes the view that long work on l would make.
func viewCells(l *pc.List) []string {
	var pieces, words int64
	if v := interval.New(l, parallel.Start(context.Background(), 0, 0, nil), 1e6, math.Inf(1)); v != nil {
		pieces, words = v.Size()
	}
	return strings.Fields(fmt.Sprint(l.Order(), l.Size(), pieces, words))
}

// compare times our call, holds its answer to the expected one and to igraph's where
// there are such, and returns the two times and the lead.
func (t realTask) compare(g *adapter.Undirected, expected string, theirs *finding) ([]string, error) {
	var answer func() float64
	source := busiest((*pc.List)(g.List()))
	runtime.GC()
	restore := oneThread()
	our := timed(func() int64 { answer = t.ours(g, source); return 0 })
	restore()

	got, cells := answer(), []string{our.String(), "–", "–"}
	agrees := func(want float64) bool {
		return scalar.EqualWithinRel(got, want, 1e-6) || t.slack > 0 && got >= want-t.slack
	}
	if want, err := strconv.ParseFloat(expected, 64); err == nil && !agrees(want) {
		return nil, fmt.Errorf("we answer %v, and the corpus %v", got, want)
	}
	if theirs == nil {
		return cells, nil
	}
	if theirs.Answer != nil && !agrees(*theirs.Answer) {
		return nil, fmt.Errorf("we answer %v, and igraph %v", got, *theirs.Answer)
	}
	cells[1], cells[2] = duration(theirs.Seconds), "**"+ratio(theirs.Seconds/our.seconds)+"**"
	if theirs.Sampled {
		cells[1] = "≈ " + cells[1]
	}
	if t.slack > 0 {
		cells[0], cells[1] = fmt.Sprintf("%s, %.4f", cells[0], got), fmt.Sprintf("%s, %.4f", cells[1], *theirs.Answer)
	}
	return cells, nil
}

// askIgraph finds nothing if igraph is not chosen, or not installed.
func askIgraph(s settings, g *adapter.Undirected, tasks []realTask) (found map[task]*finding, err error) {
	if !s.contenders.MatchString("igraph") {
		return nil, nil
	}
	dir, err := os.MkdirTemp("", "switchgraph-bench")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	command, err := python(dir, "igraph")
	if err != nil {
		log.Printf("skipping igraph: %v", err)
		return nil, nil
	}
	if err := os.CopyFS(dir, peerSources); err != nil {
		return nil, err
	}
	in, err := writeInput(filepath.Join(dir, "graph.txt"), (*pc.List)(g.List()), false)
	if err != nil {
		return nil, err
	}
	cmd := exec.Command(command[0], filepath.Join(dir, "peers", "real.py"), in.path, strconv.Itoa(in.n), strconv.Itoa(in.source), fmt.Sprint(s.limit.Seconds()))
	for _, t := range tasks {
		cmd.Args = append(cmd.Args, string(t.name))
	}
	cmd.Env, cmd.Stderr = append(os.Environ(), "OMP_NUM_THREADS=1", "OPENBLAS_NUM_THREADS=1"), os.Stderr
	output, err := cmd.Output()
	if err == nil {
		err = json.Unmarshal(output, &found)
	}
	return found, err
}
