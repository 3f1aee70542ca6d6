package workbench

import (
	"slices"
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

func TestWhomToTellOutlastsPublishing(t *testing.T) {
	c := withKnownTimetable(t, nil)
	c.change("publish", nil)
	c.change("move", hand{Meeting: sets, Period: 6})
	before := get[changeList](c, "changes")
	require.Equal(t, []string{"Budi", "Y2"}, before.Tell)
	for range 2 {
		c.change("publish", nil)
		after := get[changeList](c, "changes")
		assert.Equal(t, before.Moves, after.Moves)
		assert.Equal(t, []bool{false, true}, []bool{before.Issued, after.Issued})
	}
	assert.Regexp(t, `class="term">\d+ \w+ \d{4}, \d\d:\d\d<`, c.text("download?format=html"))
}

func TestALockedClassLeavesAClosedRoomAndKeepsItsTime(t *testing.T) {
	c := withKnownTimetable(t, nil)
	c.change("lock", lockRequest{Meetings: []int{sets}, Locked: true})
	c.change("times", marks{Kind: "room", Name: "R2", Marks: slices.Repeat([]mark{never}, 8)})
	found := get[explanation](c, "reasons?lang=id")
	assert.Equal(t, found.Locked, found.Reasons[0].Classes)
	assert.Contains(t, found.Reasons[0].Message, "tidak tersedia")

	c.change("move", hand{Meeting: sets, Period: 4})
	assert.Contains(t, c.timetable(), "Sets,,,Tue,08:00,09:00,R1")
	assert.Equal(t, []int{0, 1}, []int{c.state.Score.Hard, c.state.Score.Locked})
	c.change("undo", nil)
	assert.Equal(t, []int{1, 1}, []int{c.state.Score.Hard, c.state.Score.Locked})
	c.change("lock", lockRequest{Class: found.Locked[0]})
	assert.Zero(t, c.state.Score.Locked)
}

func TestAnotherLecturerIsAChangeToTellOf(t *testing.T) {
	c := withKnownTimetable(t, nil)
	c.change("publish", nil)
	require.True(t, c.state.Current)
	c.change("cells", cellsRequest{c.sheet("courses.csv"), []cellEdit{{4, 2, "Citra"}, {3, 3, "Y3"}}})
	assert.False(t, c.state.Current)
	for _, issued := range []bool{false, true} {
		changes := get[changeList](c, "changes")
		assert.Equal(t, []string{"Budi", "Citra", "Y1", "Y2", "Y3"}, changes.Tell)
		require.Len(t, changes.Moves, 2)
		assert.Equal(t, "Tuesday 08:00–09:00, R2, Budi", changes.Moves[1].From)
		assert.Equal(t, "Tuesday 08:00–09:00, R2, Citra", changes.Moves[1].To)
		assert.Equal(t, issued, changes.Issued)
		c.change("publish", nil)
	}
}

func TestAnotherDepartmentMaySpellARoomOtherwise(t *testing.T) {
	c := withKnownTimetable(t, nil)
	c.change("keep", files{"theirs.csv": []byte("course,day,start,end,room\nM1,Tue,08:00,09:00,R 2\nM2,Tue,08:00,09:00,B4\n")})
	assert.Equal(t, &others{1, []string{"R2"}, []string{"B4"}}, c.state.Others)
	assert.Equal(t, 1, c.state.Score.Hard)
}
