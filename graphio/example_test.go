package graphio_test

import (
	"errors"
	"fmt"
	"io"
	"log"
	"math"
	"os"
	"path/filepath"
	"strings"

	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
)

func ExampleRead() {
	g, err := graphio.Read(strings.NewReader("source,target\nann,bob\nbob,cy\ncy,bob\n"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(g.Kind(), g.Order(), g.Size(), g.Notes())
	bob, _ := g.Lookup("bob")
	for friends := g.Graph().From(bob); friends.Next(); {
		fmt.Println(g.Label(friends.Node().ID()))
	}
	// Output:
	// undirected 3 2 [ignored 1 repeated edge]
	// ann
	// cy
}

func ExampleReadFile() {
	g, err := graphio.ReadFile("testdata/v1-undirected.pcl")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(g.Format(), g.Size(), g.Complement().Size())
	// Output: pcl 5 1
}

func ExampleReadOptions_Read() {
	g, err := graphio.ReadOptions{Kind: graphio.Bipartite}.Read(strings.NewReader("ann cook\nann drive\nbob cook\n"))
	if err != nil {
		log.Fatal(err)
	}
	people, jobs := g.Sides()
	fmt.Println(len(people), len(jobs), g.Complement().Size())
	// Output: 2 2 1
}

func ExampleReader() {
	r := graphio.ReadOptions{}.NewReader(strings.NewReader("Bw\nDQc\n"), "two.g6")
	for {
		g, err := r.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			log.Fatal(err)
		}
		fmt.Println(g.Order(), g.Size())
	}
	// Output:
	// 3 3
	// 5 4
}

func ExampleError() {
	_, err := graphio.ReadOptions{}.NewReader(strings.NewReader("p edge 2000000000 0\n"), "huge.col").Next()
	var e *graphio.Error
	if errors.As(err, &e) {
		fmt.Println(e)
		fmt.Println(e.Setting, errors.Is(err, graphio.ErrLimit))
	}
	// Output:
	// graphio: huge.col:1: 2000000000 nodes are over the limit of 100000000
	// max-nodes true
}

func ExampleNewGraph() {
	roads := simple.NewDirectedGraph()
	roads.SetEdge(simple.Edge{F: simple.Node(0), T: simple.Node(1)})
	g, err := graphio.NewGraph(roads, func(id int64) string { return []string{"Oslo", "St. Olaf, MN"}[id] })
	if err != nil {
		log.Fatal(err)
	}
	if _, err := (graphio.WriteOptions{Format: graphio.CSV}).Write(os.Stdout, g); err != nil {
		log.Fatal(err)
	}
	// Output:
	// source,target,type
	// Oslo,"St. Olaf, MN",directed
}

func ExampleWriteFile() {
	dir, err := os.MkdirTemp("", "graphio")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()

	g, _ := graphio.Read(strings.NewReader("ann bob\n"))
	notes, err := graphio.WriteFile(filepath.Join(dir, "pair.g6.gz"), g)
	fmt.Println(notes[0].Text, err)
	// Output: graph6 holds no labels; the nodes are numbered from 0, in order <nil>
}

func ExampleGraph_MarshalBinary() {
	g, _ := graphio.Read(strings.NewReader("p edge 100000 1\ne 1 2\n"))
	data, _ := g.Complement().MarshalBinary()

	var dense graphio.Graph
	if err := dense.UnmarshalBinary(data); err != nil {
		log.Fatal(err)
	}
	fmt.Println(dense.Size(), "edges in", len(data), "bytes")
	// Output: 4999949999 edges in 212546 bytes
}

func ExampleReadOptions_relate() {
	const genes = "gene,t1,t2,t3\nabc,1,2,4\ndef,2,4,9\nghi,5,1,3\n"
	g, err := graphio.ReadOptions{Relate: adapter.Pearson, Bound: adapter.AtLeast(0.9)}.Read(strings.NewReader(genes))
	if err != nil {
		log.Fatal(err)
	}
	for edges := g.Undirected().Edges(); edges.Next(); {
		fmt.Println(g.Label(edges.Edge().From().ID()), g.Label(edges.Edge().To().ID()))
	}
	// Output: abc def
}

func ExampleGraph_WeightedUndirected() {
	g, err := graphio.ReadOptions{Weights: true}.Read(strings.NewReader("from,to,km\n1,2,8.5\n2,3,4\n"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(g.WeightedUndirected(0, math.Inf(1)).Weight(2, 1))
	// Output: 8.5 true
}
