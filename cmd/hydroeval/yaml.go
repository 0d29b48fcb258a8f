package main

import (
	"maps"
	"slices"
	"strings"

	"github.com/spf13/viper"
	"go.yaml.in/yaml/v3"
)

// verbatimYAML keeps every value as it was written. YAML's own types would turn the gauge 01030500 into an octal number.
type verbatimYAML struct {
	settings map[string]any // with the empty keys, which viper drops
}

func (d *verbatimYAML) Decoder(string) (viper.Decoder, error) { return d, nil }

func (d *verbatimYAML) Decode(text []byte, settings map[string]any) error {
	var document yaml.Node
	if err := yaml.Unmarshal(text, &document); err != nil || len(document.Content) == 0 {
		return err
	}
	if err := document.Decode(new(map[string]any)); err != nil { // finds repeated keys and endless aliases
		return err
	}
	d.settings, _ = verbatim(document.Content[0]).(map[string]any)
	maps.Copy(settings, d.settings)
	return nil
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
		settings := map[string]any{}
		for pair := range slices.Chunk(node.Content, 2) {
			settings[strings.ToLower(pair[0].Value)] = verbatim(pair[1])
		}
		return settings
	case node.ShortTag() == "!!null":
		return nil
	}
	return node.Value
}
