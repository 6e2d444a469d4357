// Package pcl reads and writes a graph in its switched form, as docs/pcl.md specifies.
package pcl

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"io"
	"math"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Each version is final: a change to what its bytes mean takes a new one, and the old
// must still be read.
const (
	unweighted = 1
	weighted   = 2
	latest     = weighted
)

const (
	magic      = "\x89PCL\r\n\x1a\n"
	headerSize = 28
	bitmapRow  = 0 // the form of a row that is not a list
)

// chunkSize is the size of the pieces in which a body is held.
const chunkSize = 32 << 10

// kinds gives each kind its code.
var kinds = []build.Kind{build.Undirected, build.Directed, build.Bipartite}

// header starts a file. Sum is the checksum of the fields before it.
type header struct {
	Magic        [len(magic)]byte
	Version      uint32
	Length       uint64
	BodySum, Sum uint32
}

// add takes a part of the body into account.
func (h *header) add(p []byte) {
	h.Length += uint64(len(p))
	h.BodySum = crc32.Update(h.BodySum, crc32.IEEETable, p)
}

// Write is add as an [io.Writer].
func (h *header) Write(p []byte) (int, error) {
	h.add(p)
	return len(p), nil
}

// Sniff looks at half of the magic, so as to know a file that was mangled as text.
func Sniff(h text.Head) bool { return bytes.HasPrefix(h.Text, []byte(magic[:4])) }

// readHeader returns the file's header, once that is known to be sound.
func readHeader(p *build.Parser) (h header) {
	start := p.Take(headerSize)
	_, cut := binary.Decode(start, binary.LittleEndian, &h)
	sound := h.Sum == crc32.ChecksumIEEE(start[:max(len(start)-4, 0)])
	switch {
	case !strings.HasPrefix(magic, string(start[:min(len(start), len(magic))])):
		panic(p.Errorf("not a .pcl file, or a corrupted one: its first bytes are wrong"))
	case cut != nil:
		panic(p.Errorf("truncated .pcl file: it ends at byte %d, inside its header: %w", len(start), io.ErrUnexpectedEOF))
	case h.Version > latest && !sound:
		panic(p.Errorf("corrupted .pcl file, or a newer one: it has version %d and a wrong header checksum", h.Version))
	case h.Version > latest:
		panic(p.Errorf("newer .pcl file: it has version %d, and this release reads up to version %d", h.Version, latest))
	case !sound:
		panic(p.Errorf("corrupted .pcl file: its header's checksum is wrong"))
	case h.Version == 0 || h.Length > math.MaxInt-headerSize:
		panic(p.Errorf("invalid .pcl file: it has version %d and a body of %d bytes", h.Version, h.Length))
	}
	return h
}

// readBody returns the file's body in chunks, once its length and checksum are right.
// Memory is thus taken for the data that arrives, not for the header's claim, and none
// is left behind by a buffer that grows.
func readBody(p *build.Parser, h header) (chunks [][]byte) {
	var found header
	for found.Length <= h.Length {
		chunk := bytes.Clone(p.Take(chunkSize))
		if len(chunk) == 0 {
			break
		}
		p.Hold(int64(len(chunk)))
		found.add(chunk)
		chunks = append(chunks, chunk)
	}
	end := headerSize + h.Length
	switch {
	case found.Length < h.Length:
		panic(p.Errorf("truncated .pcl file: it ends at byte %d of %d: %w", headerSize+found.Length, end, io.ErrUnexpectedEOF))
	case found.Length > h.Length:
		panic(p.Errorf("corrupted .pcl file: data goes on after its end at byte %d", end))
	case found.BodySum != h.BodySum:
		panic(p.Errorf("corrupted .pcl file: its checksum is wrong"))
	}
	return chunks
}
