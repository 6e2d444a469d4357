package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"
)

const (
	prefix = "switchgraph: "

	maxWarnings = 20 // a file of many graphs can have some for each

	lastWords = 10 * time.Second // for an interrupted search to print its best

	barDelay    = 500 * time.Millisecond // shorter work shows no bar
	barInterval = 100 * time.Millisecond
	barCells    = 30
	eraseLine   = "\r\x1b[K"
)

// console is standard error: warnings, the last word of a run, and on a terminal
// a progress bar that keeps out of their way. It is safe for concurrent use, and
// silent once closed.
type console struct {
	mu     sync.Mutex
	w      io.Writer
	quiet  bool
	closed chan struct{}
	held   chan struct{} // closed once the latest search has nothing more to print

	warned   map[string]bool
	withheld int

	began, lastText time.Time
	drawn           bool
	name            string // of the stage, or empty to show no bar
	standing        string // of a search: its best so far
	work, input     share
	graph           int
}

// share is how much of something is done. The total is 0 if it is unknown.
type share struct{ done, total int64 }

func newConsole(w io.Writer) *console {
	return &console{w: w, closed: make(chan struct{}), warned: map[string]bool{}}
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// do runs f under the lock, unless the console is closed.
func (c *console) do(f func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	select {
	case <-c.closed:
	default:
		f()
	}
}

func (c *console) start(quiet, terminal bool) {
	c.quiet, c.began, c.lastText = quiet, time.Now(), time.Now()
	if quiet || !terminal {
		return
	}
	go func() {
		ticker := time.NewTicker(barInterval)
		defer ticker.Stop()
		for {
			select {
			case <-ticker.C:
				c.do(c.draw)
			case <-c.closed:
				return
			}
		}
	}()
}

// close erases the bar and prints the lines, even if the console is quiet.
func (c *console) close(lines []string) {
	var held chan struct{}
	if c.do(func() { held = c.held }); held != nil {
		select {
		case <-held:
		case <-time.After(lastWords):
		}
	}
	c.do(func() {
		c.erase()
		if c.withheld > 0 {
			c.println(fmt.Sprintf("%swarning: %d more warnings are not shown", prefix, c.withheld))
		}
		for _, line := range lines {
			c.println(line)
		}
		close(c.closed)
	})
}

// warn prints a warning, unless it has been printed before.
func (c *console) warn(text string) {
	c.do(func() {
		switch {
		case c.quiet || c.warned[text]:
		case len(c.warned) == maxWarnings:
			c.withheld++
		default:
			c.warned[text] = true
			c.println(prefix + "warning: " + text)
		}
	})
}

func (c *console) println(line string) {
	c.erase()
	_, _ = c.w.Write(append(appendEscaped(nil, line, ""), '\n')) // there is nowhere else to complain
}

// stage names the work that begins, and returns the function that is told its
// progress. An empty name hides the bar.
func (c *console) stage(name string) func(done, total int) {
	c.do(func() {
		if c.name, c.standing, c.work = name, "", (share{}); name == "" && c.graph <= 1 {
			c.erase()
		}
	})
	return func(done, total int) { c.do(func() { c.work = share{int64(done), int64(total)} }) }
}

// stand shows the best answer of the stage's search, and its bound.
func (c *console) stand(best, bound int) {
	c.do(func() { c.standing = fmt.Sprintf("  best %d, bound %d", best, bound) })
}

// hold delays close until release is called, but for no longer than lastWords.
func (c *console) hold() (release func()) {
	released := make(chan struct{})
	c.do(func() { c.held = released })
	return func() { close(released) }
}

// reach notes that the graph with the given number, from 1, has been read.
func (c *console) reach(graph int) { c.do(func() { c.graph = graph }) }

const readingStage = "reading"

// watch returns r, with what is read from it counted as progress.
func (c *console) watch(r io.Reader) io.Reader {
	if f, ok := r.(*os.File); ok {
		if isTerminal(f) {
			c.do(func() { c.println(prefix + "reading a graph from the keyboard; end it with Ctrl-D") })
			return r
		}
		if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
			c.do(func() { c.input.total = info.Size() })
		}
	}
	c.stage(readingStage)
	return io.TeeReader(r, writerFunc(func(p []byte) (int, error) {
		c.do(func() { c.input.done += int64(len(p)) })
		return len(p), nil
	}))
}

// share returns a writer to w, which is on the same screen as the bar.
func (c *console) share(w io.Writer) io.Writer {
	return writerFunc(func(p []byte) (int, error) {
		c.do(func() {
			c.erase()
			c.lastText = time.Now()
		})
		return w.Write(p)
	})
}

type writerFunc func(p []byte) (int, error)

func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

func (c *console) erase() {
	if c.drawn {
		_, _ = io.WriteString(c.w, eraseLine)
		c.drawn = false
	}
}

func (c *console) draw() {
	name, s := c.name, c.work
	switch {
	case c.graph > 1:
		name, s = fmt.Sprintf("graph %d", c.graph), c.input
	case name == readingStage:
		name, s = name+" "+formatBytes(c.input.done), c.input
	}
	if name == "" || time.Since(c.lastText) < barDelay {
		return
	}
	line := name + " " + bar(s, time.Since(c.began)) + c.standing
	if f, ok := c.w.(*os.File); ok {
		// A line that wraps cannot be erased.
		if width, _, err := term.GetSize(int(f.Fd())); err == nil && width > 0 {
			line = line[:min(len(line), width-1)]
		}
	}
	_, _ = io.WriteString(c.w, eraseLine+line)
	c.drawn = true
}

// bar draws a share, or a moving mark if its total is unknown, and the time.
func bar(s share, elapsed time.Duration) string {
	clock := elapsed.Truncate(time.Second)
	if s.total <= 0 {
		const mark = "<=>"
		at := int(elapsed/barInterval) % (barCells - len(mark) + 1)
		return fmt.Sprintf("[%-*s] %v", barCells, strings.Repeat(" ", at)+mark, clock)
	}
	part := min(float64(s.done)/float64(s.total), 1)
	return fmt.Sprintf("[%-*s] %3d%% %v", barCells, strings.Repeat("=", int(part*barCells)), int(part*100), clock)
}
