package build

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/numbering"
)

// Labels names a run of vertices: the first by ascending numbers, for which no
// strings are held, and the rest by text. No label occurs twice.
type Labels struct {
	Numbers *numbering.Index
	Text    []string

	once   sync.Once
	byText map[string]int32
}

// Numbered returns the n labels that count from first.
func Numbered(first, n int) *Labels { return &Labels{Numbers: numbering.Consecutive(int64(first), n)} }

// NoLabels is the right side of a graph that is not bipartite.
var NoLabels = Numbered(0, 0)

// Len returns the number of labels.
func (l *Labels) Len() int { return l.Numbers.Len() + len(l.Text) }

// At returns the i-th label.
func (l *Labels) At(i int) string {
	if k := l.Numbers.Len(); i >= k {
		return l.Text[i-k]
	}
	return strconv.FormatInt(l.Numbers.ID(i), 10)
}

// CountFrom reports whether the labels are first, first+1, and so on.
func (l *Labels) CountFrom(first int64) bool {
	n := l.Len()
	return n == 0 || len(l.Text) == 0 && l.Numbers.ID(0) == first && l.Numbers.ID(n-1) == first+int64(n-1)
}

// Find returns the place of a label, if it has one.
func (l *Labels) Find(label string) (int, bool) {
	if number, ok := text.Integer([]byte(label)); ok {
		if i, ok := l.Numbers.Vertex(number); ok {
			return i, true
		}
	}
	l.once.Do(func() {
		l.byText = make(map[string]int32, len(l.Text))
		for i, label := range l.Text {
			l.byText[label] = int32(l.Numbers.Len() + i)
		}
	})
	i, ok := l.byText[label]
	return int(i), ok
}

// Check returns an error unless the text labels are distinct, and are text.
func (l *Labels) Check() error {
	for i, label := range l.Text {
		if !utf8.ValidString(label) || strings.IndexByte(label, 0) >= 0 {
			return fmt.Errorf("label %s is not UTF-8 text", text.Quote(label))
		}
		if at, _ := l.Find(label); at != l.Numbers.Len()+i {
			return fmt.Errorf("label %s is repeated", text.Quote(label))
		}
	}
	return nil
}

// ids gives each number itself as its ID, and the text labels the IDs that
// follow. If those would overflow, the IDs are 0..n-1.
func (l *Labels) ids() *numbering.Index {
	k := l.Numbers.Len()
	if len(l.Text) == 0 {
		return l.Numbers
	}
	if k == 0 || l.Numbers.ID(k-1) > math.MaxInt64-int64(len(l.Text)) {
		return numbering.Consecutive(0, l.Len())
	}
	ids := make([]int64, l.Len())
	for v := range ids {
		ids[v] = l.Numbers.ID(min(v, k-1)) + int64(max(0, v-k+1))
	}
	return numbering.OfIDs(ids)
}

// lookalikesAmong bounds the labels that are compared, and so the cost of a note.
const lookalikesAmong = 1 << 13

// standIns are labels that programs write where there is no node.
var standIns = [][]byte{[]byte("NA"), []byte("nan"), []byte("Total"), []byte("All")}

// noteDoubts warns of labels that may not be what was meant, once they are all known.
func (m *Namer) noteDoubts() {
	m.noteLookalikes()
	m.noteLists()
}

// noteLookalikes warns of the first sign that two labels were meant as one node,
// or that a label was meant as none.
func (m *Namer) noteLookalikes() {
	words, numbers := m.labels.Text, m.labels.Numbers
	twice := func(a, b string) {
		m.p.Note(text.At(0, "labels %s and %s are spelled differently, so they are two nodes", a, b))
	}
	if m.float != "" && len(words) > 0 {
		m.p.Note(text.At(0, "read labels such as %s as whole numbers, though others are text", text.Quote(m.float)).Try(text.SettingTextLabels, ""))
	}
	for i := 0; i < len(words) && numbers.Len() > 0; i++ {
		number, ok := text.LooseInteger([]byte(words[i]))
		if _, both := numbers.Vertex(number); ok && both {
			twice(text.Quote(words[i]), fmt.Sprint(number))
			return
		}
	}
	if a, b, found := SameButForSpelling(words[:min(len(words), lookalikesAmong)]); found {
		twice(a, b)
	} else if k := numbers.Len(); len(words) > 0 && len(words) < k && len(words) <= max(2, k/10) {
		m.p.Note(text.At(m.textLine, "most labels are numbers, but %s is text; kept it as a node", text.Quote(words[0])))
	} else if i := slices.IndexFunc(standIns, m.Knows); i >= 0 && !m.p.TextLabels {
		m.p.Note(text.At(0, "kept %s as a node, though it may stand for a missing one or a total", text.Quote(standIns[i])))
	}
}

// noteLists warns of the first label among memberships that seems to list others. The
// table's first rows then showed no such cell, or it would have been split.
func (m *Namer) noteLists() {
	if m.p.Project == "" || m.p.TextLabels {
		return
	}
	for _, label := range m.labels.Text {
		i := strings.LastIndexAny(label, ";|")
		if i < 0 {
			continue
		}
		last := []byte(strings.TrimSpace(label[i+1:]))
		number, isNumber := text.Integer(last)
		_, amongNumbers := m.labels.Numbers.Vertex(number)
		if isNumber && amongNumbers || m.Knows(last) {
			m.p.Note(text.At(0, "kept %s as one label, though %s is a label too; if it lists several, give each a row", text.Quote(label), text.Quote(last)))
			return
		}
	}
}

// SameButForSpelling quotes two labels that differ only in case, in Unicode form or
// in a final full stop, in ASCII, which shows what the eye would miss. Single
// letters, as in a and A, are taken to be meant.
func SameButForSpelling(labels []string) (a, b string, found bool) {
	seen := make(map[string]string, len(labels))
	for _, label := range labels {
		plain := strings.TrimSuffix(strings.ToLower(norm.NFKC.String(label)), ".")
		if other, ok := seen[plain]; ok && len(plain) > 1 {
			return fmt.Sprintf("%+.40q", other), fmt.Sprintf("%+.40q", label), true
		}
		seen[plain] = label
	}
	return "", "", false
}
