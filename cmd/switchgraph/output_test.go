package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"github.com/switchgraph/switchgraph/graphio"
)

func TestTextReports(t *testing.T) {
	inFolder(t, "kite.csv", kiteCSV, "two.g6", "Bw\nBg\n", "dag.dot", dagDOT, "cities.csv", "source,target\nNew York,Paris\n")
	for line, want := range map[string]string{
		"components kite.csv": "count    2\nlargest  4\n\ncomponents:\n  size  nodes\n  4     7 ann bo cy\n  2     x y\n",
		"diameter two.g6":     "graph      1\ndiameter   1\nconnected  yes\n\ngraph      2\ndiameter   2\nconnected  yes\n",
		"path kite.csv ann x": "found     no\ndistance  none\npath      (none)\n",
		"matching cities.csv": "size       1\nunmatched  0\n\npairs:\n  node        mate\n  \"New York\"  Paris\n",
		"sort dag.dot":        "c\nb\na\n",
	} {
		expect(t, line, succeed(t, strings.Fields(line)...), want)
	}
}

func TestLongTextIsShortenedUnlessAskedFor(t *testing.T) {
	var edges strings.Builder
	for v := 1; v < 5000; v++ {
		if v < 3000 || v%2 == 0 {
			fmt.Fprintln(&edges, v, v+1)
		}
	}
	inFolder(t, "long.txt", edges.String())
	for _, line := range []string{"components long.txt", "path long.txt 1 3000"} {
		args := strings.Fields(line)
		short, full := succeed(t, args...), succeed(t, append(args, "--all")...)
		expectIn(t, line, short, " more\n\nUse --all or --json")
		if strings.Contains(full, "more") || !strings.Contains(full, " 2999") {
			t.Errorf("%s --all is not in full", line)
		}
		for text := range strings.Lines(short + full) {
			if len(text) > lineWidth+1 {
				t.Fatalf("%s: long line %q", line, text)
			}
		}
		succeed(t, append(args, "-o", "report.txt")...)
		expect(t, line+" in a file", content(t, "report.txt"), full)
	}
}

func TestConversionsKeepTheGraph(t *testing.T) {
	inFolder(t, "kite.csv", kiteCSV)
	want := ask(t, "info", "--complement", "kite.csv")
	for _, name := range []string{"a.pcl", "a.txt", "a.csv.gz", "a.adj.csv", "a.clq", "a.clq.b", "a.mtx", "a.g6", "a.s6.gz", "a.dot", "a.graph", "a.metis.gz", "a.graphml"} {
		succeed(t, "convert", "--complement", "kite.csv", "-o", name)
		expect(t, name+" is zipped", strings.HasPrefix(content(t, name), "\x1f\x8b"), strings.HasSuffix(name, ".gz"))
		piped := invokeWith(t, streams{in: strings.NewReader(content(t, name))}, "info", "--json", "-")
		expectIn(t, name, piped.out, fmt.Sprintf(`"nodes":6,"edges":%d,"stored":%d,`, want.Edges, want.Stored))
	}
	for _, f := range graphio.Formats() {
		succeed(t, "convert", "kite.csv", "--to", string(f), "-o", "named.out")
		expect(t, string(f)+" to standard output", succeed(t, "convert", "kite.csv", "--to", string(f)), content(t, "named.out"))
	}
	for kind, edges := range map[string]int64{"--undirected": 7, "--directed": 10, "--bipartite": 6} {
		expect(t, kind+" closure", ask(t, "closure", kind, "kite.csv", "-o", "closure.pcl").Edges, edges)
		expect(t, kind+" closure, saved", ask(t, "info", "closure.pcl").Edges, edges)
	}
}

func TestOutputNeverReplacesTheInputOrHalfAFile(t *testing.T) {
	inFolder(t, "old.g6", "old", "broken.g6", "Bw\nB\n")
	expect(t, "exit code", invoke(t, "convert", "broken.g6", "-o", "old.g6").code, exitFailure)
	expect(t, "old file", content(t, "old.g6"), "old")

	f, err := os.Open("graph.csv")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = f.Close() }()
	expect(t, "through standard input", invokeWith(t, streams{in: f}, "info", "-", "-o", "graph.csv").code, exitUsage)
	if os.Symlink("graph.csv", "link.csv") == nil {
		expect(t, "through a link", invoke(t, "info", "graph.csv", "-o", "link.csv").code, exitUsage)
	}
	expect(t, "input", content(t, "graph.csv"), pathCSV)
}

