// Package option names the things that a user can set, so that a message can point to one without knowing its flag.
//
// Code that finds a problem says "setting the time column of obs would help". Only cmd/hydroeval knows that
// the user then has to type --obs-time.
package option

// Option is something that a user can set. Its text describes it in plain words.
type Option string

// Side says which of the two series a setting is for.
type Side string

// The sides.
const (
	Both Side = ""
	Sim  Side = "sim"
	Obs  Side = "obs"
)

// Setting is an option for one side or for both, with a value if one is suggested.
type Setting struct {
	Option Option
	Side   Side
	Value  string // as the user would give it, without quotes; "" leaves the value to the user
}

// Choice is an Option or a Setting. It lets a caller pass a bare Option where no side and no value is needed.
type Choice interface {
	Setting() Setting
}

// Setting returns the option for both sides, without a value.
func (o Option) Setting() Setting { return Setting{Option: o} }

// Of returns the option for one side.
func (o Option) Of(side Side) Setting { return Setting{Option: o, Side: side} }

// To returns the option with a value.
func (o Option) To(value string) Setting { return Setting{Option: o, Value: value} }

// Setting implements Choice.
func (s Setting) Setting() Setting { return s }

// To returns the setting with a value.
func (s Setting) To(value string) Setting {
	s.Value = value
	return s
}

// String describes the setting in plain words, such as "<time column of obs: date>".
// It is for tests and logs. Users see the setting through a Namer.
func (s Setting) String() string {
	text := string(s.Option)
	if s.Side != Both {
		text += " of " + string(s.Side)
	}
	if s.Value != "" {
		text += ": " + s.Value
	}
	return "<" + text + ">"
}

// Namer writes a setting as the user has to type it.
type Namer func(Setting) string

// Name writes a setting. A nil Namer describes it in plain words.
func (n Namer) Name(choice Choice) string {
	if n == nil {
		return choice.Setting().String()
	}
	return n(choice.Setting())
}
