package graphio_test

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/switchgraph/switchgraph/graphio"
)

func describe(err error) string {
	var e *graphio.Error
	if !errors.As(err, &e) {
		return fmt.Sprintf("%T", err)
	}
	return fmt.Sprintf("%v [%s=%s]", e, e.Setting, e.Value)
}

func TestBadFilesAreRefusedWithPlaceAndCause(t *testing.T) {
	for _, c := range []struct {
		text    string
		options options
		want    string
	}{
		{"", auto, "f: the input holds no graph"},
		{"1 2\n3\n", auto, "graphio: f:2: edge has one endpoint"},
		{"a,b\r\n\r\n,c\r\n", auto, "f:3: edge has one endpoint"},
		{"1\t2\t9\n2\t3\t9\n3\t\t9\n", auto, "f:3: edge has one endpoint"},
		{"1:2\n2:3\n", auto, `f:1: edge has one endpoint: "1:2" [delimiter=]`},
		{"(1, 2)\n(2, 3)\n", auto, "f:1: the edges are in brackets"},
		{"a b\n\x1b[2J\n", auto, `f:2: edge has one endpoint: "\x1b[2J"`},
		{"a,b\n\"c,d\ne,f\n", auto, "f:2: quote is never closed"},
		{"a,b\n\"c\"x,d\n", auto, `f:2: "x" follows a closing quote`},
		{"source,target,type\na,b,directed\nb,c,undirected\n", auto, "f:3: edge is \"undirected\", but the first is directed [kind=]"},
		{"2 2\n1 2\n2 7\n", options{Header: graphio.HeaderCounts}, "node 7 is out of the range 1..2"},
		{"p edge 2 1\ne 1 2\ne 1 3\n", auto, `f:3: node "3" is out of the range 1..2`},
		{"p edge 2 1\ne 0 1\n", auto, `f:2: node "0" is out of the range`},
		{"p edge 2 1\ne 1", auto, "f:2: edge has one endpoint"},
		{"p edge 2 1\ne 1 2x\n", auto, `f:2: "2x" is not a node number`},
		{"p edge 2 1\ne x 2\n", auto, `f:2: "x" is not a node number`},
		{"c x\ne 1 2\n", auto, "f:2: edge comes before the problem line"},
		{"p edge 2 1\np edge 2 1\n", auto, "f:2: second problem line"},
		{"p cnf 2 1\n1 -2 0\n", auto, "formula"},
		{"p edge 2 1\ne 1 2\n", sided, "does not name two sides"},
		{"11\np edge 3 2\n\x00\x80", auto, "file ends at byte 16, in row 3 of 3"},
		{"11\np edge 1 0\n\x00\x80", auto, "data goes on at byte 15"},
		{"99\nc abc\nc de", auto, "inside its preamble"},
		{coordinate + "pattern general\n2 3 0\n", auto, "f:2: matrix is 2×3, not square, so it can only be a bipartite graph [kind=bipartite]"},
		{coordinate + "pattern general\n2 3 1\n3 1\n", sided, `f:3: node "3" is out of the range 1..2`},
		{coordinate + "pattern odd\n", auto, `f:1: unknown word "odd"`},
		{array + "real general\n2 2\n1\n1\n1\n", auto, "f:5: array ends before row 2 of column 2"},
		{array + "real general\n1 1\n1\n1\n", auto, "f:4: value \"1\" is past the end"},
		{"0,1,0,0\n1,0,0\n0,0,0,0\n0,0,0,0\n", auto, "f:2: row has 3 values, but the matrix has 4 columns"},
		{"0,1,0,0\n1,0,x,0\n0,0,0,0\n0,0,0,0\n", auto, `f:2: "x" in column 3 is not a number`},
		{",2\n2,3\n3,1\n", auto, "f:1: edge has one endpoint"},
		{",a,b,note\na,0,1,x\nb,1,0,y\n", auto, `f:2: "x" in column 4 ("note")`},
		{"x,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0\n", auto, `f:1: "x" in column 1 is not a number`},
		{",Ann,Bob,Cy\nann,0,1,0\nBob,1,0,0\nCy,0,0,0\n", auto, `"Ann" and "ann" are spelled differently`},
		{"0,1,0,0\n1,0,0,0\n", auto, "not square"},
		{",a,b,a\na,0,0,0\nb,0,0,0\na,0,0,0\n", auto, `label "a" is repeated`},
		{",a,b,c\nx,0,0,1\ny,0,0,0\nz,0,0,0\n", auto, `row "x" has no column of that name [kind=bipartite]`},
		{"DQc\nDQ\n", auto, "f:2: line is too short for graph6 with 5 nodes"},
		{"DQcc\n", auto, "f:1: line is too long"},
		{"DQc\nDQ1\n", auto, `f:2: "1" is not graph6`},
		{":Fa@x^\n;Fa\n", auto, "f:2: incremental sparse6"},
		{"graph {\na -> b }", auto, `f:2: found "->" where DOT needs "--"`},
		{"digraph {\na -> b", auto, "f:2: the file ends where DOT needs"},
		{"graph {\n\"a\n\n", auto, "f:2: quote is never closed"},
		{"graph {} x", auto, `found "x"`},
		{"PK\x03\x04", auto, "zip archive"},
		{"\x93NUMPY\x01\x00", auto, "NumPy .npy array; export it with numpy.savetxt"},
		{"\x80\x04\x95", options{Format: graphio.CSV}, "Python pickle"},
		{zipped("X\n\x00\x00\x00\x03"), auto, ".rds"},
		{"PAR1\x15\x04", related, "Parquet"},
		{"a b\n", options{Skip: 2}, "has only 1 line to skip [skip=]"},
		{"a b\n", options{Decimal: ';'}, "[decimal=]"},
		{"a,b\n", options{Format: graphio.Baskets, Kind: graphio.Directed}, "are two sides"},
		{"p edge 1 0\n", options{Label: "1"}, "no column of labels"},
		{"<?xml version", auto, "looks like XML"},
		{"\x00\x00\x01\x02", auto, "binary data"},
		{"a b", options{Format: "xls"}, `unknown format "xls"`},
		{"a b", options{Encoding: "runes"}, "[encoding=]"},
		{"1 2\n3 4\n", options{MaxNodes: 3}, "4 nodes are over the limit of 3 [max-nodes=]"},
		{"a b\nc d\n", options{MaxNodes: 3}, "f:2: 4 nodes"},
		{"1 2\n3 4 567890\n5 6\n", options{MaxLine: 8}, "f:2: line is over the limit of 8 bytes [max-line=]"},
		{"graph{{{a}}}", options{MaxNesting: 1}, "[max-nesting=]"},
	} {
		if _, err := readAll(c.options, strings.NewReader(c.text)); !strings.Contains(describe(err), c.want) {
			t.Errorf("%q gives %s, want %s", c.text, describe(err), c.want)
		}
	}
}

