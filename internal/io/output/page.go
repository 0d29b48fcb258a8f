package output

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/olekukonko/tablewriter/pkg/twwidth"

	"hydroeval/internal/phrase"
)

const (
	defaultProseWidth = 80  // without a terminal
	maxProseWidth     = 100 // longer lines are hard to read
	columnGap         = "  "
)

// Page collects text for a terminal. It puts an empty line between its parts, and removes control characters.
type Page struct {
	Width int // of the terminal; 0 lets tables be as wide as they need

	text      bytes.Buffer
	err       error // of the table library
	isFlushed bool  // earlier parts have left the buffer
}

// Fact is a named line above a table.
type Fact struct{ Name, Text string }

// Bytes returns the text, without spaces at the ends of its lines.
func (p *Page) Bytes() ([]byte, error) {
	lines := bytes.Split(p.text.Bytes(), []byte("\n"))
	for i, line := range lines {
		lines[i] = bytes.TrimRight(line, " ")
	}
	return bytes.Join(lines, []byte("\n")), p.err
}

// flush moves the text so far to a writer.
func (p *Page) flush(out io.Writer) error {
	text, err := p.Bytes()
	if err != nil {
		return err
	}
	p.text.Reset()
	p.isFlushed = true
	_, err = out.Write(text)
	return err
}

// startPart writes the empty line that separates a part from the one before it.
func (p *Page) startPart() {
	if p.text.Len() > 0 || p.isFlushed {
		p.text.WriteByte('\n')
	}
}

func (p *Page) proseWidth() int {
	if p.Width > 0 {
		return min(p.Width, maxProseWidth)
	}
	return defaultProseWidth
}

// Prose adds wrapped sentences. Each starts on a new line.
func (p *Page) Prose(sentences ...string) {
	if len(sentences) == 0 {
		return
	}
	p.startPart()
	indent := ""
	if len(sentences) > 1 {
		indent = "  " // shows where the next sentence starts
	}
	for _, sentence := range sentences {
		writeLine(&p.text, Wrap(phrase.Printable(sentence), p.proseWidth()-len(indent), indent))
	}
}

// Facts adds named lines whose texts line up. It leaves out the facts without a text.
func (p *Page) Facts(facts ...Fact) {
	facts = slices.DeleteFunc(slices.Clone(facts), func(f Fact) bool { return f.Text == "" })
	if len(facts) == 0 {
		return
	}
	p.startPart()
	nameWidth := 0
	for _, fact := range facts {
		nameWidth = max(nameWidth, len(fact.Name)+len(columnGap))
	}
	indent := strings.Repeat(" ", nameWidth)
	for _, fact := range facts {
		text := Wrap(phrase.Printable(fact.Text), p.proseWidth()-nameWidth, indent)
		fmt.Fprintf(&p.text, "%-*s%s\n", nameWidth, fact.Name, text)
	}
}

// Wrap breaks a text into lines at its spaces, and indents all lines but the first.
// The width does not include the indent. A word that is too long stays whole.
func Wrap(text string, width int, indent string) string {
	var out strings.Builder
	used := 0
	for i, word := range strings.Split(text, " ") {
		length := twwidth.Width(word)
		switch {
		case i == 0:
			// Nothing comes before the first word.
		case used+1+length > width:
			out.WriteString("\n" + indent)
			used = 0
		default:
			out.WriteByte(' ')
			used++
		}
		out.WriteString(word)
		used += length
	}
	return out.String()
}
