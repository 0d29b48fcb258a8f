package delimited

import (
	"math"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
)

// The functions of this file pass offsets into the text of a block. A cell has four:
//
//	12.5,  3.25 ,7
//	     │ │   │ └ next:  the start of the next cell, or of the next line
//	     │ │   └── end:   the byte after the content
//	     │ └────── first: the first byte of the content
//	     └──────── start
//
// A block ends with a line feed, so a loop that stops at a line feed stays within the text.

// giveUp is returned in the place of an offset. It leaves the whole row to the general parser.
const giveUp = -1

// fastCell is the second tier. It converts the cell at text[start], and returns the start of the next, or giveUp.
func (p *fastParser) fastCell(text []byte, start, row int, col *column) (next int) {
	if start == len(text) {
		return giveUp // the block has ended
	}
	startsLine := col.index == 0
	if startsLine && p.mayNotBeRow(text, start) {
		return giveUp
	}
	first := skipPadding(text, start, p.delimiter)
	if len(text)-first < windowBytes {
		return giveUp // the last row or two of a block
	}
	// To teach the first tier is to let it take the next cells of this column that look like this one.
	// It cannot skip padding, and it cannot call storeKeptCells at the end of a row.
	isPadded := first != start
	mayTeach := !isPadded && !col.storesKeptCells

	switch col.action {
	case readNumber:
		next = p.numberCell(text, first, row, col, mayTeach)
	case readISOTime:
		next = p.timeCell(text, first, row, col, mayTeach)
	case keepText:
		var end int
		p.keptCells[col.index], end = cutCell(text, first, p.delimiter)
		next = p.startOfNext(text, end, col)
	}
	if next == giveUp || !col.storesKeptCells {
		return next
	}
	if !p.storeKeptCells(row) {
		return giveUp
	}
	return next
}

// mayNotBeRow reports whether a line may be a comment, a total or the like. It judges by the first byte.
// Such a line may be indented or quoted, so it also judges the first byte after the blanks and the quote.
func (p *fastParser) mayNotBeRow(text []byte, start int) bool {
	first := skipPadding(text, start, layout.Blanks)
	if text[first] == '"' {
		first = skipPadding(text, first+1, layout.Blanks)
	}
	return p.isSlowStart[text[start]] || p.isSlowStart[text[first]]
}

// numberCell converts a number or a mark for missing. If mayTeach is set, it tells the first tier
// whether to try the column's next number, and what will follow that.
func (p *fastParser) numberCell(text []byte, first, row int, col *column, mayTeach bool) (next int) {
	value, length := plainNumber((*window)(text[first:]), col.decimalMark)
	if length == 0 {
		col.values[row] = math.NaN()
		return p.startOfNext(text, p.endOfMissing(text, first), col)
	}
	col.values[row] = value
	end := first + int(length)
	next = p.startOfNext(text, end, col)
	if mayTeach && endsWithoutPadding(text, end, next) {
		// The first tier takes only the numbers that fit into one word.
		if length <= wordBytes {
			col.ending = endingOf(text[end:next])
		} else {
			col.ending = noEnding
		}
	}
	return next
}

// endOfMissing returns the end of a cell that is empty or a mark for missing, or giveUp.
func (p *fastParser) endOfMissing(text []byte, first int) (end int) {
	// Without a time, a row of missing values may be an empty row or a note. The general parser has to judge that.
	if len(p.timeParts) == 0 {
		return giveUp
	}
	content, end := cutCell(text, first, p.delimiter)
	if len(content) > 0 && !notation.IsMissing(content, p.missingMarks) {
		return giveUp
	}
	return end
}

// timeCell converts an ISO time. If mayTeach is set, the first tier learns it as its pattern.
func (p *fastParser) timeCell(text []byte, first, row int, col *column, mayTeach bool) (next int) {
	cell := (*window)(text[first:])
	local, zone, length := p.isoReader.parse(cell, p.delimiter)
	// The general parser keeps the record of zones, so it has to see each row at which the zone changes.
	if length == 0 || zone != p.Zone {
		return giveUp
	}
	utc := local - zone.Offset
	p.Times[row] = utc
	end := first + int(length)
	next = p.startOfNext(text, end, col)
	if mayTeach && endsWithoutPadding(text, end, next) {
		p.timePattern.daysInMonth = uint64(p.isoReader.daysInMonth)
		p.timePattern.cellLength = next - first
		p.timePattern.learn(cell, length, utc)
	}
	return next
}

// storeKeptCells reads the texts of a row, and its time unless that was plain ISO, from the cells that were kept.
// It reports false if the time cannot be read.
func (p *fastParser) storeKeptCells(row int) bool {
	for _, part := range p.timeParts {
		p.keptCells[part.Column] = notation.Trim(p.keptCells[part.Column])
	}
	for _, index := range p.Texts {
		p.keptCells[index] = notation.Trim(p.keptCells[index])
	}
	return p.StoreKeys(p.keptCells, row, p.hasKeptTime)
}

// skipPadding returns the offset of the first byte from i on that is not padding.
// A tab is padding only where any run of blanks separates the cells.
func skipPadding(text []byte, i int, delimiter byte) int {
	for text[i] == ' ' || (text[i] == '\t' && delimiter == layout.Blanks) {
		i++
	}
	return i
}

// cutCell returns the content of a cell, without quotes, and the offset after it. That may be giveUp.
func cutCell(text []byte, first int, delimiter byte) (content []byte, end int) {
	if text[first] == '"' {
		return cutQuotedCell(text, first)
	}
	end = first
	for !endsCell(text[end], delimiter) {
		end++
	}
	if end == first && delimiter == layout.Blanks {
		return nil, giveUp // between blanks no cell is empty, so the row has ended early
	}
	return text[first:end], end
}

func endsCell(b, delimiter byte) bool {
	return b == delimiter || b == '\n' || b == '\r' || (b == '\t' && delimiter == layout.Blanks)
}

// cutQuotedCell stops at the next quote. If that one is doubled, startOfNext will give up at its twin.
func cutQuotedCell(text []byte, first int) (content []byte, end int) {
	closing := first + 1
	for text[closing] != '"' {
		if text[closing] == '\n' {
			return nil, giveUp
		}
		closing++
	}
	return text[first+1 : closing], closing + 1
}

// startOfNext returns the start of the cell or line that follows a content's end, or giveUp if anything else
// stands in between. It also passes on an end that is giveUp.
func (p *fastParser) startOfNext(text []byte, end int, col *column) int {
	if end == giveUp {
		return giveUp
	}
	if text[end] == col.terminator {
		return end + 1
	}
	return skipToTerminator(text, end, p.delimiter, col.terminator)
}

// skipToTerminator skips padding. At the end of a row it also skips empty cells and a carriage return.
func skipToTerminator(text []byte, end int, delimiter, terminator byte) (next int) {
	if terminator == layout.Blanks && text[end] == '\t' {
		return end + 1
	}
	i := end
	for ; text[i] != terminator; i++ {
		trailsRow := terminator == '\n' && (text[i] == '\r' || text[i] == delimiter)
		if text[i] != ' ' && !trailsRow {
			return giveUp
		}
	}
	return i + 1
}

// endsWithoutPadding reports whether only one byte, or CR LF, stands between a content and the next cell.
// It is false if next is giveUp.
func endsWithoutPadding(text []byte, end, next int) bool {
	return next == end+1 || (text[end] == '\r' && next != giveUp)
}
