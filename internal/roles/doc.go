// Package roles decides which columns and which stations go together, whatever the format of the files.
//
// It works in three steps:
//
//  1. [Read] finds the columns that the user named, and reads them with all others that may play a role.
//     The result is a [Selected] table (read.go, candidates.go).
//  2. The columns get their roles. The result is a [Match] for each simulated column.
//  3. The stations of the two sides are matched. The result is a [Link] for each match and station.
//
// A wrong guess would give a wrong score without any sign of it. So if the rules leave a choice, the result is a
// problem that asks the user. The position of a column never decides.
//
// # How columns get their roles
//
// A column that the user named has that role. For any other column the words of its name decide (table.Words).
// Ids, counters, quality flags and parts of a date get no role (columns.go).
//
// In a file that holds both sides ([Selected.Matches], onefile.go):
//
//   - Several observed columns find their partners by the rest of the name: Qsim_7 and Qobs_7 (match.go).
//   - Otherwise, all simulated columns share one observed column. It is the one that has values, and that has the
//     unit of the simulation. Preliminary values stand in if the verified ones are empty.
//   - If only one role is named and one other column is left, that column takes the other role.
//
// With a file for each side ([Selected.MatchesWith], twofiles.go), the file gives the role. Columns are paired by
// name if possible. Otherwise a file needs either names that give the role, or only one column of measurements.
//
// # How stations are matched
//
// Each side lists its series under ids (stationlist.go). A long table has the ids in a station column, a wide
// table in the names of its columns, and a set of files in the names of the files. links.go decides which of these
// layouts each side has, and linker.go matches two lists:
//
//   - The user's [Choice] picks the stations to score. Without one, they are all stations of the simulation.
//   - Ids match as they are written. Failing that, they match without leading zeros, letter case or an agency's
//     prefix, if that leaves no choice ([MatchIDs]).
//   - A series without an id is compared with exactly one station of the other side.
//   - A station without a partner is skipped, reported or kept. See linker.linkByID.
package roles
