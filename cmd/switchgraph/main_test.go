package main

import (
	"encoding/json"
	"os"
	"strings"
	"testing"
)

// asCommand is set in the environment of a copy of the test binary that is to be
// the command itself.
const asCommand = "SWITCHGRAPH_TEST_AS_COMMAND"

func TestMain(m *testing.M) {
	if os.Getenv(asCommand) != "" {
		main()
	}
	os.Exit(m.Run())
}

// pathCSV is the graph of the examples in the help: the path a b c d e.
const pathCSV = "source,target\na,b\nb,c\nc,d\nd,e\n"

// inFolder moves the test to a new folder with graph.csv, and the given files by
// name and content.
func inFolder(t *testing.T, files ...string) {
	t.Helper()
	t.Chdir(t.TempDir())
	files = append([]string{"graph.csv", pathCSV}, files...)
	for i := 0; i < len(files); i += 2 {
		if err := os.WriteFile(files[i], []byte(files[i+1]), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func content(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// folder returns the names in the test's folder, joined by spaces.
func folder(t *testing.T) string {
	t.Helper()
	entries, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, e := range entries {
		names = append(names, e.Name())
	}
	return strings.Join(names, " ")
}

type outcome struct {
	code     int
	out, err string
}

// invokeWith runs the command in this process, on s with its outputs captured.
func invokeWith(t *testing.T, s streams, args ...string) outcome {
	t.Helper()
	var out, err strings.Builder
	s.out, s.err = &out, &err
	code := run(t.Context(), args, s)
	return outcome{code, out.String(), err.String()}
}

func invoke(t *testing.T, args ...string) outcome {
	t.Helper()
	return invokeWith(t, streams{in: strings.NewReader("")}, args...)
}

// succeed returns the standard output of a run that must succeed.
func succeed(t *testing.T, args ...string) string {
	t.Helper()
	o := invoke(t, args...)
	if o.code != exitOK {
		t.Fatalf("%q: exit code %d: %s", args, o.code, o.err)
	}
	return o.out
}

// reply has the keys of JSON output that tests look at.
type reply struct {
	Directed, Connected, Proven bool
	Count, Diameter, Size       int64
	Edges, Stored, Left, Right  int64
	Degeneracy                  int64
	Class                       string
	Nodes                       json.RawMessage // a count or a list
	Path, Flags                 []string
	Components, Pairs           [][]string
}

// replies runs the command with --json, and decodes each line.
func replies(t *testing.T, args ...string) []reply {
	t.Helper()
	var all []reply
	for line := range strings.Lines(succeed(t, append([]string{"--json"}, args...)...)) {
		var r reply
		if err := json.Unmarshal([]byte(line), &r); err != nil {
			t.Fatalf("%q printed %q: %v", args, line, err)
		}
		all = append(all, r)
	}
	return all
}

// ask is replies for a file of one graph.
func ask(t *testing.T, args ...string) reply {
	t.Helper()
	all := replies(t, args...)
	if len(all) != 1 {
		t.Fatalf("%q printed %d objects, want 1", args, len(all))
	}
	return all[0]
}

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got\n%v\nwant\n%v", what, got, want)
	}
}

func expectIn(t *testing.T, what, text, part string) {
	t.Helper()
	if !strings.Contains(text, part) {
		t.Errorf("%s: %q lacks %q", what, text, part)
	}
}

type readerFunc func(p []byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }
