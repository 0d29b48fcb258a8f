package workbook

import (
	"io"
	"path"
	"strings"

	"hydroeval/internal/problem"
)

// book is what the sheets of a workbook share.
type book struct {
	*archive
	sheets      []sheetEntry
	sharedTexts []string
	displays    []display // one for each style

	from1904           bool // day numbers count from 1904, as on old Macs, and not from 1900
	isFromLibreOffice  bool // its day numbers lack the 29 February 1900 that Excel counts
	wantsRecalculation bool // the workbook asks to be recalculated when it is opened
}

// sheetEntry is a sheet in the workbook's list of them.
type sheetEntry struct {
	Name       string `xml:"name,attr"`
	State      string `xml:"state,attr"`
	RelationID string `xml:"id,attr"`

	part string // the path of its cells
}

func (e sheetEntry) isHidden() bool { return e.State != "" && e.State != "visible" }

// workbookXML is what is needed of the main part.
type workbookXML struct {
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

// relation links the main part to another part.
type relation struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`   // a URL, whose last word says what the part holds
	Target string `xml:"Target,attr"` // a path, from the main part's folder unless it starts with a slash
}

func (r relation) partIn(folder string) string {
	target, isAbsolute := strings.CutPrefix(strings.ToLower(r.Target), "/")
	if isAbsolute {
		return target
	}
	return path.Join(folder, target)
}

func openBook(stored *io.SectionReader) (*book, error) {
	zipped, err := openArchive(stored)
	if err != nil {
		return nil, err
	}
	b := &book{archive: zipped}
	if err := b.readSharedParts(); err != nil {
		return nil, problem.New(problem.DamagedFile, "the workbook is damaged (%v)", err).
			Because(err).
			Fix("save it again")
	}
	return b, nil
}

func (b *book) readSharedParts() error {
	var workbook workbookXML
	if err := b.unmarshal(b.mainPart, &workbook); err != nil {
		return err
	}
	b.from1904 = workbook.Properties.From1904
	b.isFromLibreOffice = workbook.Version.Program == "Calc"
	b.wantsRecalculation = workbook.Calculation.OnLoad

	sheetParts, err := b.readRelatedParts()
	if err != nil {
		return err
	}
	for _, entry := range workbook.Sheets {
		// The list also has sheets that only show a chart. They have no part with cells.
		entry.part = sheetParts[entry.RelationID]
		if entry.part != "" {
			b.sheets = append(b.sheets, entry)
		}
	}
	return nil
}

// readRelatedParts reads the shared texts and the styles. It returns the path of each sheet by its relation's id.
func (b *book) readRelatedParts() (sheetParts map[string]string, err error) {
	folder := path.Dir(b.mainPart)
	var relations struct {
		All []relation `xml:"Relationship"`
	}
	if err := b.unmarshal(path.Join(folder, "_rels/workbook.xml.rels"), &relations); err != nil {
		return nil, err
	}
	sheetParts = map[string]string{}
	for _, related := range relations.All {
		part := related.partIn(folder)
		switch path.Base(related.Type) {
		case "worksheet":
			sheetParts[related.ID] = part
		case "sharedStrings":
			err = b.readSharedTexts(part)
		case "styles":
			err = b.readStyles(part)
		}
		if err != nil {
			return nil, err
		}
	}
	return sheetParts, nil
}

// richText is a text that is stored whole, or in runs of different fonts.
type richText struct {
	Whole string   `xml:"t"`
	Runs  []string `xml:"r>t"`
}

func (b *book) readSharedTexts(part string) error {
	if b.parts[part] == nil {
		return nil // some programs name the part, but write every text into its own cell
	}
	var shared struct {
		Items []richText `xml:"si"`
	}
	if err := b.unmarshal(part, &shared); err != nil {
		return err
	}
	for _, item := range shared.Items {
		b.sharedTexts = append(b.sharedTexts, item.Whole+strings.Join(item.Runs, ""))
	}
	return nil
}
