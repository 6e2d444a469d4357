package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/switchgraph/switchgraph/graphio"
)

// flagValue is a [pflag.Value] that checks its text as the command line is
// parsed, so that a bad one is refused before any file is read.
type flagValue struct {
	placeholder string
	initial     string   // the default that help shows, if any
	choices     []string // what the shell completes
	set         func(text string) error
}

func (v *flagValue) Set(text string) error { return v.set(text) }
func (v *flagValue) String() string        { return v.initial }
func (v *flagValue) Type() string          { return v.placeholder }

// addFlag adds a flag to f, which is one of c's sets, with its completion. A
// shorthand follows the name, after a comma.
func addFlag(c *cobra.Command, f *pflag.FlagSet, name, usage string, v *flagValue) {
	name, shorthand, _ := strings.Cut(name, ",")
	f.VarP(v, name, shorthand, usage)
	_ = c.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(v.choices, cobra.ShellCompDirectiveNoFileComp)) // the flag is new
}

// oneOf is a flag that takes one of the choices, in any case.
func oneOf[T ~string](p *T, choices ...string) *flagValue {
	return &flagValue{"NAME", string(*p), choices, func(text string) error {
		if text = strings.ToLower(text); !slices.Contains(choices, text) {
			return fmt.Errorf("want %s", alternatives(choices))
		}
		*p = T(text)
		return nil
	}}
}

func alternatives(words []string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

// count is a flag that takes a whole number from least to most.
func count(p *int, least, most int) *flagValue {
	return &flagValue{"N", strconv.Itoa(*p), nil, func(text string) (err error) {
		if *p, err = strconv.Atoi(text); err == nil && least <= *p && *p <= most {
			return nil
		}
		if most == math.MaxInt {
			return fmt.Errorf("want a whole number, at least %d", least)
		}
		return fmt.Errorf("want a whole number from %d to %d", least, most)
	}}
}

func positive(p *int) *flagValue { return count(p, 1, math.MaxInt) }

func seed(p *uint64) *flagValue {
	return &flagValue{"N", "", nil, func(text string) (err error) {
		if *p, err = strconv.ParseUint(text, 10, 64); err != nil {
			return errors.New("want a whole number, at least 0")
		}
		return nil
	}}
}

// fraction is a flag that takes a number from 0 up to, but not including, 1.
func fraction(p *float64) *flagValue { return below(p, 1, "a number that is at least 0 and below 1") }

// below is a flag that takes a number from 0 up to, but not including, limit.
func below(p *float64, limit float64, want string) *flagValue {
	return &flagValue{"X", fmt.Sprint(*p), nil, func(text string) (err error) {
		if *p, err = strconv.ParseFloat(text, 64); err == nil && 0 <= *p && *p < limit {
			return nil
		}
		return errors.New("want " + want)
	}}
}

func duration(p *time.Duration) *flagValue {
	return &flagValue{"TIME", "", nil, func(text string) (err error) {
		if *p, err = time.ParseDuration(text); err != nil || *p <= 0 {
			return errors.New("want a time with its unit, such as 500ms, 10s or 2m")
		}
		return nil
	}}
}

// byteUnits are the prefixes of the powers of 1024.
const byteUnits = "KMGT"

// byteSize is a flag that takes a positive number of bytes, such as 4096, 16M or
// 1.5GiB. Every unit is a power of 1024.
func byteSize[T int | int64](p *T) *flagValue {
	return &flagValue{"SIZE", strings.ReplaceAll(formatBytes(int64(*p)), " ", ""), nil, func(text string) error {
		text = strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "IB"), "B")
		scale := 0
		if i := strings.IndexAny(text, byteUnits); i >= 0 && i == len(text)-1 {
			text, scale = text[:i], 10*(1+strings.IndexByte(byteUnits, text[i]))
		}
		x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if x = math.Ldexp(x, scale); err == nil && 1 <= x && x < 1<<62 && int64(T(int64(x))) == int64(x) {
			*p = T(x)
			return nil
		}
		return errors.New("want a positive size, such as 4096, 64M or 2GiB")
	}}
}

// formatBytes gives n in the largest unit that it fills, to a tenth.
func formatBytes(n int64) string {
	x, unit := float64(n), "B"
	for i := 0; x >= 1024 && i < len(byteUnits); i++ {
		x, unit = x/1024, byteUnits[i:i+1]+"iB"
	}
	return strings.TrimSuffix(fmt.Sprintf("%.1f", x), ".0") + " " + unit
}

// format is a flag that takes a file format, by name or by extension.
func format(p *graphio.Format, among []graphio.Format) *flagValue {
	return &flagValue{"FORMAT", "", formatNames(among), func(text string) (err error) {
		if *p, err = graphio.ParseFormat(text); err != nil || !slices.Contains(among, *p) {
			return fmt.Errorf("want %s", alternatives(formatNames(among)))
		}
		return nil
	}}
}

func formatNames(formats []graphio.Format) []string {
	var names []string
	for _, f := range formats {
		names = append(names, string(f))
	}
	return names
}

// onlyWith returns a usage error if any of the flags was given, for a command
// line that lacks what they need.
func onlyWith(c *cobra.Command, needed string, flags ...string) error {
	for _, name := range flags {
		if c.Flags().Changed(name) {
			return usagef("--%s applies only with %s", name, needed)
		}
	}
	return nil
}
