package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/spf13/viper"

	"hydroeval/internal/phrase"
)

const (
	defaultConfig = "hydroeval.yaml"
	envPrefix     = "HYDROEVAL"
)

// configure gives the flags that are not on the command line their values from the environment,
// or else from the configuration file. It returns that file's name, and announces one that was found unnamed.
func (a *app) configure(cmd *cobra.Command, named string) (path string, err error) {
	env := viper.New()
	env.SetEnvPrefix(envPrefix)
	env.SetEnvKeyReplacer(strings.NewReplacer("-", "_"))
	env.AutomaticEnv()

	path, found := cmp.Or(named, env.GetString("config")), false
	if _, err := os.Stat(defaultConfig); path == "" && err == nil {
		path, found = defaultConfig, true
	}
	settings, err := readConfig(cmd.Root(), path)
	if err != nil {
		return path, usagef("%s: %v", path, err)
	}
	own, _ := settings[cmd.Name()].(map[string]any)
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if flag.Changed || err != nil || flag.Name == "help" || flag.Name == "config" {
			return
		}
		setting, source := own[flag.Name], path+": "+flag.Name
		if shared := flag.Annotations[ownKey] == nil; shared && env.IsSet(flag.Name) {
			setting, source = env.GetString(flag.Name), envPrefix+"_"+strings.ToUpper(strings.ReplaceAll(flag.Name, "-", "_"))
		} else if shared && setting == nil && !isSection(settings[flag.Name]) {
			setting = settings[flag.Name]
		}
		err = apply(flag, setting, source)
	})
	if quiet, _ := cmd.Flags().GetBool("quiet"); found && err == nil && !quiet { // false where there is no such flag
		a.say("note: using the settings in " + path)
	}
	return path, err
}

func isSection(setting any) bool {
	_, ok := setting.(map[string]any)
	return ok
}

var listFlags = []string{"sim", "time", "na", "metrics", "quantile", "require", "station", "where", "sim-where", "obs-where", "select"}

func apply(flag *pflag.Flag, setting any, source string) error {
	items, isList := setting.([]any)
	switch {
	case setting == nil:
	case !isList:
		items = []any{setting}
	case !slices.Contains(listFlags, sharedName(flag)):
		return usagef("%s takes one value, not a list", source)
	}
	for _, item := range items {
		text, ok := item.(string)
		if !ok {
			return usagef("%s takes plain values; put text with { or : in quotes", source)
		}
		if word, known := map[string]string{"yes": "true", "on": "true", "no": "false", "off": "false"}[strings.ToLower(text)]; known && flag.Value.Type() == "bool" {
			text = word
		}
		if err := flag.Value.Set(text); err != nil {
			if flag.Value.Type() == "bool" {
				err = errors.New("use true or false")
			}
			return usagef("%s %s: %v", source, phrase.Quote(text), err)
		}
	}
	return nil
}

func readConfig(root *cobra.Command, path string) (map[string]any, error) {
	if path == "" {
		return nil, nil
	}
	decoder := &verbatimYAML{}
	config := viper.NewWithOptions(viper.WithDecoderRegistry(decoder))
	config.SetConfigFile(path)
	config.SetConfigType("yaml")
	if err := config.ReadInConfig(); errors.Is(err, fs.ErrNotExist) {
		return nil, errors.New("no such file; correct --config")
	} else if err != nil {
		return nil, fmt.Errorf("%s; mend it", strings.Join(strings.Fields(strings.TrimPrefix(err.Error(), "While parsing config: ")), " "))
	}
	return config.AllSettings(), checkKeys(root, decoder.settings)
}

// checkKeys refuses a key that no command has, or that the command of its section has not.
func checkKeys(root *cobra.Command, settings map[string]any) error {
	known := map[string][]string{}
	for _, command := range root.Commands() {
		known[command.Name()] = slices.DeleteFunc(flagNames(command), func(name string) bool { return name == "help" || name == "config" })
	}
	shared := slices.Concat(slices.Collect(maps.Values(known))...)
	slices.Sort(shared)
	unknown := func(key, where string, names []string) error {
		return fmt.Errorf("unknown key %s%s; did you mean %s?", phrase.Quote(key), where, phrase.Nearest(key, names))
	}
	for _, key := range slices.Sorted(maps.Keys(settings)) {
		section, _ := settings[key].(map[string]any)
		flags, isCommand := known[key]
		switch {
		case section != nil && !isCommand:
			return unknown(key, " with keys under it", slices.Sorted(maps.Keys(known)))
		case section == nil && !slices.Contains(shared, key) && (!isCommand || settings[key] != nil):
			return unknown(key, "", shared)
		}
		for _, name := range slices.Sorted(maps.Keys(section)) {
			if !slices.Contains(flags, name) {
				return unknown(name, " under "+key, flags)
			}
		}
	}
	return nil
}
