package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/spf13/viper"
)

const (
	defaultConfig = "hydroeval.yaml"
	envPrefix     = "HYDROEVAL"
)

func addConfigFlag(g flagGroup, target *string) {
	g.add("--config FILE", into(target, someText),
		"read default values for the flags from this YAML file (default: ./"+defaultConfig+", if it exists)")
}

// configuration holds the places, other than the command line, that a flag can get its value from.
type configuration struct {
	env  *viper.Viper
	path string         // of the file; "" if there is none
	file map[string]any // its keys: flags, and commands with flags under them

	isDefaultFile bool // nobody named the file
}

// configure gives values to the flags that are not on the command line, and returns the values that count.
// namedPath is the value of --config, and usedPath is the file that was read, or "".
func (a *app) configure(cmd *cobra.Command, namedPath string) (given givenValues, usedPath string, err error) {
	config, err := loadConfiguration(namedPath)
	if err != nil {
		return nil, "", err
	}
	flags := configurableFlags(cmd)
	given = givenValues{}
	for _, flag := range flags {
		if value := config.lookUp(cmd.Name(), flag); value.rank != notGiven {
			given[flag.Name] = value
		}
	}
	// The sides come first, since the other rules look at the values that a side is left with.
	given.dropOverruled(sideOverrules(flags))
	notes := given.dropOverruled(overrules())
	for _, flag := range flags {
		if given.has(flag.Name) && !flag.Changed {
			if err := apply(flag, given[flag.Name].value, given[flag.Name].source); err != nil {
				return nil, "", err
			}
		}
	}
	if !given.isOn("quiet") {
		a.announce(config, notes)
	}
	return given, config.path, nil
}

// announce names a file that nobody has named, since it could change the results unnoticed.
func (a *app) announce(config configuration, notes []string) {
	if config.isDefaultFile {
		a.say("note: using the settings in " + config.path)
	}
	for _, note := range notes {
		a.say("note: " + note)
	}
}

func loadConfiguration(namedPath string) (configuration, error) {
	config := configuration{env: newEnvironment()}
	config.path = cmp.Or(namedPath, config.env.GetString("config"))
	config.isDefaultFile = config.path == "" && fileExists(defaultConfig)
	if config.isDefaultFile {
		config.path = defaultConfig
	}
	if config.path == "" {
		return config, nil
	}
	var err error
	config.file, err = readConfig(config.path)
	if err != nil {
		return config, usagef("%s: %v", config.path, err)
	}
	return config, nil
}

func newEnvironment() *viper.Viper {
	env := viper.New()
	env.SetEnvPrefix(envPrefix)
	env.SetEnvKeyReplacer(strings.NewReplacer("-", "_"))
	env.AutomaticEnv()
	return env
}

func fileExists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func configurableFlags(cmd *cobra.Command) []*pflag.Flag {
	var flags []*pflag.Flag
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if flag.Name != "help" && flag.Name != "config" {
			flags = append(flags, flag)
		}
	})
	return flags
}

// lookUp returns the value of the highest rank that a flag has.
func (c configuration) lookUp(command string, flag *pflag.Flag) givenValue {
	if flag.Changed {
		return givenValue{value: flag.Value.String(), rank: onCommandLine, source: "--" + flag.Name}
	}
	isShared := flag.Annotations[commandOnlyKey] == nil
	if isShared && c.env.IsSet(flag.Name) {
		variable := envPrefix + "_" + strings.ToUpper(strings.ReplaceAll(flag.Name, "-", "_"))
		return givenValue{value: c.env.GetString(flag.Name), rank: inEnvironment, source: variable}
	}
	source := c.path + ": " + flag.Name
	section, _ := c.file[command].(map[string]any)
	if own := section[flag.Name]; own != nil {
		return givenValue{value: own, rank: inSection, source: source}
	}
	topLevel := c.file[flag.Name]
	_, isSection := topLevel.(map[string]any) // "metrics" is both a flag and a command
	if isShared && topLevel != nil && !isSection {
		return givenValue{value: topLevel, rank: atTopLevel, source: source}
	}
	return givenValue{}
}

// apply sets a flag to a setting, which is a text or a list of texts.
func apply(flag *pflag.Flag, setting any, source string) error {
	items, isList := setting.([]any)
	if !isList {
		items = []any{setting}
	} else if flag.Annotations[repeatableKey] == nil {
		return usagef("%s takes one value, not a list", source)
	}
	for _, item := range items {
		text, isText := item.(string)
		if !isText {
			return usagef("%s takes plain values; put text with { or : in quotes", source)
		}
		if flag.Value.Type() == switchType {
			text = asTrueOrFalse(text)
		}
		if err := flag.Value.Set(text); err != nil {
			return badValue(source, text, err)
		}
	}
	return nil
}

// asTrueOrFalse translates the other words that YAML has for a switch.
func asTrueOrFalse(text string) string {
	switch strings.ToLower(text) {
	case "yes", "on":
		return "true"
	case "no", "off":
		return "false"
	}
	return text
}

func readConfig(path string) (map[string]any, error) {
	decoder := &verbatimYAML{}
	config := viper.NewWithOptions(viper.WithDecoderRegistry(decoder))
	config.SetConfigFile(path)
	config.SetConfigType("yaml")
	err := config.ReadInConfig()
	if errors.Is(err, fs.ErrNotExist) {
		return nil, errors.New("no such file; correct --config")
	}
	if err != nil {
		return nil, fmt.Errorf("%s; correct the file", describeYAMLError(err))
	}
	return config.AllSettings(), checkKeys(decoder.settings)
}

// describeYAMLError gives the parser's own message, on one line.
func describeYAMLError(err error) string {
	if wrapped, isWrapped := errors.AsType[viper.ConfigParseError](err); isWrapped {
		err = wrapped.Unwrap()
	}
	return strings.Join(strings.Fields(err.Error()), " ")
}
