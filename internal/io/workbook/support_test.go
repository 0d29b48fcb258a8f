package workbook

import (
	"archive/zip"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/table"
)

// testBook is a workbook with the least XML that ECMA-376 needs for each test.
type testBook struct {
	settings string // elements of the main part, beside the list of sheets
	texts    string // the items of the shared texts
	sheets   []testSheet
}

type testSheet struct {
	name, state string
	xml         string // the rows, and any merged ranges
}

// The styles of a testBook are 0 for numbers, 1 for dates, and 2 for times of day.
const testStyles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]h:mm &quot;daily&quot;"/></numFmts>` +
	`<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>`

func oneSheet(xml string) testBook { return testBook{sheets: []testSheet{{name: "Data", xml: xml}}} }

func (b testBook) with(settings string) testBook {
	b.settings = settings
	return b
}

func (b testBook) parts() map[string]string {
	parts := map[string]string{"xl/styles.xml": testStyles}
	if b.texts != "" {
		parts["xl/texts.xml"] = "<sst>" + b.texts + "</sst>"
	}
	entries := `<sheet name="A chart" id="chart"/>`
	relations := `<Relationship Type="x/styles" Target="/xl/Styles.xml"/>` +
		`<Relationship Type="x/sharedStrings" Target="texts.xml"/>` +
		`<Relationship Id="chart" Type="x/chartsheet" Target="chart.xml"/>`
	for i, s := range b.sheets {
		entries += fmt.Sprintf(`<sheet name=%q state=%q id="%d"/>`, s.name, s.state, i)
		relations += fmt.Sprintf(`<Relationship Id="%d" Type="x/worksheet" Target="sheet%[1]d.xml"/>`, i)
		parts[fmt.Sprintf(`xl\sheet%d.xml`, i)] = "<worksheet>" + s.xml + "</worksheet>"
	}
	parts["xl/workbook.xml"] = "<workbook>" + b.settings + "<sheets>" + entries + "</sheets></workbook>"
	parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>"
	return parts
}

func zipped(t *testing.T, parts map[string]string) string {
	t.Helper()
	var packed strings.Builder
	writer := zip.NewWriter(&packed)
	for name, content := range parts {
		part, err := writer.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		must(t, err)
		_, err = part.Write([]byte(content))
		must(t, err)
	}
	must(t, writer.Close())
	return packed.String()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func inputOf(t *testing.T, stored string) *source.Input {
	t.Helper()
	input, err := source.Open("-", strings.NewReader(stored))
	must(t, err)
	return input
}

// read returns all the columns of numbers in a sheet.
func (b testBook) read(t *testing.T, sheetName string) (*table.Table, error) {
	t.Helper()
	file, err := Open(inputOf(t, zipped(t, b.parts())), sheetName, rows.Rules{})
	if err != nil {
		return nil, err
	}
	defer file.Close()
	header := file.Header()
	return file.Read(t.Context(), table.Request{Values: header.Where(func(c table.ColumnInfo) bool {
		return c.Part == table.NoPart
	})})
}

// rowsOf writes rows whose cells are separated by spaces. A cell is a number, a text, or XML without spaces.
func rowsOf(lines ...string) string {
	var xml strings.Builder
	for _, line := range lines {
		xml.WriteString("<row>")
		for cell := range strings.FieldsSeq(line) {
			_, err := strconv.ParseFloat(cell, 64)
			switch {
			case cell[0] == '<':
				xml.WriteString(cell)
			case err == nil:
				xml.WriteString("<c><v>" + cell + "</v></c>")
			default:
				xml.WriteString(`<c t="str"><v>` + cell + "</v></c>")
			}
		}
		xml.WriteString("</row>")
	}
	return xml.String()
}
