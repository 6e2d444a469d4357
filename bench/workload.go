package main

import (
	"bufio"
	"errors"
	"os"
	"path/filepath"
	"strconv"

	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

// workload is a graph of the corpus.
type workload struct {
	name, file string
	complement bool
}

var workloads = []workload{
	{"MANN_a81", "dimacs/MANN_a81.clq.b", false},
	{"co-facebook", "snap/facebook_combined.txt", true},
	{"DSJC1000.9", "dimacs/DSJC1000.9.col.b", false},
	{"DSJC1000.5", "dimacs/DSJC1000.5.col.b", false},
	{"CA-GrQc", "snap/CA-GrQc.txt", false},
	{"Wiki-Vote", "snap/Wiki-Vote.txt", false},
	{"Gnutella31", "snap/p2p-Gnutella31.txt", false},
}

// eachWorkload calls do on the graph of each workload that the settings choose.
func eachWorkload(s settings, do func(name string, l *pc.List) error) error {
	dir, err := corpus.Find()
	if err != nil {
		return err
	}
	for _, w := range workloads {
		if !s.workloads.MatchString(w.name) {
			continue
		}
		g, err := graphio.ReadFile(filepath.Join(dir, w.file))
		if err != nil {
			return err
		}
		if w.complement {
			g = g.Complement()
		}
		if err := do(w.name, (*pc.List)(g.List())); err != nil {
			return err
		}
	}
	return nil
}

// busiest returns the first vertex of greatest out-degree, where searches start.
func busiest(l *pc.List) (source int) {
	for u := range l.Order() {
		if l.Degree(u) > l.Degree(source) {
			source = u
		}
	}
	return source
}

// inputFile is a graph as contenders get it.
type inputFile struct {
	path      string
	kind      graphio.Kind
	n, source int
}

// writeInput writes l as the protocol's edge list. If asBipartite, it writes the
// rows of l's adjacency matrix against its columns.
func writeInput(path string, l *pc.List, asBipartite bool) (inputFile, error) {
	in, offset := inputFile{path, graphio.Directed, l.Order(), busiest(l)}, 0
	if asBipartite {
		in.kind, in.n, offset = graphio.Bipartite, 2*l.Order(), l.Order()
	} else if l.Symmetric() {
		in.kind = graphio.Undirected
	}
	f, err := os.Create(path)
	if err != nil {
		return in, err
	}
	w := bufio.NewWriter(f)
	line := func(u, v int) {
		text := append(strconv.AppendInt(w.AvailableBuffer(), int64(u), 10), ' ')
		_, _ = w.Write(append(strconv.AppendInt(text, int64(v), 10), '\n')) // Flush reports it
	}
	for u := range l.Order() {
		if !asBipartite && l.Degree(u)+l.Transpose().Degree(u) == 0 {
			line(u, u)
		}
		for v := range l.Neighbors(u) {
			if in.kind != graphio.Undirected || u < v {
				line(u, v+offset)
			}
		}
	}
	return in, errors.Join(w.Flush(), f.Close())
}
