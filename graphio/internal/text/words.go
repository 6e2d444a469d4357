package text

import (
	"bytes"
	"iter"
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// isBlank reports whether r is white space, or a mark that editors leave unseen.
// Old DOS programs end a file with Ctrl-Z.
func isBlank(r rune) bool {
	return !isVisibleASCII(r) && (unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' || r == '\x1a')
}

func isVisibleASCII[T byte | rune](c T) bool { return c > ' ' && c < utf8.RuneSelf }

// Trim returns text without the blanks around it.
func Trim(text []byte) []byte {
	if len(text) == 0 || isVisibleASCII(text[0]) && isVisibleASCII(text[len(text)-1]) {
		return text
	}
	return bytes.TrimFunc(text, isBlank)
}

// CutWord returns the first part of text between blanks, and what follows it.
func CutWord(text []byte) (word, rest []byte) {
	text = bytes.TrimLeftFunc(text, isBlank)
	if end := bytes.IndexFunc(text, isBlank); end >= 0 {
		return text[:end], text[end:]
	}
	return text, nil
}

// Words yields the words of a line, up to any comment.
func Words(line []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for word, rest := CutWord(line); len(word) > 0 && !IsComment(word) && yield(word); {
			word, rest = CutWord(rest)
		}
	}
}

// AppendWords appends the first few words of line: more than any header has.
func AppendWords(words [][]byte, line []byte) [][]byte {
	const most = 8
	for word, rest := CutWord(line); len(word) > 0 && len(words) < most; word, rest = CutWord(rest) {
		words = append(words, word)
	}
	return words
}

// IsComment reports whether a comment starts at the start of text.
func IsComment(text []byte) bool {
	return len(text) > 0 && (text[0] == '#' || text[0] == '%' || len(text) > 1 && text[0] == '/' && text[1] == '/')
}

// HasPrefixFold reports whether text starts with prefix, in any case.
func HasPrefixFold(text []byte, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(string(text[:len(prefix)]), prefix)
}

// Pattern compiles on first use, which keeps it out of a program's start.
func Pattern(expr string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expr) })
}

// IsDigit reports whether c is an ASCII digit.
func IsDigit(c byte) bool { return c-'0' <= 9 }

// AllDigits reports whether text is one digit or more.
func AllDigits(text []byte) bool {
	for _, c := range text {
		if !IsDigit(c) {
			return false
		}
	}
	return len(text) > 0
}

// Integer parses an int64 that is spelled just as strconv would format it.
func Integer(text []byte) (int64, bool) {
	digits, negative := text, len(text) > 0 && text[0] == '-'
	if negative {
		digits = text[1:]
	}
	if len(digits) == 0 || len(digits) > 19 || digits[0] == '0' && len(text) > 1 {
		return 0, false
	}
	var value uint64
	for _, c := range digits {
		if !IsDigit(c) {
			return 0, false
		}
		value = 10*value + uint64(c-'0')
	}
	if negative {
		return -int64(value), value <= 1<<63
	}
	return int64(value), value <= math.MaxInt64
}

// WholeFloat parses, exactly, an integer that passed through a floating-point
// column: 1.0, NumPy's 1.200e+01 or R's 1e+05. It declines 1.23457E+11, whose
// last digits are lost, and 12E3, which is as likely to be a name.
func WholeFloat(text []byte) (int64, bool) {
	if len(text) < 3 || len(text) > 40 || !IsDigit(text[0]) && text[0] != '-' || AllDigits(text) {
		return 0, false
	}
	mantissa, shift := text, 0
	if e := bytes.IndexAny(text, "eE"); e >= 0 {
		exponent, signed := bytes.CutPrefix(text[e+1:], []byte("+"))
		if !signed || len(exponent) > 2 || !AllDigits(exponent) {
			return 0, false
		}
		mantissa = text[:e]
		shift, _ = strconv.Atoi(string(exponent)) // two digits
	}
	whole, fraction, point := bytes.Cut(mantissa, []byte("."))
	if !point && len(whole) == 1 {
		fraction = bytes.Repeat([]byte("0"), max(shift, 1))
	}
	if !AllDigits(fraction) || shift > len(fraction) || len(bytes.Trim(fraction[shift:], "0")) > 0 {
		return 0, false
	}
	var digits [64]byte
	return Integer(append(append(digits[:0], whole...), fraction[:shift]...))
}

// LooseInteger parses an integer in any spelling, for places where only a number
// can stand. One that overflows becomes the nearest int64.
func LooseInteger(text []byte) (int64, bool) {
	if value, ok := WholeFloat(text); ok {
		return value, true
	}
	if len(text) == 0 || !AllDigits(text) && (text[0] != '+' && text[0] != '-' || !AllDigits(text[1:])) {
		return 0, false
	}
	value, _ := strconv.ParseInt(string(text), 10, 64) // saturates
	return value, true
}
