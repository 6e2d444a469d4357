package pc

import (
	"errors"
	"fmt"
)

// ErrTooLarge reports a result past the caller's limit. Every package that limits
// a result uses this one value.
var ErrTooLarge = errors.New("result is too large")

// Admit returns an [ErrTooLarge] if a result that takes at least bytes is past
// limit. A limit that is not positive admits anything.
func Admit(bytes, limit int64) error {
	if limit > 0 && bytes > limit {
		return fmt.Errorf("%w: it needs over %d bytes", ErrTooLarge, limit)
	}
	return nil
}
