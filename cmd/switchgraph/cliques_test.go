package main

import (
	"encoding/json"
	"slices"
	"strings"
	"syscall"
	"testing"
)

func TestCliquesPrintsOneALineOrOneObject(t *testing.T) {
	inFolder(t, "names.csv", "source,target\nann lee,\"b\"\"o\"\ncy,di\n", "two.g6", "Bw\nBw\n")
	expect(t, "text", strings.Join(slices.Sorted(strings.Lines(succeed(t, "cliques", "names.csv"))), ""), "\"ann lee\" \"b\\\"o\"\ncy di\n")
	expect(t, "two graphs", succeed(t, "cliques", "two.g6"), "graph 1:\n0 1 2\ngraph 2:\n0 1 2\n")

	succeed(t, "cliques", "--limit", "3", "--json", "graph.csv", "-o", "out.json")
	var got struct {
		Cliques  [][]string
		Count    int
		Complete bool
	}
	if err := json.Unmarshal([]byte(content(t, "out.json")), &got); err != nil || len(got.Cliques) != 3 || got.Count != 3 || got.Complete {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestCliquesStreamsWholeLinesUntilTheReaderLeaves(t *testing.T) {
	writes := 0
	code := run(t.Context(), []string{"cliques", "-"}, streams{
		in: strings.NewReader(randomDIMACS()), err: &strings.Builder{},
		out: writerFunc(func(p []byte) (int, error) {
			if writes++; writes >= 3 || p[len(p)-1] != '\n' {
				return 0, syscall.EPIPE
			}
			return len(p), nil
		}),
	})
	expect(t, "exit code", code, exitClosedPipe)
	expect(t, "writes", writes, 3)
}

func TestATrickleLetsGoOfALoneLine(t *testing.T) {
	written := make(chan string)
	out := &trickle{w: writerFunc(func(p []byte) (int, error) {
		written <- string(p)
		return len(p), nil
	})}
	for _, line := range []string{"a\n", "b\n"} {
		expect(t, "error", out.write([]byte(line)), nil)
		expect(t, "line", <-written, line)
	}
}

func TestExactUnderADeadlineGivesABound(t *testing.T) {
	inFolder(t, "random.clq", randomDIMACS())
	var got struct {
		Size, Bound int
		Proven      bool
	}
	out := succeed(t, "clique", "--exact", "--time", "10ms", "--json", "random.clq")
	if err := json.Unmarshal([]byte(out), &got); err != nil || got.Proven || got.Size < 30 || got.Bound <= got.Size || got.Bound >= 600 {
		t.Errorf("got %s, %v", out, err)
	}
}
