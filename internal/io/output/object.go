package output

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"iter"
	"strings"
)

// Object is a JSON object that keeps the order of its members, and has null for what is not finite.
type Object []member

type member struct {
	key   string // a name of ours or of a metric, which needs no escapes
	value any
}

// Add appends a member.
func (o *Object) Add(key string, value any) { *o = append(*o, member{key, value}) }

// MarshalJSON implements json.Marshaler.
func (o Object) MarshalJSON() ([]byte, error) {
	var text bytes.Buffer
	out := bufio.NewWriter(&text)
	err := errors.Join(o.writeLine(out, ""), out.Flush())
	return text.Bytes(), err
}

// writeLine writes the object and a line end: all on one line, unless there is an indent.
func (o Object) writeLine(out *bufio.Writer, indent string) error {
	w := jsonWriter{out: out, indent: indent}
	w.value(o, "")
	w.text("\n")
	return w.err
}

// jsonWriter lays values out as encoding/json does, but without holding the whole text.
type jsonWriter struct {
	out     *bufio.Writer
	indent  string
	scratch bytes.Buffer
	err     error
}

func (w *jsonWriter) text(text string) {
	if _, err := w.out.WriteString(text); err != nil {
		w.err = err
	}
}

func (w *jsonWriter) newLine(margin string) {
	if w.indent != "" {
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
		if isDefined(value) {
			w.text(fullPrecision(value))
		} else {
			w.text("null")
		}
	default:
		w.scratch.Reset()
		encoder := newEncoder(&w.scratch)
		encoder.SetIndent(margin, w.indent)
		w.err = cmp.Or(w.err, encoder.Encode(value))
		w.text(strings.TrimSuffix(w.scratch.String(), "\n"))
	}
}

func (w *jsonWriter) object(o Object, margin string) {
	inner, colon := margin+w.indent, `":`
	if w.indent != "" {
		colon += " "
	}
	w.text("{")
	for i, m := range o {
		if i > 0 {
			w.text(",")
		}
		w.newLine(inner)
		w.text(`"` + m.key + colon)
		w.value(m.value, inner)
	}
	if len(o) > 0 {
		w.newLine(margin)
	}
	w.text("}")
}

func (w *jsonWriter) list(items iter.Seq[Object], margin string) {
	inner, isEmpty := margin+w.indent, true
	w.text("[")
	for item := range items {
		if w.err != nil {
			return
		}
		if !isEmpty {
			w.text(",")
		}
		w.newLine(inner)
		w.object(item, inner)
		isEmpty = false
	}
	if !isEmpty {
		w.newLine(margin)
	}
	w.text("]")
}

func newEncoder(out io.Writer) *json.Encoder {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder
}

// WriteJSON writes any value, indented.
func WriteJSON(out io.Writer, value any) error {
	encoder := newEncoder(out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
