package report_test

import (
	"encoding/csv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/report"
)

func TestCSVIsTheContractInEveryLanguage(t *testing.T) {
	doc := faculty()
	doc.Language = "id"
	doc.Timetable = doc.Timetable[:3]
	assert.Equal(t, `course,section,name,day,start,end,room,lecturers,groups,part
BIO,A,Biology,Tue,08:00,09:00,3.10,"Lecturer B, M.Sc.; Lecturer A",1A,lab
ALG,,Algebra,Wed,13:00,14:00,R1,Lecturer A,Year 1,
GEO,B,,Fri,09:00,10:00,,Lecturer C,1B,
ALG,,Algebra,,,,,Lecturer A,Year 1,
`, written(t, report.CSV, doc))
}

func TestCSVKeepsNamesAsText(t *testing.T) {
	for name, want := range map[string]string{"=1+1": "'=1+1", "@A": "'@A", "two\nlines": "two\nlines", `"quoted"`: `"quoted"`} {
		doc := faculty()
		doc.Problem.Classes[0].Name = name
		rows, err := csv.NewReader(strings.NewReader(written(t, report.CSV, doc))).ReadAll()
		require.NoError(t, err)
		assert.Equal(t, want, rows[1][2])
	}
}
