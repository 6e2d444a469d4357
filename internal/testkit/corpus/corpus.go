// Package corpus finds the public graphs that tests and benchmarks read, and
// their expected answers. The files are not part of the module.
package corpus

import (
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"testing"
)

// Find returns the corpus folder: $SWITCHGRAPH_CORPUS, or else ../shared/graphs.
// A relative path is taken from the module's root.
func Find() (string, error) {
	dir := os.Getenv("SWITCHGRAPH_CORPUS")
	if dir == "" {
		dir = filepath.Join("..", "shared", "graphs")
	}
	if !filepath.IsAbs(dir) {
		root, err := moduleRoot()
		if err != nil {
			return "", err
		}
		dir = filepath.Join(root, dir)
	}
	if _, err := os.Stat(filepath.Join(dir, "expected.tsv")); err != nil {
		return "", fmt.Errorf("no corpus (set SWITCHGRAPH_CORPUS): %w", err)
	}
	return dir, nil
}

func moduleRoot() (string, error) {
	dir, err := os.Getwd()
	for err == nil {
		if _, missing := os.Stat(filepath.Join(dir, "go.mod")); missing == nil {
			return dir, nil
		}
		if filepath.Dir(dir) == dir {
			return "", errors.New("no go.mod above the working directory")
		}
		dir = filepath.Dir(dir)
	}
	return "", err
}

// Path returns the path of a corpus file such as "mtx/karate.mtx". Without a
// corpus it skips the test, or fails it under CI=true.
func Path(tb testing.TB, name string) string {
	tb.Helper()
	dir, err := Find()
	if err != nil && os.Getenv("CI") == "true" {
		tb.Fatal(err)
	} else if err != nil {
		tb.Skip(err)
	}
	return filepath.Join(dir, filepath.FromSlash(name))
}

// Row is a line of a table of expected answers, by column name.
type Row map[string]string

// Table returns the rows of a table such as "expected.tsv". Without a corpus it
// does as [Path] does.
func Table(tb testing.TB, name string) []Row {
	tb.Helper()
	Path(tb, name)
	rows, err := Read(name)
	if err != nil {
		tb.Fatal(err)
	}
	return rows
}

// Read is Table outside a test.
func Read(name string) ([]Row, error) {
	dir, err := Find()
	if err != nil {
		return nil, err
	}
	f, err := os.Open(filepath.Join(dir, name))
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	r := csv.NewReader(f)
	r.Comma = '\t'
	records, err := r.ReadAll()
	if err != nil || len(records) < 2 {
		return nil, errors.Join(fmt.Errorf("%s has %d lines", name, len(records)), err)
	}
	rows := make([]Row, len(records)-1)
	for i, record := range records[1:] {
		rows[i] = Row{}
		for column, value := range record {
			rows[i][records[0][column]] = value
		}
	}
	return rows, nil
}

// Name names the row's graph, for a subtest.
func (r Row) Name() string {
	if r.Is("complement") {
		return r["file"] + "/complement"
	}
	return r["file"]
}

// Is reports whether a column is true.
func (r Row) Is(column string) bool { return r[column] == "true" }

// Int returns the number in a column, and fails the test if there is none.
func (r Row) Int(tb testing.TB, column string) int64 {
	tb.Helper()
	value, err := strconv.ParseInt(r[column], 10, 64)
	if err != nil {
		tb.Fatalf("column %s: %v", column, err)
	}
	return value
}
