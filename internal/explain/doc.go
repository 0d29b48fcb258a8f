// Package explain writes the output of the two commands that score nothing.
//
// [Metrics] describes the catalogue of metrics: for a terminal (metrics.go), as Markdown (metricsmarkdown.go)
// or as JSON (metricsjson.go).
//
// [Inspect] shows how files are understood. It reads each file as the other commands do, and gathers plain facts
// about the file (inspect.go), its columns (inspectcolumn.go) and its times (inspecttime.go).
// [Inspection.Render] then writes these facts for a terminal (inspecttext.go) or as JSON (inspectjson.go).
package explain
