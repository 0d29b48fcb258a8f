package problem

import (
	"slices"
	"strings"

	"hydroeval/internal/option"
)

// placeholder marks where a setting goes in the advice of a fix.
const placeholder = "{}"

// Fix is one thing that a user can do about a problem.
type Fix struct {
	// Advice is an instruction, such as "name the time column with {}". Each {} stands for one of the Settings.
	Advice   string
	Settings []option.Setting // none, if the user has to change the file instead
}

// NewFix returns a fix whose advice has a {} for each setting.
func NewFix(advice string, settings ...option.Choice) Fix {
	fix := Fix{Advice: advice}
	for _, choice := range settings {
		fix.Settings = append(fix.Settings, choice.Setting())
	}
	return fix
}

// Message writes the advice with each setting in its place.
func (f Fix) Message(namer option.Namer) string {
	var message strings.Builder
	rest := f.Advice
	for _, setting := range f.Settings {
		before, after, _ := strings.Cut(rest, placeholder)
		message.WriteString(before)
		message.WriteString(namer.Name(setting))
		rest = after
	}
	message.WriteString(rest)
	return message.String()
}

func (f Fix) equal(other Fix) bool {
	return f.Advice == other.Advice && slices.Equal(f.Settings, other.Settings)
}

// Fix returns the problem with one more fix. The advice has a {} for each setting.
func (p Problem) Fix(advice string, settings ...option.Choice) Problem {
	return p.WithFixes(NewFix(advice, settings...))
}

// FixIf is Fix for advice that helps only sometimes, such as an option that may have been given already.
func (p Problem) FixIf(helps bool, advice string, settings ...option.Choice) Problem {
	if !helps {
		return p
	}
	return p.Fix(advice, settings...)
}

// WithFixes returns the problem with more fixes.
func (p Problem) WithFixes(fixes ...Fix) Problem {
	p.Fixes = slices.Concat(p.Fixes, fixes)
	return p
}

// WithSettings returns the problem with each setting of its fixes changed by a function.
func (p Problem) WithSettings(change func(option.Setting) option.Setting) Problem {
	p.Fixes = slices.Clone(p.Fixes)
	for i, fix := range p.Fixes {
		changed := slices.Clone(fix.Settings)
		for s, setting := range changed {
			changed[s] = change(setting)
		}
		p.Fixes[i].Settings = changed
	}
	return p
}

// Suggests reports whether any fix names an option, for any side.
func (p Problem) Suggests(wanted option.Option) bool {
	for _, fix := range p.Fixes {
		for _, setting := range fix.Settings {
			if setting.Option == wanted {
				return true
			}
		}
	}
	return false
}