func TestControlCharactersNeverReachATerminal(t *testing.T) {
	labels := []string{"\x1b[31mred", "c1\u009b2J", "bidi\u202eevil", "del\x7f", "two\nlines", `"quoted\`, "=1+1", "007"}
	file := "source,target\n"
	for i := range labels[1:] {
		file += fmt.Sprintf("\"%s\",\"%s\"\n", strings.ReplaceAll(labels[i], `"`, `""`), strings.ReplaceAll(labels[i+1], `"`, `""`))
	}
	inFolder(t, "odd.csv", file)
	if diff := cmp.Diff(labels, ask(t, "path", "odd.csv", labels[0], "007").Path); diff != "" {
		t.Errorf("labels in JSON (-want +got):\n%s", diff)
	}

	const odd = "\x1b]0;\u009b\u202e\xff\r"
	for _, args := range [][]string{
		{"components", "odd.csv"}, {"components", "--json", "odd.csv"}, {"sort", "--directed", "odd.csv"},
		{"convert", "odd.csv", "--to", "csv"}, {"convert", "odd.csv", "--to", "dot"}, {"convert", "odd.csv", "--to", "pcl"},
		{"plot", "odd.csv", "-o", "-"}, {"path", "odd.csv", odd, "007"},
		{"info", odd}, {odd}, {"help", odd}, {"info", "--" + odd}, {"info", "odd.csv", "-o", odd + "/x"},
	} {
		o := invokeWith(t, streams{outTerminal: true}, args...)
		if text := o.out + o.err; text == "" || !utf8.ValidString(text) || strings.ContainsAny(text, "\x00\x1b\u009b\u202e\x7f\r") {
			t.Errorf("%q printed %q", args, text)
		}
	}
	expectIn(t, "a pipe gets the data", succeed(t, "convert", "odd.csv", "--to", "csv"), labels[0])
}

func TestEscaperHoldsCharactersThatAreSplitBetweenWrites(t *testing.T) {
	var got strings.Builder
	e := &escaper{w: &got}
	for _, b := range []byte("é\u202e😀\xff\t\n") {
		if _, err := e.Write([]byte{b}); err != nil {
			t.Fatal(err)
		}
	}
	expect(t, "text", got.String(), `é\u202e😀\xff`+"\t\n")
}

func TestInterruptEndsABlockedReadAndRemovesTheTemporaryFile(t *testing.T) {
	inFolder(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	release := make(chan struct{})
	defer close(release)
	blocked := readerFunc(func([]byte) (int, error) {
		cancel()
		<-release
		return 0, errors.New("released")
	})
	code := run(ctx, []string{"convert", "-", "-o", "out.pcl"}, streams{in: blocked, out: io.Discard, err: io.Discard})
	expect(t, "exit code", code, exitInterrupted)
	expect(t, "files", folder(t), "graph.csv")
}

func TestProgressBarShowsOnLongWorkAndIsErased(t *testing.T) {
	var screen strings.Builder
	c := newConsole(&screen)
	c.start(false, false)
	c.stage("diameter")(1, 3)
	c.lastText = time.Now().Add(time.Hour)
	c.draw()
	expect(t, "at first", screen.String(), "")

	c.began, c.lastText = time.Now(), time.Time{}
	c.draw()
	expectIn(t, "later", screen.String(), eraseLine+"diameter [==========                    ]  33% ")
	screen.Reset()
	c.warn("careful")
	c.draw()
	c.close(nil)
	c.warn("too late")
	if got := screen.String(); !strings.HasPrefix(got, eraseLine+prefix+"warning: careful\n") || !strings.HasSuffix(got, eraseLine) {
		t.Errorf("screen got %q, want the bar erased before a warning and at the end", got)
	}
}

func TestWarningsAreBounded(t *testing.T) {
	var screen strings.Builder
	c := newConsole(&screen)
	for i := range maxWarnings + 5 {
		c.warn(fmt.Sprint(i))
	}
	c.close(nil)
	expect(t, "lines", strings.Count(screen.String(), "\n"), maxWarnings+1)
	expectIn(t, "count", screen.String(), "5 more warnings")
}

func TestReportsForSpreadsheetsHoldNoFormula(t *testing.T) {
	inFolder(t, "f.csv", "source,target\n=1+1,\"a,=2\"\n\"a,=2\",@b c\n@b c,-3\n-3,+d\n+d,e\n")
	succeed(t, "sort", "--directed", "f.csv", "-o", "x.csv")
	expect(t, "order", content(t, "x.csv"), "\"'=1+1\"\n\"a,=2\"\n\"'@b c\"\n-3\n\"'+d\"\ne\n")
	formula := regexp.MustCompile(`(?m)(^|[,;\t])[ "]*[=+@]`)
	for _, command := range []string{"components", "centrality", "matching", "color", "cores", "convert"} {
		if succeed(t, command, "f.csv", "-o", "x.TSV"); formula.MatchString(strings.ReplaceAll(content(t, "x.TSV"), `"a,=2"`, "")) {
			t.Errorf("%s writes\n%s", command, content(t, "x.TSV"))
		}
	}
	expectIn(t, "text", succeed(t, "sort", "--directed", "f.csv"), "=1+1\na,=2\n")
}
