package workbench

import (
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
	courses := c.sheet("courses.csv")
	c.change("cells", cellsRequest{courses, []cellEdit{{2, 3, "Ani"}, {3, 4, "1"}}})
	c.change("cells", cellsRequest{courses, []cellEdit{{2, 4, "1"}}})
	c.change("cells", cellsRequest{courses, []cellEdit{{4, 1, ""}, {4, 2, ""}, {4, 3, ""}, {4, 4, ""}, {5, 4, "2"}}})
	c.change("cells", cellsRequest{courses, []cellEdit{{6, 2, "Late"}, {6, 4, "1"}}})
	require.Zero(t, c.state.Warnings)

	newer := header + "1,New,Citra,1\n2,Algebra,Anni,2\n3,Logic,Dewi,2\n4,Sets,Budi,1\n5,Art,Ani,2\n"
	c.change("files", files{"courses.csv": []byte(newer)})
	content := get[sheetPage](c, "sheet?sheet="+strconv.Itoa(courses)).Rows
	assert.Equal(t, []string{"1,New,Citra,1", "2,Algebra,Ani,1", "3,Logic,Dewi,2", "5,Art,Ani,2"},
		each(content[1:], func(row sheetRow) string { return strings.Join(row.Cells, ",") }))
	require.Equal(t, 2, c.state.Warnings)
	lost := get[dataView](c, "data").Messages
	assert.Contains(t, lost[0].Text, `"2 | Logic | Budi | 1"`)
	assert.Contains(t, lost[1].Text, `"Late | 1"`)

	c.change("undo", nil)
	assert.Equal(t, []int{0, 2}, []int{c.state.Warnings, c.state.Counts.Lecturers}, "it was one step")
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
}
