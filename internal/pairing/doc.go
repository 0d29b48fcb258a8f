// Package pairing turns a run and its observations into a pair: two series in one unit, on one clock and at one step.
//
// A Recipe holds the user's options. Recipe.Pair takes a run of a series.Case through the lists in stages.go, which
// follow "The order of the steps" in docs/methods.md. Recipe.Unjoined prepares the two series in the same way,
// but leaves each at its own times. Recipe.PairTogether pairs several runs, and keeps only the times that all have.
//
// Pairing uses what the files state. It records what it did as notes, and what is likely wrong as warnings.
//
// # The step and the meaning
//
// A series comes with the step of its file, and keeps it whatever rows are left out. Only a condition that picks one
// series out of several (pickseries.go), or one row for each step of the other side (timestep.go), gives it another.
//
// A value is a reading at an instant, or the mean or the sum over its step. The file meaning.go decides which. If the
// step is a day, a month or a year, such a mean or sum belongs to a calendar period. An instant can be moved to
// another clock, but a period keeps its date as it is written.
//
// # Shortcuts
//
// Two columns of one table take the same stages as two files, and a test shows that they give the same pairs.
// Some stages skip work to save time. The comment on each such path starts with "Shortcut:", and says whether it can
// change a result.
//
// # Memory
//
// A stage changes a column in place, unless the memory.Guard protects that column. So every stage that writes
// to a column must first pass it through memory.Writable.
package pairing
