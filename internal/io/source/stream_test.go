package source

import (
	"compress/gzip"
	"errors"
	"io"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

func gzipped(t *testing.T, text string) string {
	t.Helper()
	var packed strings.Builder
	writer := gzip.NewWriter(&packed)
	_, err := writer.Write([]byte(text))
	if err := errors.Join(err, writer.Close()); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

// sampleText has the letter 一, whose zero byte in UTF-16 is on the other side than that of an ASCII letter.
const sampleText = "date,Q č 一\n2001-01-01,1.5\n"

func utf16(t *testing.T, order unicode.Endianness, mark unicode.BOMPolicy) string {
	t.Helper()
	encoded, err := unicode.UTF16(order, mark).NewEncoder().String(sampleText)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func mustText(t *testing.T, input *Input, encoding string) *Stream {
	t.Helper()
	stream, err := input.Text(encoding)
	if err != nil {
		t.Fatal(err)
	}
	return stream
}

func TestTextIsUnpackedAndDecoded(t *testing.T) {
	const text = sampleText
	const little, big = unicode.LittleEndian, unicode.BigEndian
	padding := strings.Repeat("\x00", 512)
	for _, test := range []struct{ name, stored, container, encoding string }{
		{"plain", text, "", ""},
		{"gzip", gzipped(t, text), "gzip", ""},
		{"padded gzip members", gzipped(t, text[:9]) + padding + gzipped(t, text[9:]) + padding, "gzip", ""},
		{"little-endian with a mark", utf16(t, little, unicode.UseBOM), "", "UTF-16LE"},
		{"big-endian with a mark", utf16(t, big, unicode.UseBOM), "", "UTF-16BE"},
		{"little-endian without a mark", utf16(t, little, unicode.IgnoreBOM), "", "UTF-16LE"},
		{"big-endian in gzip", gzipped(t, utf16(t, big, unicode.IgnoreBOM)), "gzip", "UTF-16BE"},
	} {
		t.Run(test.name, func(t *testing.T) {
			stream := mustText(t, openPipe(t, test.stored), "")
			got, err := io.ReadAll(stream)
			if err != nil || string(got) != text {
				t.Errorf("got %q and %v", got, err)
			}
			if stream.Container != test.container || stream.Encoding != test.encoding {
				t.Errorf("container %q, encoding %q", stream.Container, stream.Encoding)
			}
		})
	}
}

func TestANamedEncodingIsUsed(t *testing.T) {
	got, err := io.ReadAll(mustText(t, openPipe(t, "\xe8\n"), "iso-8859-2"))
	if err != nil || string(got) != "č\n" {
		t.Errorf("got %q and %v", got, err)
	}
	if _, err := openPipe(t, "a\n").Text("morse"); err == nil {
		t.Error("an unknown encoding is accepted")
	}
}

func TestNamesOfEncodingsMayHaveAHyphenMoreOrLess(t *testing.T) {
	for name, want := range map[string]bool{"Shift_JIS": true, "latin-1": true, "utf16le": true, "morse": false} {
		if isKnown := CheckEncoding(name) == nil; isKnown != want {
			t.Errorf("%s is known: %t", name, isKnown)
		}
	}
}

func TestCellsAreUTF8OrElseWindows1252(t *testing.T) {
	for cell, want := range map[string]string{"m³/s": "m³/s", "m\xb3/s": "m³/s", "\x80": "€"} {
		if got := DecodeText([]byte(cell)); got != want {
			t.Errorf("%q gives %q, want %q", cell, got, want)
		}
	}
}

func TestWhatIsNoTextIsRefused(t *testing.T) {
	controls := strings.Repeat("\x01\x02 data", 50)
	for _, test := range []struct {
		name, stored, encoding string
		code                   problem.Code
		suggests               option.Option
	}{
		{"PDF", "%PDF-1.7\n", "", problem.UnsupportedFile, ""},
		{"NetCDF in gzip", gzipped(t, "CDF\x01\x00a\x00b\x00c"), "", problem.UnsupportedFile, option.ObsFile},
		{"gzip in gzip", gzipped(t, gzipped(t, "a\n")), "", problem.UnsupportedFile, ""},
		{"control characters", controls, "", problem.UnsupportedFile, option.Encoding},
		{"control characters in a named encoding", controls, "latin1", problem.UnsupportedFile, ""},
		{"gzip that breaks off", gzipped(t, controls)[:20], "", problem.DamagedFile, ""},
		{"a damaged gzip header", gzipMagic + "not deflated", "", problem.DamagedFile, ""},
	} {
		t.Run(test.name, func(t *testing.T) {
			_, err := openPipe(t, test.stored).Text(test.encoding)
			if !problem.Has(err, test.code) {
				t.Fatalf("got %v, want %s", err, test.code)
			}
			found := problem.From(err)
			if found.File != "standard input" {
				t.Errorf("%v names no file", found)
			}
			for _, candidate := range []option.Option{option.ObsFile, option.Encoding} {
				if found.Suggests(candidate) != (candidate == test.suggests) {
					t.Errorf("%v should suggest %q", found, test.suggests)
				}
			}
		})
	}
}

func TestAFewControlCharactersAreAllowed(t *testing.T) {
	for name, text := range map[string]string{
		"two in a short text":         "a\x01\x02\n",
		"4% of a longer text":         strings.Repeat("\x01"+strings.Repeat("a", 24), 10),
		"tabs, form feeds and DOS ^Z": "\t\t\t\f\f\f\x1a\x1a\x1a",
	} {
		if _, err := openPipe(t, text).Text(""); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestProgressIsKnownOnlyForStoredBytes(t *testing.T) {
	text := strings.Repeat("1,2\n", 1000)
	for _, test := range []struct {
		name  string
		input *Input
		want  float64
	}{
		{"file", openFile(t, text), 0.5},
		{"pipe", openPipe(t, text), 0},
	} {
		stream := mustText(t, test.input, "")
		_, err := Fill(stream, make([]byte, len(text)/2))
		if err != nil || stream.Progress() != test.want {
			t.Errorf("%s: progress %v, error %v", test.name, stream.Progress(), err)
		}
	}
}

func TestCountLines(t *testing.T) {
	for _, test := range []struct {
		name, stored string
		limit, want  int
	}{
		{"LF", "a\nb\nc", 10, 3},
		{"CR LF", "a\r\nb\r\nc", 10, 3},
		{"CR", "a\rb\rc", 10, 3},
		{"gzip", gzipped(t, "a\nb\nc"), 10, 3},
		{"it stops after the block that passes the limit", strings.Repeat("\n", 3*BlockBytes), 10, BlockBytes + 1},
	} {
		t.Run(test.name, func(t *testing.T) {
			stream := mustText(t, openFile(t, test.stored), "")
			if got, err := stream.CountLines(test.limit); err != nil || got != test.want {
				t.Errorf("got %d and %v, want %d", got, err, test.want)
			}
			if rest, err := io.ReadAll(stream); err != nil || len(rest) == 0 {
				t.Errorf("counting has used up the stream: %v", err)
			}
		})
	}
}

func TestWholeReadsUpToItsLimit(t *testing.T) {
	const stored = "\ufeffa\rb"
	got, err := mustText(t, openPipe(t, stored), "").Whole(len(stored))
	if err != nil || string(got) != "a\nb\n" {
		t.Errorf("at the limit: %q and %v", got, err)
	}
	if _, err := mustText(t, openPipe(t, stored), "").Whole(len(stored) - 1); !problem.Has(err, problem.TooLarge) {
		t.Errorf("past the limit: %v", err)
	}
}

func TestAWrongChecksumIsFoundAtTheEnd(t *testing.T) {
	const trailerBytes = 8 // the checksum and the length, by RFC 1952
	packed := []byte(gzipped(t, strings.Repeat("1,2\n", headBytes)))
	packed[len(packed)-trailerBytes]++
	stream := mustText(t, openPipe(t, string(packed)), "")
	if _, err := stream.CountLines(1 << 20); !problem.Has(err, problem.DamagedFile) {
		t.Errorf("counting gives %v", err)
	}
	if _, err := stream.Whole(1 << 20); !problem.Has(err, problem.DamagedFile) {
		t.Errorf("reading gives %v", err)
	}
}
