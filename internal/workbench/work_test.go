package workbench

import (
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

func TestEveryPriceIsWhatTheMoveThenCosts(t *testing.T) {
	c := withKnownTimetable(t, nil)
	all := get[prices](c, "prices?meeting=0").Prices
	require.Len(t, all, 6)
	for period, price := range all {
		c.change("move", hand{Meeting: algebra, Period: period})
		want, err := strconv.Atoi(price.Delta)
		require.NoError(t, err)
		assert.Equal(t, []int{0, want}, []int{c.state.Score.Hard, c.state.Score.Soft[0]}, price.Moves)
		c.change("undo", nil)
	}
	assert.Len(t, all[2].Moves, 2, "Logic makes room")
	assert.Contains(t, all[2].InTheWay[0], "Logic")
}

func TestALockedMeetingNeverMakesRoom(t *testing.T) {
	c := withKnownTimetable(t, nil)
	c.change("lock", lockRequest{Meetings: []int{logic}, Locked: true})
	price := get[prices](c, "prices?meeting=0").Prices[2]
	assert.True(t, price.Breaks)
	assert.Len(t, price.Moves, 1)
	status, _ := c.try("move", hand{Meeting: logic, Period: 4})
	assert.Equal(t, http.StatusConflict, status)

	c.change("unplace", hand{Meeting: algebra})
	assert.Equal(t, "Algebra", get[aside](c, "aside").Tray[0].Title)
	c.solve(afresh)
	assert.Contains(t, c.timetable(), "Logic,,,Mon,10:00,12:00,R1")
	assert.Equal(t, []int{0, 1}, []int{c.state.Score.Hard, c.state.Score.Locked})
	c.change("undo", nil)
	assert.Equal(t, 1, c.state.Score.Unplaced, "a search is one step")
}

func TestARoomsViewKeepsToItsRoom(t *testing.T) {
	c := withKnownTimetable(t, nil)
	for _, price := range get[prices](c, "prices?meeting=2&room=R1").Prices {
		assert.True(t, strings.HasSuffix(price.Moves[0].To, "R1"), price.Moves)
	}
}

func TestASecondTabOrServerCannotUndoTheFirstsWork(t *testing.T) {
	first := withKnownTimetable(t, nil)
	second := serve(t, first.server.folder)
	second.state = first.state
	first.change("move", hand{Meeting: sets, Period: 7})
	status, _ := second.try("unplace", hand{Meeting: algebra})
	assert.Equal(t, http.StatusConflict, status)
	assert.Equal(t, first.timetable(), second.timetable())
	assert.Contains(t, second.timetable(), "Sets,,,Tue,11:00")
}

func TestAnErrorSitsOnItsCellAndTheTimetableOutlastsIt(t *testing.T) {
	c := withKnownTimetable(t, nil)
	before, courses := c.timetable(), c.sheet("courses.csv")
	c.change("cells", cellsRequest{courses, []cellEdit{{3, 4, "many"}}})
	require.Equal(t, 1, c.state.Errors)
	row := get[sheetPage](c, "sheet?sheet="+strconv.Itoa(courses)).Rows[2]
	require.Len(t, row.Marks, 1)
	assert.Equal(t, []any{3, 4, mapping.Fault}, []any{row.Number, row.Marks[0].Column, row.Marks[0].Level})
	assert.NoDirExists(t, filepath.Join(c.state.Folder, tablesFolder))

	c.change("cells", cellsRequest{courses, []cellEdit{{3, 4, "25"}}})
	assert.Equal(t, before, c.timetable())
}

func TestPaintedTimesAndAddedRulesCountAsTheSheetsDo(t *testing.T) {
	c := withKnownTimetable(t, nil)
	ani := get[marks](c, "times?kind=lecturer&name=Ani")
	assert.Equal(t, []mark{free, free, free, free, ratherNot, ratherNot, ratherNot, ratherNot}, ani.Marks)
	budi := marks{problem.ForLecturer, "Budi", []mark{free, free, free, ratherNot, never, never, free, free}, true}
	c.change("times", budi)
	assert.Equal(t, budi, get[marks](c, "times?kind=lecturer&name=Budi"))
	forY1 := []problem.Target{{Kind: problem.ForGroup, Name: "Y1"}}
	c.change("rule", ruleRequest{rule{Kind: problem.Avoid, For: forY1, Weight: 10}, []problem.PeriodID{0}})
	assert.Equal(t, []int{1, 11}, []int{c.state.Score.Hard, c.state.Score.Soft[0]})

	in, err := jadual.Load(t.Context(), filepath.Join(c.state.Folder, tablesFolder), jadual.LoadOptions{})
	require.NoError(t, err)
	rows, err := in.LoadTimetable(t.Context(), filepath.Join(c.state.Folder, timetableFile))
	require.NoError(t, err)
	checked, err := jadual.Check(t.Context(), in.Problem, rows)
	require.NoError(t, err)
	assert.Equal(t, checked.Score, c.state.Score.Score)

	c.change("publish", nil)
	assert.Equal(t, []report.ClosedBox{{Box: report.Box{Day: 1, First: 1, End: 2}, Label: "Unavailable"}},
		get[week](c, "week?kind=lecturer&name=Budi").Closed, "Sets still stands in its first hour")
	c.solve(repair)
	assert.Equal(t, 1, get[aside](c, "aside").Searched.Total)
	changes := get[changeList](c, "changes")
	assert.Equal(t, []any{1, []string{"Budi", "Y2"}}, []any{changes.Total, changes.Tell})

	c.change("replace", faculty(files{"courses.csv": []byte("course,lecturers,groups,meetings\nAlgebra,Ani,Y9,2\n")}))
	assert.Contains(t, get[ruleList](c, "rules").Rules[0].Fault, "Y1", "a rule that lost its group says so")
	assert.Equal(t, 2, c.state.Score.Lost)
}

func TestAnImpossibleTermSaysWho(t *testing.T) {
	c := opened(t, faculty(files{"lecturers.csv": []byte("lecturer,available\nBudi,Mon 08:00-10:00\n")}))
	reasons := get[advice.Explanation](c, "reasons").Reasons
	require.NotEmpty(t, reasons)
	assert.Equal(t, []string{"Budi"}, reasons[0].Lecturers)
}

func TestOtherDepartmentsKeepTheirRoomsAndLecturers(t *testing.T) {
	c := withKnownTimetable(t, nil)
	c.change("keep", files{"arts.csv": []byte("course,day,start,end,room,lecturers\nEtching,Mon,08:00,09:00,R1,Orla\nLatin,Tue,08:00,09:00,Far,Orla; budi\n")})
	assert.Equal(t, 2, c.state.Score.Hard)
	c.change("unkeep", nil)
	assert.Zero(t, c.state.Score.Hard)
}

func TestDownloadsArePublicUnlessAsked(t *testing.T) {
	c := withKnownTimetable(t, nil)
	c.change("move", hand{Meeting: algebra, Period: 6})
	for _, format := range []string{"html", "json", "txt"} {
		assert.NotContains(t, c.text("download?format="+format), "Ani prefers")
	}
	c.change("settings", settings{
		Name: "Science", Private: true, First: "2027-02-01", Last: "2027-02-28", Holidays: "2027-02-09",
	})
	assert.Contains(t, c.text("download?format=html"), "Ani prefers")
	assert.Contains(t, c.text("download?format=ics&for=lecturer:Ani"), "EXDATE:20270209T100000")
}

func TestServingAnInputAgainGoesOnAndLeavesItAlone(t *testing.T) {
	input := t.TempDir()
	for name, content := range faculty(nil) {
		require.NoError(t, os.WriteFile(filepath.Join(input, name), content, 0o600))
	}
	c := serve(t, t.TempDir())
	open := func() {
		address, err := c.server.Open(t.Context(), input, jadual.LoadOptions{})
		require.NoError(t, err)
		_, c.state.ID, _ = strings.Cut(address, "#/")
		c.state = get[state](c, "state")
	}
	open()
	c.change("cells", cellsRequest{c.sheet("rooms.csv"), []cellEdit{{4, 1, "R3"}}})
	open()
	assert.Equal(t, 3, c.state.Counts.Rooms)
	own, err := os.ReadFile(filepath.Join(input, "rooms.csv"))
	require.NoError(t, err)
	assert.Equal(t, faculty(nil)["rooms.csv"], own)

	require.NoError(t, os.WriteFile(filepath.Join(input, "rooms.csv"), []byte("room\nHall\n"), 0o600))
	open()
	assert.Equal(t, 1, c.state.Counts.Rooms)
	c.change("undo", nil)
	assert.Equal(t, 3, c.state.Counts.Rooms)
}
