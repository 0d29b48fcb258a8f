package workbook

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"io"
	"path"
	"strings"

	"hydroeval/internal/memory"
	"hydroeval/internal/problem"
)

// A sheet is loaded whole, so the unpacked size of a workbook is checked first.
const (
	maxUnpackedBytes = 256 << 20
	maxExpansion     = 100     // real workbooks expand about tenfold
	harmlessBytes    = 8 << 20 // up to this size, any expansion is allowed
)

// archive is the zip file of a workbook.
type archive struct {
	parts    map[string]*zip.File // by their paths in lower case
	mainPart string               // the path of workbook.xml, which lists the sheets
}

func openArchive(stored *io.SectionReader) (*archive, error) {
	zipped, err := zip.NewReader(stored, stored.Size())
	if err != nil {
		return nil, problem.New(problem.DamagedFile, "the workbook or zip file is cut short or damaged").
			Fix("get the file again")
	}
	a := &archive{parts: map[string]*zip.File{}}
	var unpackedBytes uint64
	for _, part := range zipped.File {
		// Some programs on Windows write paths with backslashes.
		name := strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/"))
		a.parts[name] = part
		if path.Base(name) == "workbook.xml" {
			a.mainPart = name
		}
		unpackedBytes += min(part.UncompressedSize64, 2*maxUnpackedBytes) // so that the sum cannot overflow
	}
	if a.mainPart == "" {
		return nil, problem.New(problem.UnsupportedFile, "is a binary zip file, but not an .xlsx workbook").
			Fix("unpack it").
			Fix("save it as .xlsx or CSV")
	}
	if err := checkSize(uint64(stored.Size()), unpackedBytes); err != nil {
		return nil, err
	}
	return a, nil
}

// checkSize can trust the sizes that the parts claim, because archive/zip refuses to unpack more than that.
func checkSize(packedBytes, unpackedBytes uint64) error {
	expandsTooMuch := unpackedBytes > harmlessBytes && unpackedBytes > maxExpansion*packedBytes
	if unpackedBytes > maxUnpackedBytes || expandsTooMuch {
		const sentence = "the workbook unpacks to more than the limit of %d MiB, or of %d times its size"
		return problem.New(problem.TooLarge, sentence, maxUnpackedBytes>>20, maxExpansion).
			Fix("save the sheet as CSV")
	}
	return memory.Check(memory.ForWorkbook(int(unpackedBytes)))
}

// decode hands the XML of a part to a function.
func (a *archive) decode(name string, read func(*xml.Decoder) error) error {
	part := a.parts[name]
	if part == nil {
		return fmt.Errorf("it lacks %s", name)
	}
	content, err := part.Open()
	if err != nil {
		return err
	}
	readErr := read(xml.NewDecoder(content))
	closeErr := content.Close()
	if readErr != nil {
		return readErr
	}
	return closeErr
}

// unmarshal reads a whole part into a value.
func (a *archive) unmarshal(name string, into any) error {
	return a.decode(name, func(decoder *xml.Decoder) error { return decoder.Decode(into) })
}
