package report_test

import (
	"encoding/csv"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/report"
)

func TestForNarrowsTheRows(t *testing.T) {
	for subject, want := range map[string][]string{
		"group:1A":                     {"ALG", "BIO", "ALG"},
		"group:Year 1":                 {"ALG", "ALG"},
		"Lecturer: lecturer  b, m.sc.": {"BIO"},
		"room:3.10":                    {"BIO"},
	} {
		doc := faculty()
		doc.For = subject
		rows, err := csv.NewReader(strings.NewReader(written(t, report.CSV, doc))).ReadAll()
		require.NoError(t, err)
		var courses []string
		for _, row := range rows[1:] {
			courses = append(courses, row[0])
		}
		assert.Equal(t, want, courses, subject)
	}
}

func TestForKeepsOthersOutOfEveryFormat(t *testing.T) {
	doc := troubled(t)
	doc.For, doc.Term = "lecturer:Lecturer C", term
	for _, write := range []func(io.Writer, *report.Document) error{report.CSV, report.JSON, report.Text, report.HTML, report.ICS} {
		text := written(t, write, doc)
		assert.Contains(t, text, "GEO")
		assert.NotContains(t, text, "ALG")
		assert.NotContains(t, text, "Lecturer A")
	}
	book := opened(t, doc)
	assert.Len(t, rowsOf(t, book, "Timetable"), 2)
	assert.NotContains(t, book.GetSheetList(), "Rooms")
}

func TestBadOptionsSayWhatToDo(t *testing.T) {
	for want, options := range map[string]report.Options{
		`no lecturer "Lectuer C"; did you mean "Lecturer C"?`: {For: "lecturer:Lectuer C"},
		`did you mean "Lecturer B, M.Sc."?`:                   {For: "lecturer:M.Sc"},
		`no group "R1"; did you mean "room:R1"?`:              {For: "group:R1"},
		`room:NAME; did you mean "group:1A"?`:                 {For: "1A"},
		`the rooms are named like "R1"`:                       {For: "room:Great Hall"},
		"write lecturer:NAME":                                 {For: "course:ALG"},
		"choose en (English), id (Indonesian) or ms":          {Language: "fr"},
		"ends before it starts":                               {Term: "2027-05-21..2027-02-01"},
		"two real dates":                                      {Term: "2027-02-30..2027-05-21"},
		"longer than 5 years":                                 {Term: "2027-02-01..2207-05-21"},
		`no zone "WIB"; use a name such as Asia/Jakarta`:      {Timezone: "WIB"},
		`no zone "Local"`:                                     {Timezone: "Local"},
	} {
		assert.ErrorContains(t, options.Validate(faculty().Problem), want)
	}
}

func TestAllBadOptionsAreReportedAtOnce(t *testing.T) {
	err := report.Options{Language: "fr", For: "room:R9", Timezone: "WIB"}.ValidateCalendar(labelled().Problem)
	for _, want := range []string{"no language", "no room", "no zone", "--term", `needs weekdays, but "Day Mon"`} {
		assert.ErrorContains(t, err, want)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestEveryWriterReportsWhatStopsIt(t *testing.T) {
	doc := faculty()
	doc.Term = term
	for _, write := range []func(io.Writer, *report.Document) error{
		report.CSV, report.JSON, report.Text, report.Summary, report.XLSX, report.HTML, report.ICS,
	} {
		require.ErrorContains(t, write(io.Discard, &report.Document{}), "needs a problem")
		require.ErrorIs(t, write(fullDisk{}, doc), io.ErrShortWrite)
		require.NoError(t, write(io.Discard, &report.Document{Problem: doc.Problem, Options: doc.Options}))
	}
}
