package main

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

// The test binary stands in for the program when it is started as a contender.
func TestMain(m *testing.M) {
	if os.Getenv(contenderVariable) != "" {
		main()
		return
	}
	os.Exit(m.Run())
}

func TestGoContendersGiveTheSameAnswers(t *testing.T) {
	for _, f := range family.Hard {
		in, err := writeInput(filepath.Join(t.TempDir(), "graph.txt"), f.Make(70, 1), false)
		if err != nil {
			t.Fatal(err)
		}
		r := results{}
		for _, name := range slices.Concat([]string{ours, "gonum"}, baselines) {
			solve, err := load(name, in)
			if err != nil {
				t.Fatal(err)
			}
			for question, answer := range solve {
				if err := r.add(name, map[task]outcome{question: {answer: answer()}}); err != nil {
					t.Errorf("%s: %v", f.Name, err)
				}
			}
		}
		if len(r[bfs]) != 4 || len(r[closure]) != 2 {
			t.Errorf("%s: too few answers were compared: %v", f.Name, r)
		}
	}
}

func TestAWrongAnswerStopsTheRunButAStoppedContenderDoesNot(t *testing.T) {
	r := results{bfs: {ours: {answer: 3}}}
	if err := r.add("slow", map[task]outcome{bfs: {stopped: true}}); err != nil {
		t.Error(err)
	}
	if err := r.add("wrong", map[task]outcome{bfs: {answer: 4}}); err == nil {
		t.Error("3 and 4 were taken to agree")
	}
}

func TestAContenderAnswersThroughTheProtocol(t *testing.T) {
	in, err := writeInput(filepath.Join(t.TempDir(), "graph.txt"), family.SharedGaps(20, 3), false)
	if err != nil {
		t.Fatal(err)
	}
	got, err := contender{name: ours, command: os.Args[:1]}.ask(in, []task{fromFile, bfs}, time.Hour)
	if err != nil || got[fromFile].answer != 4 || got[bfs].answer != 17 {
		t.Errorf("got %#v and the error %v", got, err)
	}
}
