package parallel

import (
	"math"
	"slices"
	"sync"
	"testing"
)

func TestProgressEndsAtTheTotalHoweverLarge(t *testing.T) {
	var reports []int
	r := Start(t.Context(), 1, math.MaxInt, func(done, _ int) { reports = append(reports, done) })
	r.Advance(5)
	if err := r.Finish(); err != nil || !slices.Equal(reports, []int{5, math.MaxInt}) {
		t.Errorf("got the reports %v and the error %v", reports, err)
	}
}

func TestEachJobRunsOnceOnAWorkerOfItsOwn(t *testing.T) {
	runs, byWorker := make([]int, 1000), make([]int, 3)
	err := Start(t.Context(), len(byWorker), 0, nil).For(len(runs), func(worker, i int) {
		runs[i]++
		byWorker[worker]++
	})
	if err != nil || slices.Min(runs) != 1 || byWorker[0]+byWorker[1]+byWorker[2] != len(runs) {
		t.Errorf("the workers ran %v jobs, with the error %v", byWorker, err)
	}
}

func TestAPanicInAnyWorkerReachesTheCaller(t *testing.T) {
	for failing := range 3 {
		func() {
			defer func() {
				if got := recover(); got != failing {
					t.Errorf("recovered %v from worker %d", got, failing)
				}
			}()
			var started sync.WaitGroup
			started.Add(3)
			_ = Start(t.Context(), 3, 0, nil).For(3, func(worker, _ int) {
				started.Done()
				if started.Wait(); worker == failing {
					panic(failing)
				}
			})
		}()
	}
}
