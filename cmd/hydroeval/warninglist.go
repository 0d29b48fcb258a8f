package main

import "hydroeval/internal/problem"

// The files warningsof*.go list the codes that a warning can have. --allow accepts them, and
// 'hydroeval help warnings' shows them.

// warningSubject is a heading of the help, with its warnings.
type warningSubject struct {
	heading  string
	warnings []explainedWarning
}

// explainedWarning says in a sentence or two what a warning means, and what usually fixes it.
type explainedWarning struct {
	code        problem.Code
	explanation string
}

var warningSubjects = []warningSubject{
	{"Rows and sheets", rowWarnings},
	{"Values", valueWarnings},
	{"Times in a file", timeWarnings},
	{"The output of models", modelWarnings},
	{"NetCDF files", netcdfWarnings},
	{"Columns and stations", columnWarnings},
	{"Time zones", zoneWarnings},
	{"Time steps", stepWarnings},
	{"Units", unitWarnings},
	{"Results without pairs", emptyResultWarnings},
	{"Scores", scoreWarnings},
	{"Several runs", runWarnings},
	{"Warnings of inspect that are errors in other commands", inspectWarnings},
}
