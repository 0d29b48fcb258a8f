// Package pairing turns a run and its observations into a pair: two series in one unit, on one clock and at one step.
//
// A Recipe holds the user's options. Recipe.Pair takes a run of a series.Case through the lists in steps.go, which
// follow "The order of the steps" in docs/methods.md. Recipe.Unjoined prepares the two series in the same way,
// but leaves each at its own times.
//
// Pairing uses what the files state. It records what it did as notes, and what is likely wrong as warnings.
//
// # The step and the meaning
//
// A series comes with the step of its file, and keeps it whatever rows are left out. The one exception is a file that
// holds several series; see pickseries.go.
//
// A value is a reading at an instant, or the mean or the sum over its step. The file meaning.go decides which. If the
// step is a day, a month or a year, such a mean or sum belongs to a calendar period. An instant can be moved to
// another clock, but a period keeps its date as it is written.
//
// # Words with two meanings
//
// "The step" of a series is the distance between its times. "The steps" of pairing are the functions in steps.go.
// "The period" is the time from Recipe.From to Recipe.To. A series that "holds periods" has days, months or years.
// A Side is the user's options for one series, and a side is that series while the steps work on it.
//
// # Shortcuts
//
// Two columns of one table take the same steps as two files, and a test shows that they give the same pairs.
// Some steps skip work to save time. The comment on each such path starts with "Shortcut:", and says whether it can
// change a result.
//
// # Memory
//
// A step changes a column in place, unless the memory.Guard protects that column. So every step that writes
// to a column must first pass it through memory.Writable.
package pairing
