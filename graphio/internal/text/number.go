package text

import (
	"bytes"
	"errors"
	"math"
	"strconv"
	"unicode/utf8"
)

// Number parses a number as programs and people spell it: with a decimal point or
// comma, marks between thousands, a typeset minus or Fortran's exponent. decimal is
// the decimal mark that the spelling shows, or 0. A lone point or comma is taken for
// a decimal one, though [MayBeThousands] may say that it need not be. A value too
// small for a float64 is still not zero.
func Number(text []byte) (value float64, decimal byte, ok bool) {
	if value, decimal, ok = plainDecimal(text); ok || !startsAsNumber(text) {
		return value, decimal, ok
	}
	if bytes.IndexByte(text, ',') < 0 {
		value, ok = parseFloat(text)
	}
	switch {
	case ok && bytes.IndexByte(text, '.') >= 0:
		return value, '.', true
	case ok:
		return value, 0, true
	}
	decimal = decimalMark(text)
	var room [32]byte
	value, ok = parseFloat(appendPlain(room[:0], text, decimal))
	return value, decimal, ok
}

// plainDecimal is the fast path of Number, for up to 15 digits and no exponent. The
// digits and the power of ten are then exact, so their quotient is rightly rounded.
func plainDecimal(text []byte) (value float64, decimal byte, ok bool) {
	sign, whole, point := 1.0, int64(0), -1
	if len(text) > 0 && text[0] == '-' {
		sign, text = -1, text[1:]
	}
	if len(text) == 0 || len(text) > 15 {
		return 0, 0, false
	}
	for i, c := range text {
		switch {
		case IsDigit(c):
			whole = 10*whole + int64(c-'0')
		case point >= 0, i == 0, i == len(text)-1:
			return 0, 0, false
		case c == '.', c == ',':
			point = i
		default:
			return 0, 0, false
		}
	}
	if point < 0 {
		return sign * float64(whole), 0, true
	}
	return sign * float64(whole) / math.Pow10(len(text)-1-point), text[point], true
}

// startsAsNumber spares most words the cost of failing to parse.
func startsAsNumber(text []byte) bool {
	if len(text) == 0 {
		return false
	}
	switch text[0] {
	case '+', '-', '.', "−"[0]:
		return len(text) > 1
	case 'i', 'I', 'n', 'N':
		return HasPrefixFold(text, "inf") || HasPrefixFold(text, "nan")
	}
	return IsDigit(text[0])
}

func parseFloat(text []byte) (float64, bool) {
	value, err := strconv.ParseFloat(string(text), 64)
	if err == nil && value == 0 {
		if e := bytes.IndexAny(text, "eE"); e > 0 && bytes.ContainsAny(text[:e], "123456789") {
			value = math.SmallestNonzeroFloat64
		}
	}
	return value, err == nil || errors.Is(err, strconv.ErrRange)
}

// decimalMark returns the last point or comma in text, or the other of the two if
// that one is repeated, and so stands between thousands.
func decimalMark(text []byte) byte {
	last := bytes.LastIndexAny(text, ".,")
	switch {
	case last < 0:
		return 0
	case bytes.IndexByte(text, text[last]) < last:
		return OtherMark(text[last])
	}
	return text[last]
}

// OtherMark returns a point for a comma, and a comma for a point.
func OtherMark(mark byte) byte { return '.' + ',' - mark }

// appendPlain appends a number as strconv reads it, or returns nil if a mark between
// thousands is out of place.
func appendPlain(dst, text []byte, decimal byte) []byte {
	const thousandsMarks = ".,'’ \u00a0\u2009\u202f"
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		text = text[size:]
		switch {
		case r == '−' || r == '–':
			dst = append(dst, '-')
		case r == 'd' || r == 'D':
			dst = append(dst, 'e')
		case r == rune(decimal) && len(text) > 0:
			dst = append(dst, '.')
		case !bytes.ContainsRune([]byte(thousandsMarks), r):
			dst = utf8.AppendRune(dst, r)
		case leadingDigits(text) != 3 || len(dst) == 0:
			return nil
		}
	}
	return dst
}

func leadingDigits(text []byte) (n int) {
	for n < len(text) && IsDigit(text[n]) {
		n++
	}
	return n
}

// MayBeThousands reports whether the lone mark in a number such as 1,200 or 2.000
// could stand between thousands.
func MayBeThousands(text []byte) bool {
	text = bytes.TrimLeft(text, "+-−–")
	whole := leadingDigits(text)
	if whole < 1 || whole > 3 || len(text) != whole+len(",000") {
		return false
	}
	return text[0] != '0' && (text[whole] == '.' || text[whole] == ',') && AllDigits(text[whole+1:])
}
