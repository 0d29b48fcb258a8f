package output

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"iter"
	"strings"
)

const (
	jsonIndent = "  "
	noIndent   = "" // puts a whole object on one line
)

// Object is a JSON object that keeps the order of its members. A number that is not finite becomes null.
type Object []member

type member struct {
	key   string
	value any
}

// Add appends a member. The key is not escaped, so it must be a name of ours and never a user's text.
// The value is anything that encoding/json takes, or an iter.Seq[Object] for a list that is written as it comes.
func (o *Object) Add(key string, value any) { *o = append(*o, member{key, value}) }

// MarshalJSON implements json.Marshaler.
func (o Object) MarshalJSON() ([]byte, error) {
	var text bytes.Buffer
	out := bufio.NewWriter(&text)
	if err := o.write(out, noIndent); err != nil {
		return nil, err
	}
	err := out.Flush()
	return text.Bytes(), err
}

// write writes the object, and ends the line.
func (o Object) write(out *bufio.Writer, indent string) error {
	w := jsonWriter{out: out, indent: indent}
	w.object(o, "")
	w.text("\n")
	return w.err
}

// WriteJSON writes any value, indented.
func WriteJSON(out io.Writer, value any) error {
	encoder := newEncoder(out)
	encoder.SetIndent("", jsonIndent)
	return encoder.Encode(value)
}

// newEncoder returns an encoder that leaves <, > and & readable.
func newEncoder(out io.Writer) *json.Encoder {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder
}

// jsonWriter lays values out as encoding/json does, but it does not keep the whole text in memory.
// The margin that its methods take is the indentation of the line on which a value starts.
type jsonWriter struct {
	out     *bufio.Writer
	indent  string
	scratch bytes.Buffer
	err     error // the first that occurred
}

func (w *jsonWriter) fail(err error) {
	if w.err == nil {
		w.err = err
	}
}

func (w *jsonWriter) text(text string) {
	if _, err := w.out.WriteString(text); err != nil {
		w.fail(err)
	}
}

func (w *jsonWriter) newLine(margin string) {
	if w.indent != noIndent {
		w.text("\n")
		w.text(margin)
	}
}

func (w *jsonWriter) value(value any, margin string) {
	switch value := value.(type) {
	case Object:
		w.object(value, margin)
	case iter.Seq[Object]:
		w.list(value, margin)
	case float64:
		w.number(value)
	default:
		w.encoded(value, margin)
	}
}

func (w *jsonWriter) number(number float64) {
	if isDefined(number) {
		w.text(fullPrecision(number))
	} else {
		w.text("null")
	}
}

// encoded leaves a value to encoding/json.
func (w *jsonWriter) encoded(value any, margin string) {
	w.scratch.Reset()
	encoder := newEncoder(&w.scratch)
	encoder.SetIndent(margin, w.indent)
	if err := encoder.Encode(value); err != nil {
		w.fail(err)
	}
	w.text(strings.TrimSuffix(w.scratch.String(), "\n"))
}

func (w *jsonWriter) object(o Object, margin string) {
	innerMargin := margin + w.indent
	afterKey := `": `
	if w.indent == noIndent {
		afterKey = `":`
	}
	w.text("{")
	for i, m := range o {
		if i > 0 {
			w.text(",")
		}
		w.newLine(innerMargin)
		w.text(`"` + m.key + afterKey)
		w.value(m.value, innerMargin)
	}
	if len(o) > 0 {
		w.newLine(margin)
	}
	w.text("}")
}

func (w *jsonWriter) list(items iter.Seq[Object], margin string) {
	innerMargin := margin + w.indent
	isEmpty := true
	w.text("[")
	for item := range items {
		if w.err != nil {
			return // there may be millions of items left
		}
		if !isEmpty {
			w.text(",")
		}
		w.newLine(innerMargin)
		w.object(item, innerMargin)
		isEmpty = false
	}
	if !isEmpty {
		w.newLine(margin)
	}
	w.text("]")
}
