package source

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"hydroeval/internal/numeric"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// ByteOrderMark is that of UTF-8.
var ByteOrderMark = []byte("\xef\xbb\xbf")

// CheckEncoding reports whether an encoding's name is known.
func CheckEncoding(name string) error {
	_, err := findEncoding(name)
	return err
}

func findEncoding(name string) (encoding.Encoding, error) {
	lower := strings.ToLower(name)
	for _, variant := range []string{lower, strings.ReplaceAll(lower, "-", ""), strings.Replace(lower, "utf", "utf-", 1)} {
		if found, err := htmlindex.Get(variant); err == nil {
			return found, nil
		}
	}
	return nil, errors.New("use a name such as utf-8, utf-16le, windows-1252, iso-8859-2 or shift_jis")
}

// decoded returns a stream as text, and the name of the encoding that was undone.
// UTF-8 and Windows-1252 pass as they are: numbers and times are the same in
// both, and decodeText tells them apart in names.
func decoded(r io.Reader, head []byte, name string) (io.Reader, string, error) {
	cure := "correct the encoding"
	if name == "" {
		name, cure = sniffUTF16(head), "name its --encoding"
	}
	if name == "" {
		return r, "", refuseBinary(head, cure)
	}
	found, err := findEncoding(name)
	if err != nil {
		return nil, "", err
	}
	head, r, err = peek(transform.NewReader(r, unicode.BOMOverride(found.NewDecoder())))
	if err != nil {
		return nil, "", err
	}
	return r, strings.ToUpper(name), refuseBinary(head, cure)
}

// sniffUTF16 goes by a byte-order mark, or else by the zero byte beside each ASCII character.
// CJK letters have none, or one on the other side.
func sniffUTF16(head []byte) string {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	prevail := func(side int) bool { return zeros[side] > len(head)/25 && zeros[side] > 2*zeros[1-side] }
	switch {
	case bytes.HasPrefix(head, []byte("\xff\xfe")):
		return "utf-16le"
	case bytes.HasPrefix(head, []byte("\xfe\xff")):
		return "utf-16be"
	case refuseKnownFormat(head) != nil:
	case prevail(1):
		return "utf-16le"
	case prevail(0):
		return "utf-16be"
	}
	return ""
}

const asSeries = "it is read only unpacked, as FILE or --obs-file"

var binaryFormats = []struct{ magic, what, cure string }{
	{"\x89HDF", "NetCDF-4", asSeries},
	{"CDF\x01", "NetCDF", asSeries},
	{"CDF\x02", "NetCDF", asSeries},
	{"\x0e\x03\x13\x01", "HDF4", "convert it to NetCDF"},
	{"\xd0\xcf\x11\xe0", "an old or encrypted workbook", "save it as .xlsx or CSV"},
	{"PAR1", "Parquet", asSeries},
	{"%PDF-", "PDF", "export the series as CSV"},
	{"\xfd7zXZ", "xz", "unpack it first"},
	{"\x28\xb5\x2f\xfd", "zstd", "unpack it first"},
	{"\x1f\x8b", "gzip within gzip", "unpack it first"},
	{"PK\x03\x04", "zip within gzip", "unpack it first"},
}

func refuseKnownFormat(head []byte) error {
	for _, format := range binaryFormats {
		if bytes.HasPrefix(head, []byte(format.magic)) {
			return fmt.Errorf("is a binary file (%s), not text; %s", format.what, format.cure)
		}
	}
	return nil
}

func refuseBinary(head []byte, cure string) error {
	if err := refuseKnownFormat(head); err != nil {
		return err
	}
	controls := numeric.Count(head, func(b byte) bool { return b < '\t' || b > '\r' && b < 0x1a })
	if controls > 2 && controls > len(head)/25 {
		return errors.New("is a binary file, not text; export the series as CSV, or " + cure)
	}
	return nil
}

// DecodeText reads a cell as UTF-8 if it is that, and else as Windows-1252.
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
