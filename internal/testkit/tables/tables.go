// Package tables derives, by name, the real dense graphs that tests and
// benchmarks use: the rows of the corpus's expected-tables.tsv, and the graphs of
// the Pauli strings CO2, NaCl and H6_3D. Node IDs are 0..n-1.
package tables

import (
	"fmt"
	"path/filepath"
	"sync"
	"testing"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

const expected = "expected-tables.tsv"

// Rows returns the rows of expected-tables.tsv, in which "-" is a value that was
// not computed. Without a corpus it does as [corpus.Path] does.
func Rows(tb testing.TB) []corpus.Row {
	tb.Helper()
	return corpus.Table(tb, expected)
}

// Expected is Rows outside a test.
func Expected() ([]corpus.Row, error) { return corpus.Read(expected) }

var loaded sync.Map // by name, a function that loads the graph once

// Graph returns the named graph, which all tests share and none may edit. Without
// a corpus it does as [corpus.Path] does.
func Graph(tb testing.TB, name string) *adapter.Undirected {
	tb.Helper()
	corpus.Path(tb, expected)
	load, _ := loaded.LoadOrStore(name, sync.OnceValues(func() (*adapter.Undirected, error) { return Load(name) }))
	g, err := load.(func() (*adapter.Undirected, error))()
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

// Load derives the named graph afresh.
func Load(name string) (*adapter.Undirected, error) {
	if _, ok := joinsAnticommuting[name]; ok {
		n, adjacent, err := Pauli(name)
		if err != nil {
			return nil, err
		}
		return adapter.UndirectedFromPairs(n, adjacent)
	}
	rows, err := Expected()
	if err != nil {
		return nil, err
	}
	for _, row := range rows {
		if row["name"] == name {
			return read(row["file"], row["flags"])
		}
	}
	return nil, fmt.Errorf("tables: no graph is named %q", name)
}

// read returns the graph that flags derive from a corpus file, without its labels.
func read(file, flags string) (*adapter.Undirected, error) {
	dir, err := corpus.Find()
	if err != nil {
		return nil, err
	}
	options, err := Options(flags)
	if err != nil {
		return nil, err
	}
	g, err := options.ReadFile(filepath.Join(dir, filepath.FromSlash(file)))
	if err != nil {
		return nil, err
	}
	return adapter.WrapUndirected(g.List())
}
