// Package batch turns the inputs of a command into cases, and evaluates them on several workers.
//
// A Plan names the files and says how to read them. The work then has three levels:
//
//   - A simulation is one input file, or several files that are joined into one record. It succeeds or
//     fails as a whole, and gives one FileOutcome. Simulations are read in parallel.
//   - A Case is the observations at one station, with every run of that simulation that is scored against them.
//   - A Run is one simulated series of a Case.
//
// A command picks the level that it needs: EachCase, EachRun or EachPair. The order of the results
// follows the input, and never depends on the number of workers.
//
// A comparison looks across simulations. A Lineup says which files hold which runs, and EachStation gives the pairs
// of all runs at one station, on the same times.
//
// This package also decides what happens to memory. It loads the stations of a large file in batches,
// reserves room before a long series is evaluated, tells pairing which columns it may overwrite, and gives
// columns back to the pools when their last user is done.
package batch
