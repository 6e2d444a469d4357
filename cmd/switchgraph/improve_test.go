package main

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

// randomDIMACS returns a graph whose largest clique no search can prove.
func randomDIMACS() string {
	const n = 600
	l := family.Density(n, 0.9, 1)
	var text strings.Builder
	fmt.Fprintf(&text, "p edge %d %d\n", n, l.Size()/2)
	for u := range n {
		for v := range l.Neighbors(u) {
			if u < v {
				fmt.Fprintf(&text, "e %d %d\n", u+1, v+1)
			}
		}
	}
	return text.String()
}

func TestAnInterruptedSearchPrintsTheBestThatItShowed(t *testing.T) {
	inFolder(t, "out.txt", "old")
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var out, screen strings.Builder
	code := run(ctx, strings.Fields("clique --time 1h --json - -o out.txt"), streams{
		in: strings.NewReader(randomDIMACS()), out: &out, errTerminal: true,
		err: writerFunc(func(p []byte) (int, error) {
			if strings.Contains(string(p), "best ") {
				cancel()
			}
			return screen.Write(p)
		}),
	})
	expect(t, "exit code", code, exitInterrupted)
	expect(t, "old file", content(t, "out.txt"), "old")

	var shown, bound int
	_, standing, _ := strings.Cut(screen.String(), "best ")
	if _, err := fmt.Sscanf(standing, "%d, bound %d", &shown, &bound); err != nil {
		t.Fatalf("the progress line is %q: %v", screen.String(), err)
	}
	var got struct {
		Size, Bound int
		Proven      bool
		Nodes       []string
	}
	if err := json.Unmarshal([]byte(out.String()), &got); err != nil || got.Proven || got.Size < shown || got.Bound > bound || len(got.Nodes) != got.Size {
		t.Errorf("after best %d and bound %d, it printed %q: %v", shown, bound, out.String(), err)
	}
}
