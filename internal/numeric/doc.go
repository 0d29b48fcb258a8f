// Package numeric holds the few routines that gonum lacks, defines differently, or runs too slowly for long series:
// moments, quantiles, sorting, ranks and Simpson's rule.
//
// The series that they take must hold no NaN. A result that is undefined is NaN.
package numeric
