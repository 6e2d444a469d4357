package parallel

import (
	"context"
	"errors"
	"testing"
)

func TestAwaitLeavesAPassThatIgnoresACancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	reports := 0
	r := Start(ctx, 1, 2, func(int, int) { reports++ })
	returned, ended := make(chan bool), make(chan bool)
	got, err := Await(r, briefSize+1, func() (int, error) {
		defer close(ended)
		r.Advance(1)
		cancel()
		<-returned
		r.Advance(1)
		return 7, nil
	})
	close(returned)
	<-ended
	if got != 0 || !errors.Is(err, context.Canceled) || reports != 1 {
		t.Errorf("got %d and %v after %d reports", got, err, reports)
	}
}

func TestAwaitPassesOnResultsAndPanics(t *testing.T) {
	r := Start(t.Context(), 1, 0, nil)
	if got, err := Await(r, briefSize+1, func() (int, error) { return 7, errors.ErrUnsupported }); got != 7 || !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("got %d and %v", got, err)
	}
	defer func() {
		if got := recover(); got != "fault" {
			t.Errorf("recovered %v", got)
		}
	}()
	Do(r, briefSize+1, func() { panic("fault") })
}
