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
}

// configure gives values to the flags that are not on the command line.
// namedPath is the value of --config. It returns the path of the file that was used, or "".
func (a *app) configure(cmd *cobra.Command, namedPath string) (path string, err error) {
	config := configuration{env: newEnvironment()}
	config.path = cmp.Or(namedPath, config.env.GetString("config"))
	usesDefaultFile := config.path == "" && fileExists(defaultConfig)
	if usesDefaultFile {
		config.path = defaultConfig
	}
	if config.path != "" {
		config.file, err = readConfig(config.path)
		if err != nil {
			return "", usagef("%s: %v", config.path, err)
		}
	}
	for _, flag := range configurableFlags(cmd) {
		if flag.Changed {
			continue
		}
		setting, source := config.lookUp(cmd.Name(), flag)
		if err := apply(flag, setting, source); err != nil {
			return "", err
		}
	}
	// A file that nobody named could change the results unnoticed.
	quiet, _ := cmd.Flags().GetBool("quiet") // false where there is no such flag
	if usesDefaultFile && !quiet {
		a.say("note: using the settings in " + config.path)
	}
	return config.path, nil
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

// lookUp returns the setting for a flag, or nil, and the name of its source for messages.
// The environment comes first, then the command's section of the file, and then the file's top level.
func (c configuration) lookUp(command string, flag *pflag.Flag) (setting any, source string) {
	isShared := flag.Annotations[commandOnlyKey] == nil
	if isShared && c.env.IsSet(flag.Name) {
		return c.env.GetString(flag.Name), envPrefix + "_" + strings.ToUpper(strings.ReplaceAll(flag.Name, "-", "_"))
	}
	source = c.path + ": " + flag.Name
	section, _ := c.file[command].(map[string]any)
	if own := section[flag.Name]; own != nil {
		return own, source
	}
	// "metrics" is both a flag and a command, so that key may hold a section.
	if _, isSection := c.file[flag.Name].(map[string]any); isShared && !isSection {
		return c.file[flag.Name], source
	}
	return nil, source
}

// apply sets a flag to a setting, which is nil, a text or a list of texts.
func apply(flag *pflag.Flag, setting any, source string) error {
	if setting == nil {
		return nil
	}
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
