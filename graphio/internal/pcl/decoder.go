package pcl

import (
	"encoding/binary"
	"fmt"
	"io"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/internal/bitset"
)

// decoder reads a body, and lets go of each chunk as it comes to the next.
type decoder struct {
	p      *build.Parser
	length int      // of the body
	data   []byte   // what is unread of the current chunk
	chunks [][]byte // those after it
	behind int      // the bytes up to the end of the current chunk
	joined []byte   // holds a field that spans chunks
}

// ahead returns a decoder that reads on from here, and leaves d where it is.
func (d *decoder) ahead() *decoder {
	scout := *d
	scout.chunks, scout.joined = slices.Clone(d.chunks), nil
	return &scout
}

func (d *decoder) invalid(format string, args ...any) {
	panic(d.p.Errorf("invalid .pcl file, at byte %d: %s", headerSize+d.length-d.left(), fmt.Sprintf(format, args...)))
}

func (d *decoder) left() int { return d.length - d.behind + len(d.data) }

// fill moves to the next chunk if this one is read, and reports whether a byte is left.
func (d *decoder) fill() bool {
	if len(d.data) == 0 && len(d.chunks) > 0 {
		d.data, d.chunks[0] = d.chunks[0], nil
		d.chunks = d.chunks[1:]
		d.behind += len(d.data)
	}
	return len(d.data) > 0
}

// ReadByte implements [io.ByteReader].
func (d *decoder) ReadByte() (byte, error) {
	if !d.fill() {
		return 0, io.EOF
	}
	return d.bytes(1)[0], nil
}

func (d *decoder) uvarint() uint64 {
	if x, size := binary.Uvarint(d.data); size > 0 {
		d.data = d.data[size:]
		return x
	}
	x, err := binary.ReadUvarint(d) // it may span two chunks
	if err != nil {
		d.invalid("a number is cut short or too long")
	}
	return x
}

// skipNumbers passes over so many numbers, or all that are left, and says how many.
func (d *decoder) skipNumbers(count int) (skipped int) {
	for skipped < count && d.fill() {
		i := 0
		for ; skipped < count && i < len(d.data); i++ {
			skipped += int(^d.data[i] >> 7) // the last byte of a number
		}
		d.data = d.data[i:]
	}
	return skipped
}

// number reads a number that must be less than bound.
func (d *decoder) number(what string, bound int) int {
	x := d.uvarint()
	if bound <= 0 || x >= uint64(bound) {
		d.invalid("%s is out of range", what)
	}
	return int(x)
}

// bytes returns the next n bytes, which are good until the next call.
func (d *decoder) bytes(n int) []byte {
	if n <= len(d.data) {
		field := d.data[:n]
		d.data = d.data[n:]
		return field
	}
	if n > d.left() {
		d.invalid("the body ends early")
	}
	d.joined = d.joined[:0]
	for len(d.joined) < n && d.fill() {
		part := min(n-len(d.joined), len(d.data))
		d.joined, d.data = append(d.joined, d.data[:part]...), d.data[part:]
	}
	return d.joined
}

func (d *decoder) bitmap(dst bitset.Set, n int) {
	data := d.bytes((n + 7) / 8)
	if n%8 != 0 && len(data) > 0 && data[len(data)-1]>>(n%8) != 0 {
		d.invalid("a bitmap has a member past the last vertex")
	}
	for w := 0; len(data) > 0; w++ {
		var word [8]byte
		data = data[copy(word[:], data):]
		dst[w] = binary.LittleEndian.Uint64(word[:])
	}
}
