package text

import (
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

func TestDecimalsAreRoundedAsStrconvDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		word := rapid.StringMatching(`-?[0-9]{1,9}(\.[0-9]{0,9})?`).Draw(t, "word")
		want, _ := strconv.ParseFloat(word, 64)
		if got, _, ok := Number([]byte(word)); !ok || got != want {
			t.Errorf("%s is %v, want %v", word, got, want)
		}
	})
}

func TestNumbersAreReadAsPeopleSpellThem(t *testing.T) {
	for _, c := range []struct {
		word    string
		value   float64
		decimal byte
	}{
		{"12", 12, 0}, {"0,25", 0.25, ','}, {"-1.5e3", -1500, '.'}, {"1.0D2", 100, '.'}, {"−0.05", -0.05, '.'},
		{"1,250.5", 1250.5, '.'}, {"1.250,5", 1250.5, ','}, {"1,200,000", 1.2e6, '.'}, {"1.200.000", 1.2e6, ','},
		{"1\u00a0200", 1200, 0}, {"1'200.5", 1200.5, '.'}, {"0,1234567890123456789", 0.1234567890123456789, ','},
	} {
		if value, decimal, ok := Number([]byte(c.word)); !ok || value != c.value || decimal != c.decimal {
			t.Errorf("%s is %v with the mark %q, want %v and %q", c.word, value, decimal, c.value, c.decimal)
		}
	}
	for _, word := range []string{"", "-", "1,", "1,2,3", "1,20.5", "10.0.0.1", "1 2", "info", "12%"} {
		if value, _, ok := Number([]byte(word)); ok {
			t.Errorf("%q is the number %v", word, value)
		}
	}
}
