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
		if got, ok := Real([]byte(word)); !ok || got != want {
			t.Errorf("%s is %v, want %v", word, got, want)
		}
	})
}
