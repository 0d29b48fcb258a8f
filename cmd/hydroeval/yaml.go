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

// verbatimYAML keeps every value as it was written. YAML's own types would turn the gauge 01030500 into an octal number.
type verbatimYAML struct {
	settings map[string]any // with the empty keys, which viper drops
}

func (d *verbatimYAML) Decoder(string) (viper.Decoder, error) { return d, nil }

func (d *verbatimYAML) Decode(text []byte, settings map[string]any) error {
	text, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), text)
	if err != nil {
		return err
	}
	lines := regexp.MustCompile("\r\n|[\r\n\u0085\u2028\u2029]").Split(string(text), -1)
	root, err := onlyDocument(text)
	if i := slices.IndexFunc(lines, regexp.MustCompile(`^[^#'"]*[:-]\s+![^!]`).MatchString); err != nil && i >= 0 {
		return tagError(i + 1) // what follows a tag is seldom valid
	}
	if root == nil || err != nil {
		return err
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

// onlyDocument returns the first document, or nil if there is none. Any later one must be empty.
func onlyDocument(text []byte) (*yaml.Node, error) {
	var first *yaml.Node
	for decoder := yaml.NewDecoder(bytes.NewReader(text)); ; {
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

// checkNode refuses what YAML would read otherwise than it looks.
func checkNode(node *yaml.Node, lines []string) error {
	if hasTag(node, lines) {
		return tagError(node.Line)
	}
	spellings := map[string]string{}
	for i, child := range node.Content {
		if isKey := node.Kind == yaml.MappingNode && i%2 == 0; isKey {
			if other, seen := spellings[strings.ToLower(child.Value)]; seen && other != child.Value {
				return fmt.Errorf("line %d: the key %s repeats %s, as letter case does not count", child.Line, child.Value, other)
			}
			spellings[strings.ToLower(child.Value)] = child.Value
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

// hasTag looks at the text, since the parser keeps no trace of a bare !. Tags of YAML's own types change nothing here.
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
	settings, own := map[string]any{}, map[string]any{}
	for pair := range slices.Chunk(node.Content, 2) {
		value := verbatim(pair[1])
		if pair[0].ShortTag() != "!!merge" {
			own[strings.ToLower(pair[0].Value)] = value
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
