package sheet

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/cellguard"
	"github.com/jadual-go/jadual/internal/formats/pattern"
)

var declaredSeparator = pattern.Lazy(`(?i)^"?sep=([,;\t|])"?[,;\t ]*\n`)

// ParseCSV reads delimited text. The separator is the one that a sep= line
// declares, or else the one that gives a row with the most cells that pass isHeader.
func ParseCSV(ctx context.Context, data []byte, isHeader func(string) bool) (*Grid, error) {
	text, note, err := Decode(data)
	if err != nil {
		return nil, err
	}
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	var separator rune
	if match := declaredSeparator().FindStringSubmatch(text); match != nil {
		separator, text = rune(match[1][0]), text[len(match[0])-1:]
	} else {
		separator = chooseSeparator(text, isHeader)
	}
	if strings.Count(text, string(separator))+strings.Count(text, "\n") > limit.SheetCells {
		return nil, tooManyCells()
	}
	rows, err := splitRows(ctx, text, separator, false)
	if errors.Is(err, csv.ErrBareQuote) || errors.Is(err, csv.ErrQuote) {
		rows, err = splitRows(ctx, text, separator, true)
	}
	grid := &Grid{Rows: rows}
	if note != "" {
		grid.Notes = []string{note}
	}
	return grid, err
}

func newReader(text string, separator rune, lazy bool) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.LazyQuotes, reader.TrimLeadingSpace = separator, lazy, separator != '\t'
	reader.FieldsPerRecord, reader.ReuseRecord = -1, true
	return reader
}

func chooseSeparator(text string, isHeader func(string) bool) rune {
	const sampleBytes, sampleRows = 1 << 16, 40
	sample := text[:min(len(text), sampleBytes)]
	if !strings.ContainsAny(sample, ";\t|") {
		return ','
	}
	best, bestScore := ',', []int{0, 0}
	for _, separator := range ",;\t|" {
		reader, score := newReader(sample, separator, true), []int{0, 0}
		for range sampleRows {
			fields, err := reader.Read()
			if err != nil {
				break
			}
			width := len(fields)
			known := len(slices.DeleteFunc(fields, func(field string) bool { return !isHeader(field) }))
			if row := []int{known, width}; slices.Compare(row, score) > 0 {
				score = row
			}
		}
		if slices.Compare(score, bestScore) > 0 {
			best, bestScore = separator, score
		}
	}
	return best
}

// splitRows allows stray quotes when lazy, but not one that may have swallowed
// the cells or rows after it.
func splitRows(ctx context.Context, text string, separator rune, lazy bool) ([]Row, error) {
	reader := newReader(text, separator, lazy)
	var rows []Row
	for innerLines := 0; ctx.Err() == nil; {
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		line, _ := reader.FieldPos(0)
		number := line - innerLines
		for i, field := range fields {
			if lazy && (strings.Contains(field, "\n") ||
				strings.Contains(field, `"`) && strings.ContainsRune(field, separator)) {
				return nil, fmt.Errorf("row %d: a double quote in cell %d is not closed properly; "+
					"close it or remove it", number, i+1)
			}
			innerLines += strings.Count(field, "\n")
			fields[i] = cellguard.Unguard(field)
		}
		if row := newRow(number, fields); len(row.Cells) > 0 && !strings.HasPrefix(fields[0], "```") {
			row.Fields = len(fields)
			rows = append(rows, row)
		}
	}
	return nil, ctx.Err()
}
