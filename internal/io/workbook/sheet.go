package workbook

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"hydroeval/internal/io/spelling"
	"hydroeval/internal/series"
)

// Excel's built-in number formats.
const (
	formatGeneral  = 0
	formatClock    = 21 // h:mm:ss
	formatDateTime = 22 // m/d/yy h:mm
)

// workbook turns sheets into text.
type workbook struct {
	file     *excelize.File
	epoch    int64 // the time of serial number 0
	hasDates bool
}

// newWorkbook reduces every number format to general, clock or date. excelize streams cells
// without their style, so how a cell is shown is the only way to learn that it is a date.
func newWorkbook(file *excelize.File) workbook {
	w := workbook{file: file, epoch: spelling.ExcelEpoch}
	if props, err := file.GetWorkbookProps(); err == nil && props.Date1904 != nil && *props.Date1904 {
		w.epoch = series.Date(1904, 1, 1)
	}
	if file.Styles == nil || file.Styles.CellXfs == nil {
		return w
	}
	custom := map[int]string{}
	if file.Styles.NumFmts != nil {
		literals := regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^]]*\]|general`)
		for _, format := range file.Styles.NumFmts.NumFmt {
			custom[format.NumFmtID] = literals.ReplaceAllString(strings.ToLower(format.FormatCode), "")
		}
		file.Styles.NumFmts = nil
	}
	for i, style := range file.Styles.CellXfs.Xf {
		if style.NumFmtID != nil {
			format := plainFormat(*style.NumFmtID, custom[*style.NumFmtID])
			file.Styles.CellXfs.Xf[i].NumFmtID = &format
			w.hasDates = w.hasDates || format != formatGeneral
		}
	}
	return w
}

// plainFormat takes a format's id and, for a custom one, its code in lower case without literal text.
func plainFormat(id int, code string) int {
	switch {
	case strings.ContainsAny(code, "0#?") && !strings.Contains(code, "s.0"):
		return formatGeneral
	case strings.ContainsAny(code, "yd"), strings.Contains(code, "mmm"):
		return formatDateTime
	case strings.Contains(code, ":"), code == "" && (id >= 18 && id <= 21 || id >= 45 && id <= 47 || id == 32 || id == 33):
		return formatClock
	case code == "" && (id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58):
		return formatDateTime
	}
	return formatGeneral
}

// text returns up to most rows of a sheet, padded to one width: a workbook omits empty cells.
func (w workbook) text(sheet string, most int) ([]byte, error) {
	raw, errRaw := w.file.Rows(sheet)
	shown, errShown := w.file.Rows(sheet)
	if err := errors.Join(errRaw, errShown); err != nil {
		return nil, err
	}
	var lines []string
	width, size := 0, 0
	for len(lines) < most && raw.Next() {
		cells, err := w.row(raw, shown)
		if err != nil {
			return nil, fmt.Errorf("row %d of the sheet is damaged (%w); save the workbook again", len(lines)+1, err)
		}
		lines = append(lines, strings.Join(cells, "\t"))
		width, size = max(width, len(cells)), size+len(lines[len(lines)-1])
		if size > maxWorkbookBytes {
			return nil, errWorkbookSize
		}
		if width*len(lines) > maxSheetCells {
			return nil, errors.New("the sheet spans more than the limit of 30 million cells; clear the cells far from the table, or save it as CSV")
		}
	}
	var text bytes.Buffer
	for _, line := range lines {
		text.WriteString(line)
		text.WriteString(strings.Repeat("\t", max(0, width-1-strings.Count(line, "\t"))))
		text.WriteByte('\n')
	}
	return text.Bytes(), errors.Join(raw.Close(), shown.Close())
}

var cellBreaks = strings.NewReplacer("\t", " ", "\r", " ", "\n", " ")

func (w workbook) row(raw, shown *excelize.Rows) ([]string, error) {
	cells, err := raw.Columns(excelize.Options{RawCellValue: true})
	var looks []string
	if err == nil && w.hasDates && shown.Next() {
		looks, err = shown.Columns()
	}
	for i, cell := range cells {
		if cell == "" {
			continue
		}
		serial, notNumber := strconv.ParseFloat(cell, 64)
		switch {
		case notNumber == nil && i < len(looks) && strings.Contains(looks[i], ":"):
			cells[i] = w.formatSerial(serial, strings.Contains(looks[i], "/"))
		case strings.Contains(cell, `"`):
			cells[i] = `"` + strings.ReplaceAll(cellBreaks.Replace(cell), `"`, `""`) + `"`
		default:
			cells[i] = cellBreaks.Replace(cell)
		}
	}
	return cells, err
}

func (w workbook) formatSerial(serial float64, isDate bool) string {
	if !isDate && serial <= 1 {
		seconds := int(math.Round(serial * series.Day))
		return fmt.Sprintf("%02d:%02d:%02d", seconds/series.Hour, seconds/series.Minute%60, seconds%60)
	}
	return time.Unix(spelling.SerialTime(serial, w.epoch), 0).UTC().Format(time.DateTime)
}
