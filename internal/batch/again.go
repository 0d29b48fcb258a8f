package batch

import (
	"bytes"
	"io"
	"os"
	"slices"
)

// Twice returns two plans that read the same, for one call after the other. The first keeps a copy of standard
// input for the second. Use the second only if CanReadTwice.
func (p Plan) Twice() (first, second Plan) {
	first, second = p, p
	first.Sim.Stdin, second.Sim.Stdin = readTwice(p.Sim.Stdin)
	first.Obs.Stdin, second.Obs.Stdin = readTwice(p.Obs.Stdin)
	second.OnFile = nil
	return first, second
}

func readTwice(in io.Reader) (first, second io.Reader) {
	if in == nil {
		return nil, nil
	}
	copied := new(bytes.Buffer)
	return io.TeeReader(in, copied), io.MultiReader(copied, in)
}

// CanReadTwice is false if an input is a named pipe, which is empty after it has been read.
func (p *Plan) CanReadTwice() bool {
	return !slices.ContainsFunc(p.Inputs(), func(path string) bool {
		info, err := os.Stat(path)
		return err == nil && !info.Mode().IsRegular()
	})
}
