package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"strconv"
	"time"

	"github.com/switchgraph/switchgraph/graphio"
)

// solver answers tasks on a graph that is already built.
type solver map[task]func() int64

// serve is this program as a contender.
func serve() error {
	if len(os.Args) < 6 {
		return errors.New("a contender needs a file, its kind, n, a source and tasks")
	}
	started, in := time.Now(), inputFile{path: os.Args[1], kind: graphio.Kind(os.Args[2])}
	var nErr, sourceErr error
	in.n, nErr = strconv.Atoi(os.Args[3])
	in.source, sourceErr = strconv.Atoi(os.Args[4])
	if err := errors.Join(nErr, sourceErr); err != nil {
		return err
	}
	solve, err := load(os.Getenv(contenderVariable), in)
	if err != nil {
		return err
	}
	fmt.Println("ready")
	for _, name := range os.Args[5:] {
		var o outcome
		if task(name) == fromFile {
			o.answer = solve[components]()
			o.seconds = time.Since(started).Seconds()
		} else {
			o = timed(solve[task(name)])
		}
		fmt.Println(o.answer, o.seconds, peakKilobytes())
	}
	return nil
}

func load(contender string, in inputFile) (solver, error) {
	if contender == "gonum" {
		return loadGonum(in)
	}
	options, err := in.options()
	if err != nil {
		return nil, err
	}
	g, err := options.ReadFile(in.path)
	if err != nil {
		return nil, err
	}
	if contender == ours {
		return ourSolver(g, in.source), nil
	}
	return baselineSolver(contender, g.List(), in.source), nil
}

// peakKilobytes returns the process's peak resident memory, or 0 outside Linux.
func peakKilobytes() (peak int64) {
	status, _ := os.ReadFile("/proc/self/status")
	_, rest, _ := bytes.Cut(status, []byte("VmHWM:"))
	_, _ = fmt.Sscan(string(rest), &peak)
	return peak
}