func TestInputThatBreaksOffIsNeverASmallerGraph(t *testing.T) {
	broken := errors.New("broken")
	for _, c := range readings {
		if _, err := readAll(c.options, io.MultiReader(strings.NewReader(c.text), iotest.ErrReader(broken))); !errors.Is(err, broken) {
			t.Errorf("%s gives %v after a failed read", c.name, err)
		}
		file := zipped(c.text)
		for _, n := range []int{2, 11, len(file) / 2, len(file) - 9, len(file) - 1} {
			if _, err := readAll(c.options, strings.NewReader(file[:n])); !strings.Contains(describe(err), fmt.Sprintf("gzip data ends early, at byte %d", n)) {
				t.Errorf("%s, cut to %d bytes, gives %v", c.name, n, err)
			}
		}
	}
}

func allocated(run func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	run()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestHugeClaimsTakeNoMemory(t *testing.T) {
	texts := []string{
		"~~@~~~~~", "~~?D????", "&~~?D????", ":~~?D????", ":~~~~~~~~", "999999999\np edge 9 9\n",
		"graph" + strings.Repeat("{", 10_000),
		string(sealed(1, unhex("00 80808020 01"))),
	}
	for _, n := range []string{"2000000000", "99000000", "99999999999999999999999"} {
		preamble := "p edge " + n + " 0\n"
		texts = append(texts, preamble, fmt.Sprintf("%d\n%s\x00", len(preamble), preamble),
			coordinate+"pattern general\n"+n+" "+n+" 1\n1 1\n", array+"real general\n"+n+" "+n+"\n1\n")
	}
	for _, text := range append(texts, "99000000\n1 2\n") {
		var err error
		if bytes := allocated(func() { _, err = graphio.Read(strings.NewReader(text)) }); err == nil || bytes > 1<<20 {
			t.Errorf("%.40q takes %d bytes and gives %v", text, bytes, err)
		}
	}
	var g *graphio.Graph
	if bytes := allocated(func() { g = mustRead(t, "999999999 5000000000000\n1 999999999\n999999998 1\n") }); bytes > 1<<20 || g.Order() != 4 {
		t.Errorf("%d nodes with large numbers take %d bytes", g.Order(), bytes)
	}
}

// bomb returns gzip members that expand to head and then 256 MiB of unit.
func bomb(head, unit string) io.Reader {
	return strings.NewReader(zipped(head) + strings.Repeat(zipped(strings.Repeat(unit, 1<<20/len(unit))), 256))
}

func TestGzipBombsAreStoppedByALimit(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	longBody := sealed(1, nil)[:24]
	longBody[15] = 0x40 // a length of 1 GiB
	longBody = binary.LittleEndian.AppendUint32(longBody, crc32.ChecksumIEEE(longBody))
	for _, c := range [][2]string{
		{"", "1 9999999\n"}, {"a ", "a"}, {"from,to\na,\"", "line\n"}, {"graph{", "a"}, {string(longBody), "\x00"},
		{"16\np edge 999999 0\n", "U"},
	} {
		r := bomb(c[0], c[1])
		var err error
		if bytes := allocated(func() { _, err = graphio.Read(r) }); !errors.Is(err, graphio.ErrLimit) || bytes > 300<<20 {
			t.Errorf("%q takes %d bytes in all and gives %v", c, bytes, err)
		}
	}
}

// endless repeats a line, and calls a function on each Read.
type endless struct {
	line string
	call func()
}

func (e endless) Read(p []byte) (int, error) {
	e.call()
	return copy(p, strings.Repeat(e.line, len(p)/len(e.line))), nil
}

func TestCancellingEndsAnEndlessRead(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	reads := 0
	_, err := options{Context: ctx}.Read(endless{"1 2\n", func() {
		if reads++; reads == 5 {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("error is %v", err)
	}
}

func TestMissingFileIsNamedOnce(t *testing.T) {
	_, err := graphio.ReadFile("absent.txt")
	if !errors.Is(err, fs.ErrNotExist) || strings.Count(err.Error(), "absent.txt") != 1 {
		t.Errorf("error is %v", err)
	}
}
