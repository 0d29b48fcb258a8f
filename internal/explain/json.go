package explain

import (
	"bytes"

	"hydroeval/internal/io/output"
	"hydroeval/internal/numeric"
)

func jsonOf(value any) ([]byte, error) {
	var out bytes.Buffer
	err := output.WriteJSON(&out, value)
	return out.Bytes(), err
}

// finiteOrNil returns nil for NaN and the infinities, which JSON cannot hold.
func finiteOrNil(v float64) *float64 {
	if !numeric.IsFinite(v) {
		return nil
	}
	return &v
}
