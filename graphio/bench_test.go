package graphio_test

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

// randomEdges returns an edge list with ten edges a node.
func randomEdges(line string, edges int) []byte {
	rng := rand.New(rand.NewPCG(1, 2))
	var text []byte
	for range edges {
		text = fmt.Appendf(text, line, rng.IntN(edges/10), rng.IntN(edges/10))
	}
	return text
}

func benchmarkRead(b *testing.B, data []byte) {
	b.SetBytes(int64(len(data)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := graphio.Read(bytes.NewReader(data)); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkReadEdgeList covers the whole way from bytes to the finished list.
func BenchmarkReadEdgeList(b *testing.B) {
	for _, c := range [][2]string{{"numbers", "%d %d\n"}, {"weighted", "%d,%d,0.25\r\n"}, {"names", "user%d\tuser%d\n"}} {
		for _, edges := range []int{1e6, 1e7} {
			b.Run(fmt.Sprintf("%s/%d", c[0], edges), func(b *testing.B) { benchmarkRead(b, randomEdges(c[1], edges)) })
		}
	}
}

func BenchmarkReadCorpus(b *testing.B) {
	for _, row := range corpus.Table(b, "expected.tsv") {
		if row.Is("complement") {
			continue
		}
		b.Run(row["file"], func(b *testing.B) {
			data, err := os.ReadFile(corpus.Path(b, row["file"]))
			if err != nil {
				b.Fatal(err)
			}
			benchmarkRead(b, data)
		})
	}
}

func BenchmarkReadPCL(b *testing.B) {
	data, err := mustRead(b, string(randomEdges("%d %d\n", 1e6))).Complement().MarshalBinary()
	if err != nil {
		b.Fatal(err)
	}
	benchmarkRead(b, data)
}

func BenchmarkWrite(b *testing.B) {
	g := mustRead(b, string(randomEdges("%d %d\n", 2e4))).Complement()
	for _, f := range graphio.Formats() {
		b.Run(string(f), func(b *testing.B) {
			for b.Loop() {
				if _, err := (graphio.WriteOptions{Format: f}).Write(io.Discard, g); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
