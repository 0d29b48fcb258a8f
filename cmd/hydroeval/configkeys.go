package main

import (
	"fmt"
	"maps"
	"slices"

	"hydroeval/internal/phrase"
)

// knownKeys holds the keys that a configuration file may have.
type knownKeys struct {
	flagsOf  map[string][]string // by command
	allFlags []string
}

func newKnownKeys() knownKeys {
	known := knownKeys{flagsOf: map[string][]string{}}
	for _, command := range allCommands() {
		var names []string
		for _, flag := range configurableFlags(command) {
			names = append(names, flag.Name)
		}
		known.flagsOf[command.Name()] = names
		known.allFlags = append(known.allFlags, names...)
	}
	slices.Sort(known.allFlags)
	return known
}

// checkKeys refuses a mistyped key, also one that is meant for another command than the one that runs.
func checkKeys(settings map[string]any) error {
	known := newKnownKeys()
	for _, key := range slices.Sorted(maps.Keys(settings)) {
		var err error
		if section, isSection := settings[key].(map[string]any); isSection {
			err = known.checkSection(key, section)
		} else {
			err = known.checkTopLevel(key, settings[key])
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (k knownKeys) checkTopLevel(key string, setting any) error {
	_, isCommand := k.flagsOf[key]
	isEmptySection := isCommand && setting == nil
	if isEmptySection || slices.Contains(k.allFlags, key) {
		return nil
	}
	return unknownKey(key, "", k.allFlags)
}

func (k knownKeys) checkSection(command string, section map[string]any) error {
	flags, isCommand := k.flagsOf[command]
	if !isCommand {
		return unknownKey(command, " with keys under it", slices.Sorted(maps.Keys(k.flagsOf)))
	}
	for _, key := range slices.Sorted(maps.Keys(section)) {
		if !slices.Contains(flags, key) {
			return unknownKey(key, " under "+command, flags)
		}
	}
	return nil
}

func unknownKey(key, where string, names []string) error {
	advice := phrase.DidYouMean(key, names)
	if advice == "" {
		advice = "; use the name of a flag, or of a command with its flags under it"
	}
	return fmt.Errorf("unknown key %s%s%s", phrase.Quote(key), where, advice)
}
