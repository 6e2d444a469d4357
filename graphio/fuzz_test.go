package graphio_test

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode"
	"unicode/utf8"

	"github.com/switchgraph/switchgraph/graphio"
)

// readAll returns the graphs before the first error, and that error.
func readAll(o graphio.ReadOptions, r io.Reader) (graphs []*graphio.Graph, err error) {
	for reader := o.NewReader(r, "f"); ; {
		g, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return graphs, nil
		} else if err != nil {
			return graphs, err
		}
		graphs = append(graphs, g)
	}
}

// checkInput holds for any bytes: they give a clean error or sound graphs, and the
// same whether lines reach the fast path whole or arrive byte by byte.
func checkInput(t *testing.T, format graphio.Format, data []byte, choice uint8) {
	checkRead(t, graphio.ReadOptions{
		Format: format,
		Kind:   []graphio.Kind{"", graphio.Undirected, graphio.Directed, graphio.Bipartite}[choice%4],
		Header: []graphio.Header{"", graphio.HeaderNone, graphio.HeaderNames, graphio.HeaderCounts}[choice/4%4],
	}, data)
}

func checkRead(t *testing.T, o graphio.ReadOptions, data []byte) {
	o.MaxNodes = 500
	graphs, err := readAll(o, bytes.NewReader(data))
	if e := new(graphio.Error); err != nil && (!errors.As(err, &e) || strings.ContainsFunc(err.Error(), unicode.IsControl)) {
		t.Fatalf("error %q is a %T", err, err)
	}
	again, errAgain := readAll(o, iotest.OneByteReader(bytes.NewReader(data)))
	if len(again) != len(graphs) && !bytes.HasPrefix(data, []byte("\x1f\x8b")) || (err == nil) != (errAgain == nil) {
		t.Fatalf("%d graphs and %v, but byte by byte %d and %v", len(graphs), err, len(again), errAgain)
	}
	if layout, _ := o.Inspect(bytes.NewReader(data), "f"); err == nil && layout.Shape != "" && utf8.Valid(data) {
		layout.Options.Strict = true
		pinned, err := readAll(layout.Options, bytes.NewReader(data))
		if err != nil || !slices.Equal(outline(pinned[0], true, byLabel), outline(graphs[0], true, byLabel)) {
			t.Fatalf("%+v gives another graph, or %v", layout.Options, err)
		}
	}
	for _, g := range graphs[:min(len(graphs), 3)] {
		for _, note := range g.Notes() {
			if strings.ContainsFunc(note.Text, unicode.IsControl) {
				t.Fatalf("note %q", note.Text)
			}
		}
		for _, through := range []graphio.Format{graphio.PCL, graphio.EdgeList} {
			if g.Size() > 2000 && through != graphio.PCL {
				continue
			}
			var file bytes.Buffer
			if _, err := (graphio.WriteOptions{Format: through}).Write(&file, g); err != nil {
				t.Fatal(err)
			}
			back := mustRead(t, file.String()) // which, for PCL, checks every invariant
			if back.Size() != g.Size() || g.Size() < 200 && !slices.Equal(outline(g, false, byLabel), outline(back, false, byLabel)) {
				t.Fatalf("%q came back from %s as %q", sketch(g), through, sketch(back))
			}
		}
	}
}

func fuzzFormat(f *testing.F, format graphio.Format) {
	for _, c := range readings {
		if g, err := readAll(c.options, strings.NewReader(c.text)); format == "" || err == nil && sameParser(g[0].Format(), format) {
			f.Add([]byte(c.text), uint8(0))
			f.Add([]byte(c.text), uint8(len(c.text)))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, choice uint8) { checkInput(t, format, data, choice) })
}

func sameParser(a, b graphio.Format) bool {
	return a == b || a == graphio.CSV && b == graphio.EdgeList || strings.HasSuffix(string(a), "6") && b == graphio.Graph6
}

func FuzzDetect(f *testing.F)       { fuzzFormat(f, "") }
func FuzzDIMACS(f *testing.F)       { fuzzFormat(f, graphio.DIMACS) }
func FuzzDIMACSBinary(f *testing.F) { fuzzFormat(f, graphio.DIMACSBinary) }
func FuzzEdgeList(f *testing.F)     { fuzzFormat(f, graphio.EdgeList) }
func FuzzMatrixMarket(f *testing.F) { fuzzFormat(f, graphio.MatrixMarket) }
func FuzzAdjacency(f *testing.F)    { fuzzFormat(f, graphio.Adjacency) }
func FuzzNauty(f *testing.F)        { fuzzFormat(f, graphio.Graph6) }
func FuzzDOT(f *testing.F)          { fuzzFormat(f, graphio.DOT) }

// FuzzPCL mutates the body and seals it, since no mutation would pass a checksum.
func FuzzPCL(f *testing.F) {
	const header = 28
	for _, name := range []string{"v1-undirected.pcl", "v1-directed.pcl", "v1-bipartite.pcl"} {
		f.Add(storedFile(f, name)[header:], uint8(0))
	}
	f.Fuzz(func(t *testing.T, body []byte, choice uint8) { checkInput(t, graphio.PCL, sealed(1, body), choice) })
}
