package main

import (
	"bufio"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats/scalar"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

// This file races us against the libraries of peers/real.py, on a graph that each has
// already built.

// rivals are those libraries, with the module that each needs beside SciPy.
var rivals = []struct{ name, module string }{
	{"igraph", "igraph"},
	{"NetworKit", "networkit"},
	{"rustworkx", "rustworkx"},
	{"SciPy", "numpy"},
	{"OpenBLAS", "numpy"},
}

// edgeLister is an undirected graph on the IDs 0..n-1.
type edgeLister interface {
	graph.Undirected
	Edges() graph.Edges
}

// subject is a graph to race on.
type subject struct {
	name     string
	graph    edgeLister
	weights  string           // what graph's are: "none", "length" or "strength"
	strong   graph.Undirected // the same with strengths for weights
	source   int              // of a single search
	expected corpus.Row       // may be nil
}

// question is a task of a race.
type question struct {
	name   task
	column string // of the subject's expected row, if that has the answer
	// slack, if not zero, is how far our answer may fall short of the expected one. The
	// libraries' answers then differ, and the table shows them.
	slack float64
	// ours makes the call that is timed, and returns how to get the answer from it.
	ours func(on subject) (answer func() float64)
}

// finding is a library's result for a task.
type finding struct {
	Answer  *float64 // nil if it has none to check
	Seconds float64
	Sampled bool
}

// contest is a table of our times and the rivals', with a row for each graph and task.
type contest struct {
	*table
	settings
	questions []question
}

func newContest(s settings, questions []question) contest {
	columns := []string{"graph", "task", ours}
	for _, rival := range rivals {
		columns = append(columns, rival.name)
	}
	unchosen := func(q question) bool { return !s.tasks.MatchString(string(q.name)) }
	return contest{newTable(append(columns, "lead", "over")...), s, slices.DeleteFunc(slices.Clone(questions), unchosen)}
}

func (r contest) String() string {
	return r.table.String() + "\n≈ is scaled up from a sample of sources.\n"
}

// run adds the rows of a subject.
func (r contest) run(on subject) error {
	log.Println(on.name)
	var tasks []task
	for _, q := range r.questions {
		tasks = append(tasks, q.name)
	}
	theirs, err := askRivals(r.settings, on, tasks)
	if err != nil {
		return fmt.Errorf("%s: %w", on.name, err)
	}
	for _, q := range r.questions {
		cells, err := q.compare(on, theirs)
		if err != nil {
			return fmt.Errorf("%s of %s: %w", q.name, on.name, err)
		}
		r.row(append([]string{on.name, string(q.name)}, cells...)...)
	}
	return nil
}

// compare times our call, and holds its answer to the expected one and to the rivals'.
// It returns each library's time, and our lead over the fastest rival, with its name.
func (q question) compare(on subject, theirs map[string]map[task]finding) ([]string, error) {
	var answer func() float64
	runtime.GC()
	restore := oneThread()
	our := timed(func() int64 { answer = q.ours(on); return 0 })
	restore()

	got := answer()
	equal := func(want float64) bool { return scalar.EqualWithinRel(got, want, 1e-6) }
	if want, err := strconv.ParseFloat(on.expected[q.column], 64); err == nil {
		if closeEnough := q.slack > 0 && got >= want-q.slack; !closeEnough && !equal(want) {
			return nil, fmt.Errorf("we answer %v, and the corpus %v", got, want)
		}
	}
	cells := []string{q.cell(finding{Answer: &got, Seconds: our.seconds})}
	fastest, least := "–", math.Inf(1)
	for _, rival := range rivals {
		f, ok := theirs[rival.name][q.name]
		if !ok {
			cells = append(cells, "–")
			continue
		}
		if q.slack == 0 && f.Answer != nil && !equal(*f.Answer) {
			return nil, fmt.Errorf("we answer %v, and %s %v", got, rival.name, *f.Answer)
		}
		cells = append(cells, q.cell(f))
		if f.Seconds < least {
			fastest, least = rival.name, f.Seconds
		}
	}
	return append(cells, "**"+ratio(least/our.seconds)+"**", fastest), nil
}

func (q question) cell(f finding) string {
	switch {
	case f.Sampled:
		return "≈ " + duration(f.Seconds)
	case q.slack > 0:
		return fmt.Sprintf("%s, %.4f", duration(f.Seconds), *f.Answer)
	}
	return duration(f.Seconds)
}

// askRivals returns the findings of each rival that is chosen and installed.
func askRivals(s settings, on subject, tasks []task) (map[string]map[task]finding, error) {
	dir, err := os.MkdirTemp("", "switchgraph-bench")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	edges := filepath.Join(dir, "edges")
	if err := errors.Join(os.CopyFS(dir, peerSources), writeEdges(edges, on.graph)); err != nil {
		return nil, err
	}
	all := map[string]map[task]finding{}
	for _, rival := range rivals {
		if !s.contenders.MatchString(rival.name) {
			continue
		}
		command, err := python(dir, "scipy, "+rival.module)
		if err != nil {
			log.Printf("skipping %s: %v", rival.name, err)
			continue
		}
		cmd := exec.Command(command[0], filepath.Join(dir, "peers", "real.py"), rival.name, edges,
			strconv.Itoa(on.graph.Nodes().Len()), strconv.Itoa(on.source), on.weights, fmt.Sprint(s.limit.Seconds()))
		for _, t := range tasks {
			cmd.Args = append(cmd.Args, string(t))
		}
		cmd.Env = append(os.Environ(), "OMP_NUM_THREADS=1", "OPENBLAS_NUM_THREADS=1", "RAYON_NUM_THREADS=1")
		cmd.Stderr = os.Stderr
		var found map[task]finding
		output, err := cmd.Output()
		if err == nil {
			err = json.Unmarshal(output, &found)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", rival.name, err)
		}
		all[rival.name] = found
	}
	return all, nil
}

// writeEdges writes the file that peers/real.py reads.
func writeEdges(path string, g edgeLister) error {
	f, err := os.Create(path)
	if err != nil {
		return err
	}
	w := bufio.NewWriter(f)
	for edges := g.Edges(); edges.Next(); {
		e, weight := edges.Edge(), 1.0
		if e, ok := e.(graph.WeightedEdge); ok {
			weight = e.Weight()
		}
		for _, x := range []float64{float64(e.From().ID()), float64(e.To().ID()), weight} {
			_, _ = w.Write(binary.LittleEndian.AppendUint64(w.AvailableBuffer(), math.Float64bits(x))) // Flush reports it
		}
	}
	return errors.Join(w.Flush(), f.Close())
}
