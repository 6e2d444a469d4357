package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

// cliqueTrial is a graph, and how each search did on it.
type cliqueTrial struct {
	name   string
	known  int
	proven bool // else no exact search is tried
	graph  *adapter.Undirected

	heuristic, exact, cliquer outcome
}

// compareCliques sets the heuristic against the best known sizes, and the exact
// search against cliquer.
func compareCliques(s settings) (map[string]string, error) {
	rows, err := corpus.Read("best-known.tsv")
	if err != nil {
		return nil, err
	}
	var trials []*cliqueTrial
	for _, row := range append(rows, corpus.Row{"graph": "dimacs/MANN_a27.clq.b", "problem": "clique", "value": "126", "proven": "true"}) {
		c := &cliqueTrial{proven: row.Is("proven")}
		c.name, _, _ = strings.Cut(path.Base(row["graph"]), ".clq")
		if c.name = strings.TrimSuffix(c.name, ".mis.gz"); row["problem"] == "colours" || !s.workloads.MatchString(c.name) {
			continue
		}
		if c.graph, c.known, err = loadKnown(row); err != nil {
			return nil, fmt.Errorf("%s: %w", c.name, err)
		}
		if err := c.search(2 * s.limit); err != nil {
			return nil, fmt.Errorf("%s: %w", c.name, err)
		}
		trials = append(trials, c)
	}

	if _, err := exec.LookPath("cliquer"); err != nil {
		log.Printf("skipping cliquer: %v", err)
	} else if s.contenders.MatchString("cliquer") {
		errs := make([]error, len(trials))
		_ = parallel.Start(context.Background(), 0, 0, nil).For(len(trials), func(_, i int) { // it has one thread, so each core runs one
			if c := trials[i]; c.proven {
				errs[i] = c.askCliquer(s.limit)
			}
		})
		if err := errors.Join(errs...); err != nil {
			return nil, err
		}
	}
	return map[string]string{"cliques": cliqueTable(trials)}, nil
}

// loadKnown returns the graph and the value of a row of best-known.tsv.
func loadKnown(row corpus.Row) (g *adapter.Undirected, known int, err error) {
	if known, err = strconv.Atoi(row["value"]); err != nil {
		return nil, 0, err
	}
	if !strings.Contains(row["graph"], "/") {
		g, err = tables.Load(row["graph"])
		return g, known, err
	}
	dir, err := corpus.Find()
	if err != nil {
		return nil, 0, err
	}
	file, err := graphio.ReadFile(filepath.Join(dir, row["graph"]))
	if err != nil {
		return nil, 0, err
	}
	if row["problem"] == "independent set" {
		file = file.Complement()
	}
	return file.Undirected(), known, nil
}

// search runs the heuristic until it has the best known size, and then the exact
// search, for no longer than limit.
func (c *cliqueTrial) search(limit time.Duration) error {
	const heuristicTime = 30 * time.Second
	ctx, reached := context.WithCancel(context.Background())
	defer reached()
	begin := time.Now()
	o := algorithms.Options{Improved: func(best, _ int) {
		if int64(best) > c.heuristic.answer {
			c.heuristic = outcome{answer: int64(best), seconds: time.Since(begin).Seconds()}
		}
		if best >= c.known {
			reached()
		}
	}}
	nodes, _ := o.LargeClique(ctx, c.graph, algorithms.CliqueSearch{Time: heuristicTime})
	if err := conformance.CheckClique(c.graph, nodes); err != nil || !c.proven {
		return err
	}

	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	begin = time.Now()
	nodes, bound, err := algorithms.Options{}.MaximumClique(ctx, c.graph)
	c.exact = outcome{seconds: time.Since(begin).Seconds(), stopped: err != nil}
	if len(nodes) > c.known || bound < c.known {
		return fmt.Errorf("the size %d and the bound %d contradict the known %d", len(nodes), bound, c.known)
	}
	return conformance.CheckClique(c.graph, nodes)
}

// askCliquer times cliquer on the graph in DIMACS's binary format.
func (c *cliqueTrial) askCliquer(limit time.Duration) error {
	g, err := graphio.NewGraph(c.graph, nil)
	if err != nil {
		return err
	}
	f, err := os.CreateTemp("", "bench-*.clq.b")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(f.Name()) }()
	_, err = graphio.WriteOptions{Format: graphio.DIMACSBinary}.Write(f, g)
	if err := errors.Join(err, f.Close()); err != nil {
		return err
	}

	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	begin := time.Now()
	output, err := exec.CommandContext(ctx, "cliquer", "--unweighted", "-q", "-q", f.Name()).Output()
	if c.cliquer.seconds = time.Since(begin).Seconds(); ctx.Err() != nil {
		c.cliquer = outcome{seconds: limit.Seconds(), stopped: true}
	} else if !strings.HasPrefix(string(output), fmt.Sprintf("size=%d,", c.known)) {
		return errors.Join(fmt.Errorf("%s: cliquer printed %.40q, and the known size is %d", c.name, output, c.known), err)
	}
	return nil
}

func cliqueTable(trials []*cliqueTrial) string {
	t := newTable("graph", "nodes", "best known", "heuristic", "reached after", "proven after", "cliquer", "cliquer ÷ ours")
	logs, compared := 0.0, 0
	for _, c := range trials {
		exact, cliquer, gain := "–", "–", "–"
		if c.proven {
			exact = c.exact.String()
		}
		if c.cliquer.seconds > 0 {
			cliquer = c.cliquer.String()
		}
		if x := c.cliquer.seconds / c.exact.seconds; c.cliquer.seconds > 0 && !c.cliquer.stopped && !c.exact.stopped {
			if gain = ratio(x); c.cliquer.seconds >= 1 {
				logs, compared = logs+math.Log(x), compared+1
			}
		}
		t.row(c.name, strconv.Itoa(c.graph.List().Order()), strconv.Itoa(c.known), strconv.FormatInt(c.heuristic.answer, 10), c.heuristic.String(), exact, cliquer, gain)
	}
	if compared == 0 {
		return t.String()
	}
	return fmt.Sprintf("%s\nOver the %d graphs that cliquer finishes in a second or more, the geometric mean is %s.\n", t, compared, ratio(math.Exp(logs/float64(compared))))
}
