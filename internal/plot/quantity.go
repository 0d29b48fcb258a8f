package plot

import (
	"cmp"
	"regexp"
	"strings"
)

// Quantity is what the values are.
type Quantity struct {
	Name string // "Discharge"; "" if it is unknown
	Unit string
}

// ParseQuantity reads a label such as "Discharge (mm/d)", so that other axes can take its unit.
func ParseQuantity(label string) Quantity {
	if match := regexp.MustCompile(`^(.*\S) \(([^()]+)\)$`).FindStringSubmatch(label); match != nil {
		return Quantity{match[1], match[2]}
	}
	return Quantity{Name: label}
}

// Label returns the text of an axis of the values.
func (q Quantity) Label() string { return q.with(cmp.Or(clean(q.Name), "Value")) }

// statistic returns the text of an axis of something that is taken of the values.
func (q Quantity) statistic(name string) string {
	if q.Name == "" {
		return q.with(strings.ToUpper(name[:1]) + name[1:])
	}
	return q.Label() + ", " + name
}

// with adds the unit to a label.
func (q Quantity) with(label string) string {
	if q.Unit == "" {
		return label
	}
	return label + " (" + clean(q.Unit) + ")"
}

// Raised writes the exponents of a unit as in print.
func Raised(unit string) string {
	digits := strings.NewReplacer("*", "", "^", "", "-", "⁻", "1", "¹", "2", "²", "3", "³")
	return regexp.MustCompile(`[a-zA-Z](\*\*|\^)?-?[123]\b`).ReplaceAllStringFunc(unit, func(power string) string {
		return power[:1] + digits.Replace(power[1:])
	})
}
