package table

import (
	"cmp"

	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// Cells is what the cells of a column have shown, where a file does not give its type.
// The column is judged by them. A record of several files is judged again, by the cells of all its files.
type Cells struct {
	Texts TextCells

	// ProvenMark is the decimal mark that the file shows beyond doubt, or 0.
	ProvenMark byte
	// Guess is set if no number of the file shows whether the mark in 1.234 is decimal. It was read as decimal.
	Guess *MarkGuess
	// MarkErr says why some number may be misread. It is nil if the marks are clear, or if the guess is likely.
	MarkErr error
}

// TextCells counts the cells of a column that are neither numbers nor marks for missing.
type TextCells struct {
	Count   int
	Example string // the first of them
	File    string // where that is
	Line    int
}

// MarkGuess is a decimal mark that could also separate thousands.
type MarkGuess struct {
	Mark  byte
	Doubt error // to report if the guess cannot be trusted
}

// Judge gives a column the error or the warning that its cells call for.
// If text outnumbers the values, the column cannot be used.
func (c *Column) Judge(cells Cells) {
	c.cells = &cells
	text := cells.Texts
	c.IsText = text.Count > 0 && text.Count > c.Count()
	if c.IsText {
		c.keepFirstError(problem.New(problem.TextColumn,
			"%s is mostly text, such as %s", c.Label(), phrase.Quote(text.Example)).
			At(text.File, text.Line).
			Fix("choose a column of numbers").
			Fix("declare the text as missing with {}", option.Missing))
		return
	}
	c.keepFirstError(cells.MarkErr)
	if text.Count == 0 {
		return
	}
	warning := problem.New(problem.TextAmongNumbers, "%s of text in %s %s taken as missing (first %s)",
		phrase.Count(text.Count, "cell"), c.Label(), phrase.IsOrAre(text.Count), phrase.Quote(text.Example)).
		At(text.File, text.Line).
		Fix("declare such a mark with {}", option.Missing)
	c.Warnings = append(c.Warnings, warning)
}

// joinCells sums up the cells that one column has in the files of a record.
func joinCells(files []Cells) Cells {
	var whole Cells
	provenMark := commonMark(files)
	for _, file := range files {
		if whole.Texts.Count == 0 {
			whole.Texts = file.Texts
		} else {
			whole.Texts.Count += file.Texts.Count
		}
		whole.MarkErr = cmp.Or(whole.MarkErr, file.markErrBeside(provenMark))
	}
	return whole
}

// commonMark returns the decimal mark that some files prove and none contradicts, or 0.
func commonMark(files []Cells) byte {
	var mark byte
	for _, file := range files {
		mark = cmp.Or(mark, file.ProvenMark)
		if file.ProvenMark != 0 && file.ProvenMark != mark {
			return 0
		}
	}
	return mark
}

// markErrBeside returns the error of a file's decimal marks, given the mark that the other files prove.
func (c Cells) markErrBeside(provenMark byte) error {
	switch {
	case c.Guess == nil || provenMark == 0:
		return c.MarkErr
	case c.Guess.Mark == provenMark:
		return nil
	}
	return c.Guess.Doubt
}
