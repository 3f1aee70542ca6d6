package tables

import (
	"bytes"
	"maps"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/problem"
)

// files is a folder: each file's text by its name.
type files map[string]string

// folder adds a small clean table for each required one that the files lack.
func (f files) folder() fstest.MapFS {
	all := files{
		"week.csv":    "day,start,end,minutes\nMon-Fri,08:00,12:00,60",
		"rooms.csv":   "room,capacity,type\nR1,40,\nR2,40,lab",
		"courses.csv": "course,lecturers,groups,meetings\nX,Ann,G,2",
	}
	maps.Copy(all, f)
	folder := fstest.MapFS{}
	for name, text := range all {
		if text != absent {
			folder[name] = &fstest.MapFile{Data: []byte(text)}
		}
	}
	return folder
}

const absent = "(absent)"

func (f files) read(t testing.TB, columns map[string]string) (*Input, error) {
	return ReadFS(t.Context(), f.folder(), ".", Options{Columns: columns})
}

// clean is one table of a problem as convert writes it.
func clean(t *testing.T, p *problem.Problem, name string) string {
	tables, err := Format(p)
	require.NoError(t, err)
	var out strings.Builder
	for _, table := range withoutBlanks(t.TempDir(), tables) {
		if table.Name == name {
			require.NoError(t, sheet.WriteCSV(&out, table))
		}
	}
	return strings.TrimSpace(strings.TrimPrefix(out.String(), "\ufeff"))
}

func said(notes, warnings []string) string {
	return strings.Join(notes, "\n") + "\nwarning: " + strings.Join(warnings, "\nwarning: ")
}

// book builds a workbook cell by cell.
type book struct {
	*excelize.File
	t *testing.T
}

type row = []any

func newBook(t *testing.T) book {
	b := book{excelize.NewFile(), t}
	b.sheet("week", row{"day", "start", "end", "minutes"}, row{"Mon-Fri", "08:00", "12:00", 60})
	b.sheet("rooms", row{"room"}, row{"R1"})
	b.sheet("courses", row{"course", "meetings"}, row{"X", 2})
	b.do(b.DeleteSheet("Sheet1"))
	return b
}

// sheet adds a sheet, or replaces it.
func (b book) sheet(name string, rows ...row) {
	b.do(b.DeleteSheet(name))
	_, err := b.NewSheet(name)
	b.do(err)
	for i, cells := range rows {
		address, _ := excelize.CoordinatesToCellName(1, i+1)
		b.do(b.SetSheetRow(name, address, &cells))
	}
}

func (b book) do(err error) { require.NoError(b.t, err) }

func (b book) merge(sheet string, ranges ...string) {
	for _, cells := range ranges {
		from, to, _ := strings.Cut(cells, ":")
		b.do(b.MergeCell(sheet, from, to))
	}
}

func (b book) format(sheet, from, to, code string) {
	style, err := b.NewStyle(&excelize.Style{CustomNumFmt: &code})
	b.do(err)
	b.do(b.SetCellStyle(sheet, from, to, style))
}

func (b book) content() *bytes.Buffer {
	content, err := b.WriteToBuffer()
	b.do(err)
	return content
}
