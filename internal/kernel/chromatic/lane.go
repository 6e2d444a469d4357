package chromatic

import "math/rand/v2"

// lane is one of the searches that run side by side. Its plan reads as an endless
// loop, and is suspended in running when a round's work is spent.
//
// The plan has a goroutine, which runs only while a call of work waits for it. An
// iter.Pull coroutine would not do: it cannot move to or from a locked thread.
type lane struct {
	*problem
	rng *rand.Rand

	// Between rounds, the search improves these with what the other lanes found.
	best  labels // proper and complete, with every colour in use; never written
	bound int    // no colouring has fewer colours

	// Work is counted in units of about a nanosecond. What a step takes past the
	// allowance comes out of the next round.
	spent, allowed, nextLook int64

	share  int64 // of a round's work, in sixteenths
	stop   func() bool
	resume chan bool // closed to end the plan
	paused chan bool // closed once the plan has ended
	fault  any       // what the plan panicked with
}

// start gives l its plan, which must return soon after running does false.
func (l *lane) start(plan func(*lane)) {
	l.resume, l.paused = make(chan bool), make(chan bool, 1)
	go func() {
		defer func() {
			l.fault = recover()
			close(l.paused)
		}()
		if <-l.resume && l.running() {
			plan(l)
		}
	}()
}

// work follows the plan for the lane's share of a round, or until stop returns true.
func (l *lane) work(round int64, stop func() bool) {
	l.allowed, l.stop = l.allowed+round*l.share/16, stop
	if l.resume <- true; !<-l.paused {
		panic(l.fault)
	}
}

// close ends the plan, and waits for it.
func (l *lane) close() {
	l.allowed = 0
	close(l.resume)
	for open := true; open; {
		_, open = <-l.paused
	}
}

func (l *lane) spend(work int) { l.spent += int64(work) }

// running waits until the lane may work, and returns false once it is closed. After
// it returns true, best has more colours than bound. The call itself counts as
// work, so that no loop around it can outlast a round.
func (l *lane) running() bool {
	l.spent++
	return l.spent < l.nextLook || l.wait()
}

func (l *lane) wait() bool {
	l.nextLook = 0
	for l.spent >= l.allowed || l.best.k <= l.bound || l.stop() {
		if l.paused <- true; !<-l.resume {
			return false
		}
	}
	const between = 1 << 20 // the work between two calls of stop
	l.nextLook = min(l.allowed, l.spent+between)
	return true
}

// offer keeps a, which is as best must be, if it is better. It returns running.
func (l *lane) offer(a labels) bool {
	if a.k < l.best.k {
		l.best, l.nextLook = a, 0
	}
	return l.running()
}
