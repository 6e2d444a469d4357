package dot

import "github.com/switchgraph/switchgraph/graphio/internal/text"

// The tokens that do not stand for their own spelling, as keywords and punctuation do.
const (
	tokenEnd  = ""
	tokenName = "name"
)

var keywords = []string{"strict", "graph", "digraph", "subgraph", "node", "edge"}

// lexer cuts DOT into tokens.
type lexer struct {
	*text.Scanner
	token string
	text  []byte
}

// keep consumes a byte of the token's text.
func (l *lexer) keep() { l.text = l.StepInto(l.text) }

func (l *lexer) skipSpace() {
	for {
		switch c := l.Byte(0); {
		case l.SkipSpace():
		case c == '#', c == '/' && l.Byte(1) == '/':
			for c = l.Byte(0); c != '\n' && c != '\r' && c != text.End; c = l.Byte(0) {
				l.Step()
			}
		case c == '/' && l.Byte(1) == '*':
			line := l.Line
			for l.Skip(2); l.Byte(0) != '*' || l.Byte(1) != '/'; l.Step() {
				if l.Byte(0) == text.End {
					panic(text.At(line, "comment is never closed"))
				}
			}
			l.Skip(2)
		default:
			return
		}
	}
}

func isLetter(c int) bool { return c == '_' || c >= 0x80 || c|0x20 >= 'a' && c|0x20 <= 'z' }

func isDigit(c int) bool { return c == '.' || c >= '0' && c <= '9' }

func (l *lexer) advance() {
	l.skipSpace()
	l.token, l.text = tokenName, l.text[:0]
	switch c := l.Byte(0); {
	case c == text.End:
		l.token = tokenEnd
	case c == '"':
		l.quoted()
	case c == '<':
		l.html()
	case c == '-' && (l.Byte(1) == '-' || l.Byte(1) == '>'):
		l.keep()
		if l.token = "--"; l.Byte(0) == '>' {
			l.token = "->"
		}
		l.keep()
	case isLetter(c), isDigit(c), c == '-' && isDigit(l.Byte(1)):
		l.word()
	default:
		l.keep()
		l.token = string(l.text)
	}
}

// word reads a name or a number. Graphviz would cut 2a in two, with a warning;
// here it is the one name that its writer meant.
func (l *lexer) word() {
	for l.keep(); (isLetter(l.Byte(0)) || isDigit(l.Byte(0))) && l.Space(0) == 0; {
		l.keep()
	}
	for _, k := range keywords {
		if len(l.text) == len(k) && text.HasPrefixFold(l.text, k) {
			l.token = k
		}
	}
}

// quoted reads a string, and any that + joins to it.
func (l *lexer) quoted() {
	for line := l.Line; l.Byte(0) == '"'; l.skipSpace() {
		for l.Step(); l.Byte(0) != '"'; {
			switch c, next := l.Byte(0), l.Byte(1); {
			case c == text.End:
				panic(text.At(line, "quote is never closed"))
			case c == '\\' && (next == '\n' || next == '\r'):
				l.Skip(1)
				l.Next()
			case c == '\\' && (next == '"' || next == '\\'):
				l.Step()
				fallthrough
			default:
				l.keep()
			}
		}
		l.Step()
		if l.skipSpace(); l.Byte(0) != '+' {
			return
		}
		l.Step()
	}
	panic(l.Errorf("+ is not followed by a quoted string"))
}

func (l *lexer) html() {
	line := l.Line
	l.Step()
	for depth := 1; ; l.keep() {
		switch l.Byte(0) {
		case text.End:
			panic(text.At(line, "< is never closed"))
		case '<':
			depth++
		case '>':
			if depth--; depth == 0 {
				l.Step()
				return
			}
		}
	}
}

// accept consumes the token if it is t.
func (l *lexer) accept(t string) bool {
	is := l.token == t
	if is {
		l.advance()
	}
	return is
}

// opening reads up to a graph's opening brace, and reports whether it got there.
func (l *lexer) opening() (directed, ok bool) {
	l.accept("strict")
	if directed = l.accept("digraph"); !directed && !l.accept("graph") {
		return false, false
	}
	l.accept(tokenName)
	return directed, l.token == "{"
}

// Sniff reports whether a graph's opening comes first.
func Sniff(h text.Head) (ok bool) {
	l := lexer{Scanner: text.Scan(h.Text)}
	l.MaxLine = 1024
	return text.Catch(func() { l.advance(); _, ok = l.opening() }) == nil && ok
}
