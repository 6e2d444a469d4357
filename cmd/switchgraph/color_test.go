package main

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

// ringCSV is a ring of five exams, each of which shares a student with the next.
const ringCSV = "exam,student\na,1\nb,1\nb,2\nc,2\nc,3\nd,3\nd,4\ne,4\ne,5\na,5\n"

func TestAnySearchFlagGivesAProvenTimetable(t *testing.T) {
	inFolder(t, "ring.csv", ringCSV)
	for _, flags := range []string{"--time 1h", "--effort 1000 --workers 1", "--seed 0"} {
		got := succeed(t, strings.Fields("color --json --project left ring.csv "+flags)...)
		expectIn(t, flags, got, `{"count":3,"proven":true,"bound":3,"colors":[[`)
		expectIn(t, flags, got, `]],"clique":["`)
	}
}

func TestAColouringSearchStartsOnlyFromDsatur(t *testing.T) {
	inFolder(t)
	o := invoke(t, "color", "--method", "recursive-largest-first", "--time", "1s", "graph.csv")
	expect(t, "exit code", o.code, exitUsage)
	expectIn(t, "message", o.err, "--time applies only with --method dsatur")
	expect(t, "count", ask(t, "color", "--method", "recursive-largest-first", "graph.csv").Count, 2)
}

func TestAnInterruptedColouringPrintsTheBestThatItShowed(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var out, screen strings.Builder
	code := run(ctx, strings.Fields("color --time 1h --json -"), streams{
		in: strings.NewReader(randomDIMACS()), out: &out, errTerminal: true,
		err: writerFunc(func(p []byte) (int, error) {
			if strings.Contains(string(p), "best ") {
				cancel()
			}
			return screen.Write(p)
		}),
	})
	expect(t, "exit code", code, exitInterrupted)

	var shown int
	_, standing, _ := strings.Cut(screen.String(), "best ")
	if _, err := fmt.Sscanf(standing, "%d, bound", &shown); err != nil {
		t.Fatalf("the progress line is %q: %v", screen.String(), err)
	}
	var got struct {
		Count  int
		Proven bool
		Colors [][]string
	}
	if err := json.Unmarshal([]byte(out.String()), &got); err != nil || got.Proven || got.Count > shown || len(got.Colors) != got.Count {
		t.Errorf("after best %d, it printed %q: %v", shown, out.String(), err)
	}
}
