package workbook

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"hydroeval/internal/memory"
)

// A sheet is held in memory, so a workbook's size is checked first. Real ones expand about tenfold.
const (
	maxWorkbookBytes = 256 << 20
	maxExpansion     = 100
	smallWorkbook    = 8 << 20
)

// book is what the sheets of a workbook share.
type book struct {
	parts    map[string]*zip.File // by their names in lower case
	sheets   []sheetEntry
	texts    []string // the shared strings
	looks    []look   // of each style
	from1904 bool
	// skipsLeapBug is set for LibreOffice, whose day numbers know no 29 February 1900.
	skipsLeapBug bool
	// isStale says that the workbook asks to be recalculated when it is opened.
	isStale bool
}

type sheetEntry struct {
	Name  string `xml:"name,attr"`
	State string `xml:"state,attr"`
	ID    string `xml:"id,attr"`
	part  string
}

func openBook(stored *io.SectionReader) (*book, error) {
	archive, err := zip.NewReader(stored, stored.Size())
	if err != nil {
		return nil, errors.New("the workbook or zip file is cut short or damaged; get the file again")
	}
	b := &book{parts: map[string]*zip.File{}}
	var unpacked uint64
	main := ""
	for _, part := range archive.File {
		name := strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/"))
		b.parts[name], unpacked = part, unpacked+min(part.UncompressedSize64, 2*maxWorkbookBytes)
		if path.Base(name) == "workbook.xml" {
			main = name
		}
	}
	switch {
	case main == "":
		return nil, errors.New("is a binary zip file but no .xlsx workbook; unpack it, or save it as .xlsx or CSV")
	case unpacked > maxWorkbookBytes, unpacked > smallWorkbook && unpacked > maxExpansion*uint64(stored.Size()):
		return nil, errors.New("the workbook unpacks past the limit of 256 MiB, or of 100 times its size; save the sheet as CSV")
	}
	if err := memory.Check(memory.ForWorkbook(int(unpacked))); err != nil {
		return nil, err
	}
	if err := b.readParts(main); err != nil {
		return nil, fmt.Errorf("the workbook is damaged (%w); save it again", err)
	}
	return b, nil
}

func (b *book) readParts(main string) error {
	var workbook struct {
		Version struct {
			Program string `xml:"appName,attr"`
		} `xml:"fileVersion"`
		Properties struct {
			From1904 bool `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Calculation struct {
			OnLoad bool `xml:"fullCalcOnLoad,attr"`
		} `xml:"calcPr"`
		Sheets []sheetEntry `xml:"sheets>sheet"`
	}
	var relations struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:"Type,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	folder := path.Dir(main)
	if err := cmp.Or(b.unmarshal(main, &workbook), b.unmarshal(path.Join(folder, "_rels/workbook.xml.rels"), &relations)); err != nil {
		return err
	}
	b.from1904, b.skipsLeapBug, b.isStale = workbook.Properties.From1904, workbook.Version.Program == "Calc", workbook.Calculation.OnLoad
	sheetParts := map[string]string{}
	for _, relation := range relations.All {
		target, isAbsolute := strings.CutPrefix(strings.ToLower(relation.Target), "/")
		if !isAbsolute {
			target = path.Join(folder, target)
		}
		var err error
		switch path.Base(relation.Type) {
		case "worksheet":
			sheetParts[relation.ID] = target
		case "sharedStrings":
			err = b.readTexts(target)
		case "styles":
			err = b.readStyles(target)
		}
		if err != nil {
			return err
		}
	}
	for _, sheet := range workbook.Sheets {
		if sheet.part = sheetParts[sheet.ID]; sheet.part != "" { // charts have sheets too
			b.sheets = append(b.sheets, sheet)
		}
	}
	return nil
}

// decode hands the XML of a part to a function. archive/zip refuses a part that is longer than it claimed.
func (b *book) decode(name string, read func(*xml.Decoder) error) error {
	part := b.parts[name]
	if part == nil {
		return fmt.Errorf("it lacks %s", name)
	}
	content, err := part.Open()
	if err != nil {
		return err
	}
	return cmp.Or(read(xml.NewDecoder(content)), content.Close())
}

func (b *book) unmarshal(name string, into any) error {
	return b.decode(name, func(decoder *xml.Decoder) error { return decoder.Decode(into) })
}

// richText is a text, whole or in runs of different fonts.
type richText struct {
	Whole string   `xml:"t"`
	Runs  []string `xml:"r>t"`
}

func (r richText) String() string { return r.Whole + strings.Join(r.Runs, "") }

func (b *book) readTexts(name string) error {
	if b.parts[name] == nil { // some programs name the part, and write every text into its cell
		return nil
	}
	var shared struct {
		Items []richText `xml:"si"`
	}
	err := b.unmarshal(name, &shared)
	for _, item := range shared.Items {
		b.texts = append(b.texts, item.String())
	}
	return err
}
