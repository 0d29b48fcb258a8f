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
// of all runs at one station, on the same times. For the folders old and new, with a file for each gauge:
//
//   - Each folder is a version of the model's output. A version is one run, unless its files have several columns.
//   - old/A.csv and new/A.csv are a set. The files of a set are open together, and succeed or fail together.
//   - The stations of a set are matched by their observations. Here a set has only one.
//
// For the files old.nc and new.nc, each file is a version, and they are the only set.
//
// This package also decides what happens to memory. It loads the stations of a large file in batches,
// reserves room before a long series is evaluated, tells pairing which columns it may overwrite, and gives
// columns back to the pools when their last user is done.
package batch
