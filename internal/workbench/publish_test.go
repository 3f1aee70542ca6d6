package workbench

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
)

const teachingLoad = "BEBAN MENGAJAR,,,,,\nSemester Ganjil,,2026/2027,,,\n\nKode,Mata Kuliah,SKS,Smt,Kelas,Dosen\n" +
	"IF101,Aljabar,3 (2-1),1,A,Ani\nIF301,Logika,2,3,A,Budi\n"

func TestPublishingKeepsWhatTheSheetSaysOfTheTermAndItsClasses(t *testing.T) {
	c := opened(t, faculty(files{
		"courses.csv": []byte(teachingLoad), "rooms.csv": []byte("room,type\nR1,\nR2,lab\n"),
	}))
	c.solve(afresh)
	assert.Equal(t, []string{"BEBAN MENGAJAR", "Semester Ganjil 2026/2027"}, get[changeList](c, "changes").Titles)

	for language, headers := range map[string]string{"en": "Credits Semester", "id": "SKS Semester", "ms": "Kredit Semester"} {
		content := c.text("download?format=xlsx&lang=" + language)
		book, err := excelize.OpenReader(strings.NewReader(content))
		require.NoError(t, err)
		rows, err := book.GetRows(book.GetSheetName(0))
		require.NoError(t, err)
		listed := make([]string, len(rows))
		for i, row := range rows {
			listed[i] = strings.TrimSpace(strings.Join(row[9:], " "))
		}
		assert.Contains(t, listed[0], headers)
		assert.ElementsMatch(t, []string{"2 1", "lab 1 1", "2 3"}, listed[1:], "each part has its share of the credits")

		before := c.timetable()
		c.change("timetable", files{"edited.xlsx": []byte(content)})
		assert.Equal(t, before, c.timetable())
	}
}
