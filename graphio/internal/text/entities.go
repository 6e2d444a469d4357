package text

import (
	"bytes"
	"html"
)

var entity = Pattern(`&#?\w{1,32};`)

// Unescape decodes HTML's entities, such as &quot; and &#233;. Unlike a browser,
// it leaves one that lacks its semicolon.
func Unescape(text []byte) []byte {
	if bytes.IndexByte(text, '&') < 0 {
		return text
	}
	return entity().ReplaceAllFunc(text, func(name []byte) []byte { return []byte(html.UnescapeString(string(name))) })
}
