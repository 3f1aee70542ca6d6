package workbench

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/mapping"
)

// follow takes each error's first advice until none is left.
func (c *client) follow() {
	c.Helper()
	for range 5 {
		if c.state.Errors == 0 {
			return
		}
		worst := get[dataView](c, "data").Messages[0]
		require.NotEmpty(c, worst.Fixes, worst.Text)
		c.change("fix", worst.Fixes[0])
	}
	require.FailNow(c, "the advice does not end")
}

func TestFollowingTheAdviceEndsInATerm(t *testing.T) {
	for name, courses := range map[string]string{
		"no week":    "Kode MK,SKS,Dosen\nIF101,3,Dr. Ani\nIF102,2,Dr. Budi\n",
		"no lengths": "Kode MK,Nama MK,Dosen\nIF101,Aljabar,Dr. Ani\nIF102,Logika,Dr. Budi\n",
		"no header":  "IF101,Aljabar Linear,3,1,A,Dr. Ani Sari\nIF102,Logika Dasar,2,1,A,Dr. Budi Arta\n",
	} {
		t.Run(name, func(t *testing.T) {
			c := opened(t, files{"data.csv": []byte(courses)})
			c.follow()
			assert.Equal(t, []int{2, 2}, []int{c.state.Counts.Classes, c.state.Counts.Lecturers})
		})
	}
}

func TestAdviceFindsAWorkbooksOnlySheetByItsFile(t *testing.T) {
	book := excelize.NewFile()
	require.NoError(t, book.SetSheetRow("Sheet1", "A1", &[]string{"IF101", "Aljabar Linear", "3", "1", "A", "Dr. Ani Sari"}))
	require.NoError(t, book.SetSheetRow("Sheet1", "A2", &[]string{"IF102", "Logika Dasar", "2", "1", "A", "Dr. Budi Arta"}))
	content, err := book.WriteToBuffer()
	require.NoError(t, err)
	c := opened(t, files{"data.xlsx": content.Bytes()})
	c.follow()
	assert.Equal(t, 2, c.state.Counts.Classes)
}

func TestCorrectionsOutlastANewerFileOfAnotherName(t *testing.T) {
	const courses = "course,meetings,Zq\nAlgebra,1,p\nLogic,1,q\n"
	c := opened(t, files{"first.csv": []byte(courses)})
	c.follow()
	c.change("mapping", correction{Column: 3, Means: "lecturers"})
	c.change("replace", files{"second.csv": []byte(courses + "Sets,1,r\n")})
	require.NotNil(t, c.state.Counts)
	assert.Equal(t, 3, c.state.Counts.Lecturers)
}

func TestAnAddedTableIsReadAsItIsFilledIn(t *testing.T) {
	c := opened(t, files{"courses.csv": faculty(nil)["courses.csv"]})
	c.follow()
	for _, table := range cleanTableNames() {
		c.change("table", map[string]mapping.Table{"table": table})
		assert.Equal(t, table == mapping.Rooms, c.state.Errors > 0, "only rooms must be filled in: %s", table)
		c.change("undo", nil)
	}
	c.change("table", map[string]string{"table": "rooms"})
	c.change("cells", cellsRequest{c.sheet("rooms.csv"), []cellEdit{{2, 1, "Hall"}, {3, 1, "=Lab"}}})
	assert.Equal(t, 2, c.state.Counts.Rooms)
	before := c.state.Counts
	c.change("tidy", nil)
	assert.Equal(t, before, c.state.Counts)
	assert.Contains(t, c.text("names?kinds=room"), `"=Lab"`)
}

func TestEditingACellKeepsTheRestOfAnyCSVFile(t *testing.T) {
	const clean = "course,lecturers,groups,meetings\nAlgebra,\"Andr\u00e9, M.T.\",Y1; Y2,2\n\nLogic,Budi,Y1,2\n"
	for name, courses := range map[string]string{
		"semicolons and CRLF": "course;lecturers;groups;meetings\r\nAlgebra;Andr\u00e9, M.T.;\"Y1; Y2\";2\r\n\r\nLogic;Budi;Y1;2\r\n",
		"Windows-1252":        strings.ReplaceAll(clean, "\u00e9", "\xe9"),
		"a mark":              "\ufeff" + clean,
	} {
		c := opened(t, faculty(files{"courses.csv": []byte(courses)}))
		c.change("cells", cellsRequest{c.sheet("courses.csv"), []cellEdit{{4, 4, "1+1"}}})
		require.NotNil(t, c.state.Counts, name)
		assert.Equal(t, []int{3, 2}, []int{c.state.Counts.Meetings, c.state.Counts.Groups}, name)
		assert.Contains(t, c.text("names?kinds=lecturer"), "Andr\u00e9, M.T.", name)
	}
}

func TestLecturesAreNotPutInLabsUnasked(t *testing.T) {
	c := opened(t, faculty(files{
		"rooms.csv":   []byte("room,type\nR1,teori\nR2,\nLab 1,lab\n"),
		"courses.csv": []byte("course,lecturers,groups,meetings,room type\nAlgebra,Ani,Y1,2,\nCoding,Ani,Y1,2,lab\n"),
	}))
	require.Equal(t, 1, c.state.Warnings)
	question := get[dataView](c, "data").Messages[0]
	c.change("accept", map[string]string{"text": question.Text})
	assert.Zero(t, c.state.Warnings)
	c.change("undo", nil)
	c.change("fix", question.Fixes[0])
	assert.Zero(t, c.state.Warnings)
	assert.Empty(t, get[prices](c, "prices?meeting=0&room=Lab+1").Prices)
}

func TestLookAlikeNamesBecomeOneWithAClick(t *testing.T) {
	c := opened(t, faculty(files{
		"courses.csv": []byte("course,lecturers,meetings\nAlgebra,Ani; Budi Santoso,2\nLogic,Budi Santosa,2\n"),
	}))
	require.Equal(t, []int{3, 1}, []int{c.state.Counts.Lecturers, len(c.state.Doubts)})
	c.change("fix", get[dataView](c, "data").Messages[0].Fixes[0])
	assert.Equal(t, []int{2, 0}, []int{c.state.Counts.Lecturers, len(c.state.Doubts)})
}

func TestAnOldWorkbookIsEditedAsANewOneThatReadsTheSame(t *testing.T) {
	const saved = `<html><table><tr><td colspan=3>Teaching load<tr><td>course<td>Zq<td>meetings
		<tr><td>3.10<td rowspan=2>Ani<td>2<tr><td>=Logic<td>1</table></html>`
	input := faculty(files{"load.xls": []byte(saved)})
	delete(input, "courses.csv")
	c := opened(t, input)
	c.change("mapping", correction{Sheet: c.sheet("load.xls"), Column: 2, Means: "lecturers"})
	before := c.text("names?kinds=course,lecturer")
	c.change("cells", cellsRequest{c.sheet("load.xls"), []cellEdit{{4, 3, "1+1"}}})
	assert.Equal(t, before, c.text("names?kinds=course,lecturer"))
	c.solve(afresh)
	assert.Equal(t, 3, strings.Count(c.timetable(), ",Ani,"))
	assert.NoFileExists(t, filepath.Join(c.state.Folder, inputFolder, "load.xls"))
	c.change("undo", nil)
	c.change("undo", nil)
	assert.FileExists(t, filepath.Join(c.state.Folder, inputFolder, "load.xls"))
}
