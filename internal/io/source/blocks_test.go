package source

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

func allBlocks(text io.Reader, size int) ([]string, error) {
	blocks := Blocks{Source: text, Size: size}
	var all []string
	for {
		block, err := blocks.Next(nil)
		if err != nil || len(block) == 0 {
			return all, err
		}
		all = append(all, string(block))
	}
}

func TestBlocksHoldWholeRecords(t *testing.T) {
	for _, test := range []struct {
		name, text string
		size       int
		want       []string
	}{
		{"no text", "", 4, nil},
		{"cut after the last whole line", "a\nb\ncd\ne\n", 5, []string{"a\nb\n", "cd\ne\n"}},
		{"a line longer than a block", "abcdefg\nh\n", 3, []string{"abcdefg\n", "h\n"}},
		{"the last line gets an end", "a\nb", 9, []string{"a\nb\n"}},
		{"CR alone", "a\rb\rc", 9, []string{"a\nb\nc\n"}},
		{"CR alone at the end of a read", "ab\rcd\n", 3, []string{"ab\ncd\n"}},
		{"CR LF across two reads", "ab\r\nc\r\n", 3, []string{"ab\r\n", "c\r\n"}},
		{"a line break in quotes", "a\n\"b\nc\"\n", 6, []string{"a\n", "\"b\nc\"\n"}},
		{"a quote that is never closed", "5\"\na\nb\n", 6, []string{"5\"\na\n", "b\n"}},
	} {
		t.Run(test.name, func(t *testing.T) {
			got, err := allBlocks(strings.NewReader(test.text), test.size)
			if err != nil || !slices.Equal(got, test.want) {
				t.Errorf("got %q and %v, want %q", got, err, test.want)
			}
		})
	}
}

func TestAQuotedCellSpansALimitedNumberOfLines(t *testing.T) {
	const before = "a\n"
	within := before + `"` + strings.Repeat("\n", MaxRecordLines-1)
	if end := lastRecordEnd([]byte(within)); end != len(before) {
		t.Errorf("within the limit, the block ends at %d", end)
	}
	past := within + "\n"
	if end := lastRecordEnd([]byte(past)); end != len(past) {
		t.Errorf("past the limit, the block ends at %d", end)
	}
}

func TestALineHasALimit(t *testing.T) {
	text := strings.Repeat("1", MaxLineBytes+1) + "\n"
	if _, err := allBlocks(strings.NewReader(text), len(text)+1); !errors.Is(err, ErrLongLine) {
		t.Errorf("past the limit: %v", err)
	}
	if startsWithLongLine([]byte(text[1:])) {
		t.Error("a line at the limit is refused")
	}
}

func TestBlocksPassOnAnError(t *testing.T) {
	if _, err := allBlocks(iotest.ErrReader(io.ErrUnexpectedEOF), 4); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("got %v", err)
	}
}
