package main

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// isControl reports whether a terminal may act on r instead of showing it: r can
// start an escape sequence, move the cursor or reorder the text around it.
func isControl(r rune) bool {
	return unicode.IsControl(r) || r >= utf8.RuneSelf && unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// appendEscaped appends text with Go's escapes for invalid bytes, and for the
// control characters that are not in keep.
func appendEscaped(dst []byte, text, keep string) []byte {
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		if r == utf8.RuneError && size == 1 || isControl(r) && !strings.ContainsRune(keep, r) {
			quoted := strconv.Quote(text[:size])
			dst = append(dst, quoted[1:len(quoted)-1]...)
		} else {
			dst = append(dst, text[:size]...)
		}
		text = text[size:]
	}
	return dst
}

// escaper passes lines of UTF-8 on, with their control characters escaped.
type escaper struct {
	w       io.Writer
	partial string // the start of a character that the next write completes
}

func (e *escaper) Write(p []byte) (int, error) {
	text := e.partial + string(p)
	end := len(text)
	for i := max(0, end-utf8.UTFMax+1); i < end; i++ {
		if !utf8.FullRuneInString(text[i:]) {
			end = i
		}
	}
	e.partial = text[end:]
	if _, err := e.w.Write(appendEscaped(nil, text[:end], "\n\t")); err != nil {
		return 0, err
	}
	return len(p), nil
}

// quoteIfNeeded returns a label as one word of a text report.
func quoteIfNeeded(s string) string {
	if s == "" || strings.ContainsFunc(s, func(r rune) bool { return r == '"' || unicode.IsSpace(r) || isControl(r) }) {
		return strconv.Quote(s)
	}
	return s
}

// appendJSONString appends s as a JSON string. Unlike encoding/json, it escapes
// every control character, since JSON is read on terminals too.
func appendJSONString(dst []byte, s string) []byte {
	dst = append(dst, '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			dst = append(dst, '\\', byte(r))
		case isControl(r): // all are below U+10000
			dst = fmt.Appendf(dst, `\u%04x`, r)
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return append(dst, '"')
}
