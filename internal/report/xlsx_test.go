package report_test

import (
	"archive/zip"
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/problem"
)

func opened(t *testing.T, doc *report.Document) *excelize.File {
	t.Helper()
	book, err := excelize.OpenReader(strings.NewReader(written(t, report.XLSX, doc)))
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, book.Close()) })
	return book
}

func rowsOf(t *testing.T, book *excelize.File, sheet string) [][]string {
	t.Helper()
	rows, err := book.GetRows(sheet)
	require.NoError(t, err)
	return rows
}

// sheetXML is the nth sheet as it is stored, from 1.
func sheetXML(t *testing.T, workbook string, n int) string {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(workbook), int64(len(workbook)))
	require.NoError(t, err)
	part, err := archive.Open("xl/worksheets/sheet" + strconv.Itoa(n) + ".xml")
	require.NoError(t, err)
	xml, err := io.ReadAll(part)
	require.NoError(t, err)
	return string(xml)
}

func TestWorkbookHasItsSheetsInEveryLanguage(t *testing.T) {
	for language, want := range map[string][]string{
		"en": {"Timetable", "Contents", "Groups", "Lecturers", "Rooms", "Violations", "Negotiation list", "Changes", "Room use", "Summary"},
		"id": {"Jadwal", "Daftar isi", "Kelompok Mahasiswa", "Dosen", "Ruang", "Pelanggaran", "Daftar negosiasi", "Perubahan", "Pemakaian ruang", "Ringkasan"},
		"ms": {
			"Jadual", "Kandungan", "Kumpulan Pelajar", "Pensyarah", "Bilik", "Pelanggaran",
			"Senarai rundingan", "Perubahan", "Penggunaan bilik", "Ringkasan",
		},
	} {
		doc := troubled(t)
		doc.Language = language
		assert.Equal(t, want, opened(t, doc).GetSheetList())
	}
}

func TestWorkbookStatesItsExtentAndOrdersItsColumns(t *testing.T) {
	xml := sheetXML(t, written(t, report.XLSX, faculty()), 1)
	assert.Contains(t, xml, `<dimension ref="A1:J5"`)
	assert.Contains(t, xml, `<cols><col min="1" `)
}

func TestWorkbookMergesALongMeeting(t *testing.T) {
	merged, err := opened(t, faculty()).GetMergeCells("Rooms")
	require.NoError(t, err)
	texts := map[string]string{}
	for _, cell := range merged {
		texts[cell.GetStartAxis()+":"+cell.GetEndAxis()] = cell.GetCellValue()
	}
	assert.Equal(t, "ALG\nAlgebra\nLecturer A\nYear 1", texts["B3:B4"])
}

func TestWorkbookGridsKeepClashesAndMeetingsLeftOut(t *testing.T) {
	rows := rowsOf(t, opened(t, troubled(t)), "Lecturers")
	assert.Regexp(t, `(?s)^ALG\n08:00–10:00\n.*! Lecturer clash.*BIO/A \(lab\)\n09:00–10:30\n`, rows[2][1])
	assert.Contains(t, rows, []string{"Meetings left out: ALG Algebra"})
}

func TestWorkbookCountsRoomUse(t *testing.T) {
	doc := faculty()
	doc.Problem.Rooms[0].Unavailable = problem.Times{{Day: problem.Fri}}
	assert.Equal(t, []string{"R1", "40", "3", "15%", "75%"}, rowsOf(t, opened(t, doc), "Room use")[1])
}

func TestWorkbookKeepsNamesAsText(t *testing.T) {
	for _, name := range []string{"=1+1", "<b>&amp;", "two\nlines", "007", "_x0041_", "[a/b]:*?'" + strings.Repeat("&", 300)} {
		doc := named(name)
		assert.Equal(t, []string{"BIO", "A", name, "Tuesday", "08:00", "09:00", name, name, name, "lab"}, rowsOf(t, opened(t, doc), "Timetable")[2])
		workbook := written(t, report.XLSX, doc)
		for n := 1; n <= 8; n++ {
			assert.NotContains(t, sheetXML(t, workbook, n), "<f>")
		}
	}
}

func TestWorkbookPrintsAGridToAPageAndLinksToEach(t *testing.T) {
	workbook := written(t, report.XLSX, faculty())
	assert.Equal(t, 2, strings.Count(sheetXML(t, workbook, 4), "<brk "), "between three lecturers")
	for n := 1; n <= 8; n++ {
		assert.Regexp(t, `(?s)fitToPage="true".*fitToHeight="0"`, sheetXML(t, workbook, n), "one page wide")
	}
	book := opened(t, faculty())
	for r, row := range rowsOf(t, book, "Contents")[1:] {
		_, target, err := book.GetCellHyperLink("Contents", "B"+strconv.Itoa(r+2))
		require.NoError(t, err)
		sheet, cell, _ := strings.Cut(target, "!")
		title, err := book.GetCellValue(strings.Trim(sheet, "'"), cell)
		require.NoError(t, err)
		assert.Contains(t, title, row[1])
	}
}

func TestWorkbookStaysWithinExcelsPageBreaks(t *testing.T) {
	doc := faculty()
	doc.Problem.Week, doc.Timetable = problem.Week{{Name: problem.Mon, Periods: doc.Problem.Week[0].Periods[:2]}}, nil
	for n := range 1000 {
		doc.Problem.Classes[2].Lecturers = append(doc.Problem.Classes[2].Lecturers, "L"+strconv.Itoa(n))
	}
	assert.Subset(t, opened(t, doc).GetSheetList(), []string{"Lecturers", "Lecturers 2"})
}
