package plot

import (
	"cmp"
	"regexp"
	"strings"
)

// Quantity is what the values are.
type Quantity struct {
	Name string // such as "Discharge"; "" if it is unknown
	Unit string
}

// ParseQuantity splits a label such as "Discharge (mm/d)", so that other axes can use its unit.
func ParseQuantity(label string) Quantity {
	nameAndUnit := regexp.MustCompile(`^(.*\S) \(([^()]+)\)$`)
	match := nameAndUnit.FindStringSubmatch(label)
	if match == nil {
		return Quantity{Name: label}
	}
	return Quantity{Name: match[1], Unit: match[2]}
}

// Label returns the label for an axis of the values.
func (q Quantity) Label() string { return q.withUnit(cmp.Or(printable(q.Name), "Value")) }

// statisticLabel returns the label for an axis of a statistic, such as "Discharge (mm/d), annual peak".
func (q Quantity) statisticLabel(statistic string) string {
	if q.Name == "" {
		capitalised := strings.ToUpper(statistic[:1]) + statistic[1:]
		return q.withUnit(capitalised)
	}
	return q.Label() + ", " + statistic
}

func (q Quantity) withUnit(label string) string {
	if q.Unit == "" {
		return label
	}
	return label + " (" + printable(q.Unit) + ")"
}

// WithSuperscripts writes the exponents of a unit as superscripts: "m3 s-1" and "m^3 s**-1" become "m³ s⁻¹".
func WithSuperscripts(unit string) string {
	letterWithExponent := regexp.MustCompile(`[a-zA-Z](\*\*|\^)?-?[123]\b`)
	superscripts := strings.NewReplacer("*", "", "^", "", "-", "⁻", "1", "¹", "2", "²", "3", "³")
	return letterWithExponent.ReplaceAllStringFunc(unit, superscripts.Replace)
}
