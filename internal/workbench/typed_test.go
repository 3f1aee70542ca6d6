package workbench

import (
	"encoding/json"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
)

func TestANewerFileDoesNotUndoTypingInSilence(t *testing.T) {
	const header = "No,course,lecturers,meetings\n"
	c := opened(t, faculty(files{"courses.csv": []byte(header + "1,Algebra,Anni,2\n2,Logic,Budi,2\n3,Sets,Budi,1\n4,Art,Ani,1\n")}))
	edit := func(cells ...cellEdit) { c.change("cells", cellsRequest{c.sheet("courses.csv"), cells}) }
	edit(cellEdit{2, 3, "Ani"}, cellEdit{3, 4, "1"})
	edit(cellEdit{4, 1, ""}, cellEdit{4, 2, ""}, cellEdit{4, 3, ""}, cellEdit{4, 4, ""})
	edit(cellEdit{5, 3, "Budi"})
	edit(cellEdit{6, 2, "Late"})
	edit(cellEdit{6, 4, "1"})
	require.Zero(t, c.state.Warnings)

	c.change("replace", files{"v2.csv": []byte(header +
		"1,New,Citra,1\n2,Algebra,Anni,1\n3,Logic,Dewi,1\n4,Sets,Budi,2\n5,Art,Eko,1\n6,Last,Eko,1\n")})
	rows := get[sheetPage](c, "sheet?sheet="+strconv.Itoa(c.sheet("v2.csv"))).Rows[1:]
	assert.Equal(t, []string{"1,New,Citra,1", "2,Algebra,Ani,1", "3,Logic,Dewi,1", "5,Art,Eko,1", ",Late,,1", "6,Last,Eko,1"},
		each(rows, func(row sheetRow) string { return strings.Join(row.Cells, ",") }))
	assert.Equal(t, 2, c.state.Counts.Rooms, "the other files stay")
	assert.Equal(t, &differences{Added: []string{"New", "Last"}, Changed: []string{"Algebra", "Logic", "Art"}},
		get[dataView](c, "data").Newer)
	require.Equal(t, 1, c.state.Warnings)
	assert.Contains(t, get[dataView](c, "data").Messages[0].Text, `"4 | Art | Budi | 1"`)
	c.change("cells", cellsRequest{c.sheet("v2.csv"), []cellEdit{{6, 3, "Budi"}}})
	assert.Zero(t, c.state.Warnings)

	c.change("undo", nil)
	c.change("undo", nil)
	assert.Equal(t, []int{0, 2}, []int{c.state.Warnings, c.state.Counts.Lecturers}, "replacing was one step")
}

func TestATermToTypeInIsReadInEachLanguage(t *testing.T) {
	c := serve(t, t.TempDir())
	for _, language := range []string{"en", "id", "ms"} {
		_, id := c.send(c.request(http.MethodPost, "api/example?lang="+language, nil))
		require.NoError(t, json.Unmarshal([]byte(id), &c.state.ID))
		c.state = get[state](c, "state")
		c.follow()
		assert.Equal(t, &counts{Classes: 1, Meetings: 1, Rooms: 1, Lecturers: 1, Groups: 1, Periods: c.state.Counts.Periods},
			c.state.Counts, language)
		assert.Zero(t, c.state.Warnings, language)
		assert.NotContains(t, c.text("data"), "ignored", language)
	}
}

// mergedSections has a course that is merged across two sections, under each of two headings.
func mergedSections(t *testing.T) files {
	book := excelize.NewFile()
	for i, row := range [][]string{
		{"Kode MK", "SKS", "Kelas", "Dosen"}, {"SEMESTER 1"}, {"IF101", "2", "A", "Ani"}, {"", "", "B", "Budi"},
		{"SEMESTER 3"}, {"IF301", "1", "A", "Ani"}, {"", "", "B", "Budi"},
	} {
		require.NoError(t, book.SetSheetRow("Sheet1", address(1, i+1), &row))
	}
	for _, ends := range [][2]string{{"A3", "A4"}, {"B3", "B4"}, {"A6", "A7"}, {"B6", "B7"}} {
		require.NoError(t, book.MergeCell("Sheet1", ends[0], ends[1]))
	}
	content, err := book.WriteToBuffer()
	require.NoError(t, err)
	input := faculty(files{"a.xlsx": content.Bytes()})
	delete(input, "courses.csv")
	return input
}

func TestRemovingARowSparesThoseMergedWithIt(t *testing.T) {
	c := opened(t, mergedSections(t))
	for _, row := range []int{3, 7} {
		c.change("cells", cellsRequest{c.sheet("a.xlsx"), []cellEdit{{row, 1, ""}, {row, 2, ""}, {row, 3, ""}, {row, 4, ""}}})
	}
	c.solve(afresh)
	assert.Equal(t, 2, c.state.Counts.Classes)
	assert.Contains(t, c.timetable(), "IF101,B,")
	assert.Contains(t, c.timetable(), "IF301,A,")
}

func TestARowIsAddedUnderItsOwnHeading(t *testing.T) {
	c := opened(t, mergedSections(t))
	c.change("row", rowRequest{c.sheet("a.xlsx"), 4})
	assert.Equal(t, 4, get[sheetPage](c, "sheet?sheet=0&blank=4").Rows[3].Number)
	c.change("cells", cellsRequest{c.sheet("a.xlsx"), []cellEdit{{4, 1, "IF102"}, {4, 2, "1"}, {4, 3, "A"}, {4, 4, "Citra"}}})
	c.solve(afresh)
	assert.Equal(t, 5, c.state.Counts.Classes)
	assert.Contains(t, c.timetable(), ",Citra,1A,")
	assert.Equal(t, 2, strings.Count(c.timetable(), "IF101,"), "it was added between that course's sections")
}

func TestRemovingACoursesFirstSectionLeavesTheOthersWithIt(t *testing.T) {
	c := opened(t, faculty(files{"courses.csv": []byte("Kode MK,SKS,Kelas,Dosen\nIF101,1,A,Ani\nIF102,2,A,Ani\n,,B,Budi\n")}))
	c.change("cells", cellsRequest{c.sheet("courses.csv"), []cellEdit{{3, 1, ""}, {3, 2, ""}, {3, 3, ""}, {3, 4, ""}}})
	c.solve(afresh)
	assert.Contains(t, c.timetable(), "IF102,B,")
	assert.NotContains(t, c.timetable(), "IF102,A,")

	c.change("undo", nil)
	c.change("undo", nil)
	c.change("row", rowRequest{c.sheet("courses.csv"), 4})
	c.change("cells", cellsRequest{c.sheet("courses.csv"), []cellEdit{{4, 1, "IF103"}, {4, 2, "1"}, {4, 3, "A"}}})
	c.solve(afresh)
	assert.Contains(t, c.timetable(), "IF102,B,", "and so does adding a row between them")
}
