package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/viper"
	"go.yaml.in/yaml/v3"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// verbatimYAML is a decoder for viper that keeps every value as the text that was written.
// YAML's own types would turn the gauge 01030500 into an octal number.
type verbatimYAML struct {
	settings map[string]any // with the empty keys, which viper drops
}

// Decoder implements viper.DecoderRegistry.
func (d *verbatimYAML) Decoder(string) (viper.Decoder, error) { return d, nil }

// Decode implements viper.Decoder.
func (d *verbatimYAML) Decode(text []byte, settings map[string]any) error {
	text, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), text)
	if err != nil {
		return err
	}
	lines := splitLines(string(text))
	root, err := onlyDocument(text)
	if err != nil {
		return explainSyntaxError(err, lines)
	}
	if root == nil {
		return nil
	}
	if err := checkNode(root, lines); err != nil {
		return err
	}
	if err := root.Decode(new(map[string]any)); err != nil { // finds repeated keys and endless aliases
		return err
	}
	d.settings, _ = verbatim(root).(map[string]any)
	maps.Copy(settings, d.settings)
	return nil
}

// splitLines splits at every line break that YAML knows, so that the numbers agree with those of the parser.
func splitLines(text string) []string {
	return regexp.MustCompile("\r\n|[\r\n\u0085\u2028\u2029]").Split(text, -1)
}

// explainSyntaxError blames a value that starts with !, such as "where: !(obs > 1)", if the file has one.
// YAML takes that for a tag, and its own message on the rest of the line would not help.
func explainSyntaxError(err error, lines []string) error {
	valueWithTag := regexp.MustCompile(`^[^#'"]*[:-]\s+![^!]`)
	if i := slices.IndexFunc(lines, valueWithTag.MatchString); i >= 0 {
		return tagError(i + 1)
	}
	return err
}

// onlyDocument returns the first document, or nil if there is none. Any later one must be empty.
func onlyDocument(text []byte) (*yaml.Node, error) {
	var first *yaml.Node
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	for {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return first, nil
		case err != nil:
			return nil, err
		case first == nil:
			first = document.Content[0]
		case document.Content[0].ShortTag() != "!!null":
			return nil, fmt.Errorf("line %d: --- starts a second document, and only one is read", document.Line)
		}
	}
}

// checkNode refuses what YAML would read differently from how it looks.
func checkNode(node *yaml.Node, lines []string) error {
	if hasTag(node, lines) {
		return tagError(node.Line)
	}
	keysByLowerCase := map[string]string{}
	for i, child := range node.Content {
		isKey := node.Kind == yaml.MappingNode && i%2 == 0
		if isKey {
			key := child.Value
			if other, seen := keysByLowerCase[strings.ToLower(key)]; seen && other != key {
				return fmt.Errorf("line %d: the key %s repeats %s, as letter case does not count",
					child.Line, key, other)
			}
			keysByLowerCase[strings.ToLower(key)] = key
		}
		if err := checkNode(child, lines); err != nil {
			return err
		}
	}
	return nil
}

func tagError(line int) error {
	return fmt.Errorf("line %d: YAML takes a leading ! for a tag and drops it, unless you quote the value", line)
}

// hasTag looks at the text, since the parser keeps no trace of a bare !.
// Tags of YAML's own types change nothing here.
func hasTag(node *yaml.Node, lines []string) bool {
	if node.Style&yaml.TaggedStyle != 0 {
		return !slices.Contains([]string{"!!str", "!!int", "!!float", "!!bool", "!!seq", "!!map", "!!null"}, node.Tag)
	}
	if node.Kind != yaml.ScalarNode || node.Line > len(lines) {
		return false
	}
	line := []rune(lines[node.Line-1])
	written := string(line[min(node.Column-1, len(line)):])
	return strings.HasPrefix(strings.TrimSpace(strings.TrimPrefix(written, "&"+node.Anchor)), "!")
}

// verbatim returns a node as nil, a string, a list or a map.
func verbatim(node *yaml.Node) any {
	switch {
	case node.Kind == yaml.AliasNode:
		return verbatim(node.Alias)
	case node.Kind == yaml.SequenceNode:
		items := make([]any, len(node.Content))
		for i, item := range node.Content {
			items[i] = verbatim(item)
		}
		return items
	case node.Kind == yaml.MappingNode:
		return verbatimMapping(node)
	case node.ShortTag() == "!!null":
		return nil
	}
	return node.Value
}

// verbatimMapping merges what << names. The mapping's own keys win, and then those of the earlier source.
func verbatimMapping(node *yaml.Node) map[string]any {
	settings := map[string]any{}
	own := map[string]any{}
	for pair := range slices.Chunk(node.Content, 2) {
		key, value := pair[0], verbatim(pair[1])
		if key.ShortTag() != "!!merge" {
			own[strings.ToLower(key.Value)] = value
			continue
		}
		sources, isList := value.([]any)
		if !isList {
			sources = []any{value}
		}
		for _, source := range slices.Backward(sources) {
			merged, _ := source.(map[string]any)
			maps.Copy(settings, merged)
		}
	}
	maps.Copy(settings, own)
	return settings
}
