// Package htmlreport writes the HTML report: one file, which needs no network and can be read without its script.
//
// It computes no scores. It is given judged runs, and then works in three steps:
//
//  1. grade.go and verdict.go put the scores into words.
//  2. Single and Many choose the sections, for one run and for several.
//  3. page.go fills the template with those sections. It escapes all text, and embeds the style and the script.
package htmlreport
