package source

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
)

// ByteOrderMark is that of UTF-8.
var ByteOrderMark = []byte("\xef\xbb\xbf")

// CheckEncoding returns an error unless the name of an encoding is known.
func CheckEncoding(name string) error {
	_, err := findEncoding(name)
	return err
}

// findEncoding knows the names that web browsers know. It forgives a hyphen too many or too few,
// as in latin-1 and utf16le.
func findEncoding(name string) (encoding.Encoding, error) {
	lower := strings.ToLower(name)
	variants := []string{
		lower,
		strings.ReplaceAll(lower, "-", ""),
		strings.Replace(lower, "utf", "utf-", 1),
	}
	for _, variant := range variants {
		if found, err := htmlindex.Get(variant); err == nil {
			return found, nil
		}
	}
	return nil, errors.New("use a name such as utf-8, utf-16le, windows-1252, iso-8859-2 or shift_jis")
}

// detectUTF16 returns the name of the form of UTF-16 that a text starts in, or "" for any other encoding.
func detectUTF16(head []byte) string {
	const littleEndian, bigEndian = "utf-16le", "utf-16be"
	if bytes.HasPrefix(head, []byte("\xff\xfe")) {
		return littleEndian
	}
	if bytes.HasPrefix(head, []byte("\xfe\xff")) {
		return bigEndian
	}
	if _, isBinary := findBinaryFormat(head); isBinary {
		return ""
	}

	// Without a byte-order mark, the zero byte beside each ASCII character shows the order.
	// Some Chinese and Japanese letters have a zero on the other side, so one side only has to prevail.
	evenZeros, oddZeros := countZeros(head)
	switch {
	case isFrequent(oddZeros, head) && oddZeros > 2*evenZeros:
		return littleEndian
	case isFrequent(evenZeros, head) && evenZeros > 2*oddZeros:
		return bigEndian
	}
	return ""
}

// countZeros counts the zero bytes at even and at odd offsets.
func countZeros(text []byte) (even, odd int) {
	var counts [2]int
	for offset, b := range text {
		if b == 0 {
			counts[offset%2]++
		}
	}
	return counts[0], counts[1]
}

// DecodeText reads a cell as UTF-8 if it is valid as that, and else as Windows-1252.
func DecodeText(cell []byte) string {
	if utf8.Valid(cell) {
		return string(cell)
	}
	var text strings.Builder
	for _, b := range cell {
		text.WriteRune(charmap.Windows1252.DecodeByte(b))
	}
	return text.String()
}
