package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// The names that mean something, in lower case and without punctuation.
var (
	// endNames are those of an edge's two ends. The first pair in a header counts:
	// beside a regulator and a target, a source is a database.
	endNames = [][2]string{
		{"regulator", "target"}, {"tf", "target"},
		{"source", "target"}, {"source", "destination"}, {"source", "dest"}, {"source", "sink"},
		{"from", "to"}, {"src", "dst"}, {"src", "dest"}, {"src", "tgt"}, {"src", "trg"}, {"src", "target"},
		{"sender", "receiver"}, {"sender", "recipient"},
		{"origin", "destination"}, {"origin", "dest"}, {"startid", "endid"}, {"startnode", "endnode"},
		{"node1", "node2"}, {"nodea", "nodeb"}, {"vertex1", "vertex2"}, {"id1", "id2"}, {"iid1", "iid2"},
		{"participanta", "participantb"}, {"level0", "level1"}, {"var1", "var2"},
	}
	endSuffixes = []string{"", "id", "node", "nodeid", "name", "label", "vertex"} // as in FromNodeId

	// nouns are what people call a column of nodes or groups.
	nouns = strings.Fields(`u v id name node vertex left right head tail parent child row col column group member set item
		user person people student author paper gene entrez protein term pathway actor movie film product customer basket order
		club team tag category class course exam event document doc word sender receiver recipient follower followee friend
		neighbor neighbour sample patient subject site species drug disease compound company employee project player
		character hero comic artist genre book title transaction invoice probe cell city country station query`)
	nounSuffixes = []string{"s", "id", "name", "no", "number", "code", "symbol"}

	indexNames  = strings.Fields("index idx row rowid rowname rownames rownum no nr n x key edge edgeid")
	keyNames    = strings.Fields("id description") // as GCT has one, even of numbers
	labelNames  = strings.Fields("id name names label title symbol description")
	totalNames  = strings.Fields("total totals all sum grandtotal rowtotal rowsum rowsums colsum colsums gesamt summe")
	meanNames   = strings.Fields("mean average avg median")
	classNames  = strings.Fields("class label target cluster group category type species outcome zip zipcode postcode postalcode plz code key fips chr chrom start end")
	weightNames = strings.Fields("w value score r cor corr correlation similarity distance dist count freq rating strength")
	countNames  = strings.Fields("weight value count freq n member present")
)

// plain returns a name in lower case and without punctuation.
func plain(c text.Cell) string { return strings.Join(wordsOf(c), "") }

// wordsOf returns the words of a name such as stop_lat or decimalLatitude, in lower case.
func wordsOf(c text.Cell) []string {
	const longest = 48
	var spaced []rune
	last := ' '
	for _, r := range string(c.Text[:min(len(c.Text), longest)]) {
		if unicode.IsLower(last) && unicode.IsUpper(r) {
			spaced = append(spaced, ' ')
		}
		spaced, last = append(spaced, unicode.ToLower(r)), r
	}
	return strings.FieldsFunc(string(spaced), isPunctuation)
}

func isPunctuation(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }

func (t *sample) isCalled(j int, names []string) bool {
	return slices.Contains(names, plain(t.Names.At(j)))
}

// shortestNamed returns the one of some columns that has the shortest name.
func (t *sample) shortestNamed(columns []int) int {
	return slices.MinFunc(columns, func(j, k int) int { return len(t.Names[j].Text) - len(t.Names[k].Text) })
}

// isTotal reports whether a label calls its row or column a sum of the others.
func isTotal(c text.Cell) bool { return isAmong(c, totalNames) }

func isSummary(c text.Cell) bool { return isTotal(c) || isAmong(c, meanNames) }

// isAmong is asked of each row's label, so it first rules out most of them cheaply.
func isAmong(c text.Cell, names []string) bool {
	const longest = 16
	return len(c.Text) <= longest && !slices.ContainsFunc(c.Text, text.IsDigit) && slices.Contains(names, plain(c))
}

