package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// The headings under which help lists flags. A flag's is in its annotation
// sectionKey, and a flag without one is a command's own.
const (
	sectionKey = "section"

	ownSection    = "Flags"
	outputSection = "Output flags"
	graphSection  = "Graph flags"
	tableSection  = "Flags that make a graph of a table"
	fileSection   = "File flags, for when the content misleads"
	limitSection  = "Limits"
)

const helpWidth = 80

// fileUnder puts the flags of f that have no heading yet under the given one.
func fileUnder(f *pflag.FlagSet, section string) {
	f.VisitAll(func(flag *pflag.Flag) {
		if flag.Annotations[sectionKey] == nil {
			_ = f.SetAnnotation(flag.Name, sectionKey, []string{section}) // the flag exists
		}
	})
}

func sectionOf(flag *pflag.Flag) string {
	if s := flag.Annotations[sectionKey]; s != nil {
		return s[0]
	}
	return ownSection
}

// printUsage prints the part of c's help that follows its description.
func printUsage(c *cobra.Command) error {
	var b strings.Builder
	fmt.Fprintf(&b, "Usage:\n  %s\n", c.UseLine())
	if len(c.Aliases) > 0 {
		fmt.Fprintf(&b, "\nAliases:\n  %s\n", c.NameAndAliases())
	}
	if c.HasExample() {
		fmt.Fprintf(&b, "\nExamples:\n%s\n", c.Example)
	}
	group := ""
	for _, sub := range c.Commands() {
		if sub.Hidden {
			continue
		}
		if sub.GroupID != group {
			if group = sub.GroupID; group == "" {
				b.WriteString("\nShell and help:\n")
			} else {
				fmt.Fprintf(&b, "\n%s:\n", group)
			}
		}
		fmt.Fprintf(&b, "  %-16s %s\n", sub.Name(), sub.Short)
	}

	switch {
	case !c.HasParent():
		listFlags(&b, c, ownSection, outputSection, graphSection, tableSection, fileSection, limitSection)
		b.WriteString("\n" + exitHelp + "\n\nRun \"switchgraph COMMAND --help\" for a command's own flags and examples.\n")
	case strings.Contains(c.Use, "FILE"):
		listFlags(&b, c, ownSection, outputSection, graphSection, tableSection)
		b.WriteString("\nRun \"switchgraph --help\" for --format, the other file flags and the limits.\n")
	default:
		listFlags(&b, c, ownSection)
	}
	_, err := io.WriteString(c.OutOrStderr(), b.String())
	return err
}

func listFlags(b *strings.Builder, c *cobra.Command, sections ...string) {
	for _, section := range sections {
		set := pflag.NewFlagSet(section, pflag.ContinueOnError)
		set.SortFlags = false
		add := func(flag *pflag.Flag) {
			if sectionOf(flag) == section && set.Lookup(flag.Name) == nil {
				set.AddFlag(flag)
			}
		}
		c.Root().PersistentFlags().VisitAll(add)
		c.Flags().VisitAll(add)
		fmt.Fprintf(b, "\n%s:\n%s", section, set.FlagUsagesWrapped(helpWidth))
	}
}
