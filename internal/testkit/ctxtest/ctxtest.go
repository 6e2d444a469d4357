// Package ctxtest lets tests end a context at the same step on any machine.
package ctxtest

import "context"

// Counting is a context that counts the calls of Err and ends at one of them. Its
// Done channel is that of the embedded context. It serves one goroutine.
type Counting struct {
	context.Context
	EndAt int   // the first call that fails, counting from 1
	With  error // what that call and later ones return
	Looks int   // the calls so far
}

// Err counts the call, and returns With from call EndAt on. It takes O(1) time.
func (c *Counting) Err() error {
	if c.Looks++; c.Looks >= c.EndAt {
		return c.With
	}
	return nil
}
