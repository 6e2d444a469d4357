package main

import (
	"fmt"
	"log"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

// derivations are the tables, with the peers that have a way to their graphs.
// SciPy stands for NumPy too.
var derivations = []struct {
	name, file, flags string
	peers             []string
}{
	{"comics", "marvel.tsv.gz", "--project right", []string{"igraph", "scipy"}},
	{"go-bp", "go-bp.tsv.gz", "--project left", []string{"igraph", "scipy"}},
	{"expression", "expression-all.csv.gz", "--relate pearson --at-least 0.5", []string{"scipy"}},
	{"cities", "world-cities.csv.gz", "--relate haversine --columns lat,long --at-most 300", []string{"scipy"}},
	{"retail", "retail.tsv.gz", "--project right", nil}, // its arcs would take either over 40 GB
}

// options returns how to read the file. In this suite the protocol's FILE is a
// table, and its KIND is the flags that derive the graph.
func (in inputFile) options() (graphio.ReadOptions, error) {
	if flags := string(in.kind); strings.HasPrefix(flags, "--") {
		return tables.Options(flags)
	}
	return graphio.ReadOptions{Kind: in.kind, Header: graphio.HeaderNone}, nil
}

func compareDerivations(s settings) (map[string]string, error) {
	fromTables, err := raceFromTables(s)
	if err != nil {
		return nil, err
	}
	fromPairs, err := timePairs(s)
	return map[string]string{"derive": fromTables, "derive-pairs": fromPairs}, err
}

// raceFromTables times the way from a file to its graph's component count.
func raceFromTables(s settings) (string, error) {
	graphs, err := corpus.Find()
	if err != nil {
		return "", err
	}
	dir, err := os.MkdirTemp("", "switchgraph-bench")
	if err != nil {
		return "", err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	contenders, err := derivers(s, dir)
	if err != nil {
		return "", err
	}

	t := newTable("graph", "components", ours, "igraph", "SciPy and NumPy", "lead in time", "in memory")
	for _, d := range derivations {
		if !s.workloads.MatchString(d.name) {
			continue
		}
		log.Println(d.name)
		able := slices.DeleteFunc(slices.Clone(contenders), func(c contender) bool { return c.peer && !slices.Contains(d.peers, c.name) })
		r, in := results{}, inputFile{path: filepath.Join(graphs, "tables", d.file), kind: graphio.Kind(d.flags)}
		if err := r.takeTurns(able, in, []task{fromFile}, s.limit); err != nil {
			return "", fmt.Errorf("%s: %w", d.name, err)
		}
		our := r[fromFile][ours]
		cells, inTime, inMemory := []string{d.name, strconv.FormatInt(our.answer, 10)}, math.Inf(1), math.Inf(1)
		for _, name := range []string{ours, "igraph", "scipy"} {
			switch o, ran := r[fromFile][name]; {
			case !ran:
				cells = append(cells, "–")
			case o.stopped:
				cells = append(cells, o.String())
			default:
				if cells = append(cells, o.String()+", "+megabytes(o.peak)); name != ours {
					inTime, inMemory = min(inTime, o.seconds/our.seconds), min(inMemory, float64(o.peak)/float64(our.peak))
				}
			}
		}
		t.row(append(cells, ratio(inTime), ratio(inMemory))...)
	}
	return t.String(), nil
}

// derivers is findContenders for peers/derive.py.
func derivers(s settings, dir string) ([]contender, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	found := []contender{{name: ours, tasks: []task{fromFile}, command: []string{self}}}
	for _, library := range []string{"igraph", "scipy"} {
		if !s.contenders.MatchString(library) {
			continue
		}
		command, err := python(dir, "pandas, "+library)
		if err != nil {
			log.Printf("skipping %s with pandas: %v", library, err)
			continue
		}
		command = []string{command[0], filepath.Join(dir, "peers", "derive.py"), library}
		found = append(found, contender{name: library, peer: true, tasks: []task{fromFile}, command: command})
	}
	return found, os.CopyFS(dir, peerSources)
}

// timePairs builds graphs from a test of each pair: some of NaCl's Pauli strings,
// and all.
func timePairs(s settings) (string, error) {
	t := newTable("strings", "FromFunc", "a call", "FromPairs, one thread", fmt.Sprintf("%d threads", runtime.GOMAXPROCS(0)))
	if !s.workloads.MatchString("NaCl") {
		return t.String(), nil
	}
	all, adjacent, err := tables.Pauli("NaCl")
	if err != nil {
		return "", err
	}
	for _, n := range []int{all / 2, all} {
		var seconds [3]float64
		var arcs [3]int64
		for i, build := range []func(int, func(u, v int) bool, ...adapter.Option) (*adapter.Undirected, error){
			adapter.UndirectedFromFunc, adapter.UndirectedFromPairs, adapter.UndirectedFromPairs,
		} {
			restore := func() {}
			if i < 2 {
				restore = oneThread()
			}
			runtime.GC()
			start := time.Now()
			g, err := build(n, adjacent)
			seconds[i] = time.Since(start).Seconds()
			if restore(); err != nil {
				return "", err
			}
			if arcs[i] = g.List().Size(); arcs[i] != arcs[0] {
				return "", fmt.Errorf("%d strings give both %d and %d arcs", n, arcs[0], arcs[i])
			}
		}
		call := figure(seconds[0]*1e9/float64(n)/float64(n-1), 2) + " ns"
		t.row(strconv.Itoa(n), duration(seconds[0]), call, duration(seconds[1]), duration(seconds[2]))
	}
	return t.String(), nil
}