// namedEnds returns the columns that a row names as an edge's two ends, if it does.
func namedEnds(r text.Row) (ends [2]int, ok bool) {
	var names []string
	for _, c := range r[:min(len(r), sampleRows)] {
		if isNumber(c) {
			break // the row is data
		}
		names = append(names, plain(c))
	}
	for _, pair := range endNames {
		if !slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, pair[0]) }) {
			continue
		}
		for _, suffix := range endSuffixes {
			if u, v := slices.Index(names, pair[0]+suffix), slices.Index(names, pair[1]+suffix); min(u, v) >= 0 {
				return [2]int{u, v}, true
			}
		}
	}
	return ends, false
}

func isNoun(c text.Cell) bool {
	name := plain(c)
	return slices.ContainsFunc(nounSuffixes, func(suffix string) bool {
		return slices.Contains(nouns, strings.TrimSuffix(name, suffix))
	})
}

func startsWithNouns(r text.Row) bool { return isNoun(r.At(0)) && isNoun(r.At(1)) }

// isIdentifier reports whether a name has a word such as id, uid or geneid.
func isIdentifier(c text.Cell) bool {
	return slices.ContainsFunc(wordsOf(c), func(word string) bool {
		stem, ok := strings.CutSuffix(word, "id")
		return word == "identifier" || ok && (len(stem) < 2 || slices.Contains(nouns, stem))
	})
}

// isUnnamed reports whether a header's cell is empty, or is what pandas or R put there.
func isUnnamed(c text.Cell) bool {
	return c.Empty() || text.HasPrefixFold(c.Text, "Unnamed") || text.HasPrefixFold(c.Text, "...")
}

func (t *sample) isUnnamed(j int) bool { return j < len(t.Names) && isUnnamed(t.Names[j]) }

// twinStem returns what two names share, if they are as gene1 and gene2, or as
// SNP_A and SNP_B.
func twinStem(a, b text.Cell) string {
	for _, pair := range []string{"12", "ab", "xy", "ij", "01"} {
		stem, ok := strings.CutSuffix(plain(a), pair[:1])
		if ok && plain(b) == stem+pair[1:] {
			return stem
		}
	}
	return ""
}

var columnNumbers = text.Pattern(`^(\d{1,9})(?:-(\d{1,9}))?$`)

// hasAskedName reports whether a row holds a name that an option gives a column.
func (t *sample) hasAskedName(r row) bool {
	return slices.ContainsFunc(append([]string{t.asked.Label}, t.asked.Columns...), func(name string) bool {
		isName := name != "" && name != build.NoLabel && !columnNumbers().MatchString(name)
		return isName && find(r.Row, name) != None
	})
}

func find(names text.Row, name string) int {
	if i := slices.IndexFunc(names, func(c text.Cell) bool { return string(c.Text) == name }); i >= 0 {
		return i
	}
	return slices.IndexFunc(names, func(c text.Cell) bool { return c.Is(name) })
}

// resolve returns the places of the columns that a setting gives. "3" means the third
// column, if there is one, even if another is named 3.
func (t *sample) resolve(setting string, columns ...string) (places []int) {
	for _, name := range columns {
		first, last := 0, 0
		if m := columnNumbers().FindStringSubmatch(name); m != nil {
			first, _ = strconv.Atoi(m[1])
			last = first
			if m[2] != "" {
				last, _ = strconv.Atoi(m[2])
			}
		}
		if first < 1 || last < first || last > t.Width {
			first = find(t.Names, name) + 1
			last = first
		}
		switch {
		case first == 0 && len(t.Names) > 0:
			panic(text.At(0, "there is no column %s; the header is %s", text.Quote(name), t.Names.Show(',')).Try(setting, ""))
		case first == 0:
			panic(text.At(0, "there is no column %s; the table has no header, and %s", text.Quote(name), text.Counted(t.Width, "column")).Try(setting, ""))
		}
		for j := first - 1; j < last; j++ {
			places = append(places, j)
		}
	}
	if len(slices.Compact(slices.Sorted(slices.Values(places)))) < len(places) {
		panic(text.At(0, "a column is given twice").Try(setting, ""))
	}
	return places
}
