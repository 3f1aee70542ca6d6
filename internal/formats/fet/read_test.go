package fet_test

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/jadual-go/jadual/internal/formats/fet"
	"github.com/jadual-go/jadual/problem"
)

func edit(text string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(text) }

func TestActivitiesBecomeClasses(t *testing.T) {
	p := read(t, college()).Problem
	require.Len(t, p.Classes, 5)
	assert.Equal(t, problem.Class{
		Course: "Maths", Section: "2", Lecturers: []string{"TA"}, Groups: []string{"Y1"}, Tags: []string{"lab"}, Meetings: []int{1}, Roomless: true,
	}, p.Classes[1])
	assert.Equal(t, problem.Group{Name: "S1", Students: 10, PartOf: []string{"G1"}}, p.Groups[2])
	assert.Equal(t, problem.Room{Name: "R2", Capacity: 30, Building: "South"}, p.Rooms[1])
}

func TestDaysAreWeekdaysOnlyInAnUnbrokenRun(t *testing.T) {
	for given, want := range map[[3]string][]problem.DayName{
		{"Senin", "Selasa", "Rabu"}:              {problem.Mon, problem.Tue, problem.Wed},
		{"Mon", "Wed", "Fri"}:                    {"Mon (1)", "Wed (2)", "Fri (3)"},
		{"Red", "Green", "Blue"}:                 {"Red", "Green", "Blue"},
		{"1*Monday", "2*Tuesday", "3*Wednesday"}: {problem.Mon, problem.Tue, problem.Wed},
	} {
		var days []problem.DayName
		for _, day := range read(t, edit(college(), "D1", given[0], "D2", given[1], "D3", given[2])).Problem.Week {
			days = append(days, day.Name)
		}
		assert.Equal(t, want, days)
	}
}

func TestSoftWeightsFavourFewerBrokenConstraints(t *testing.T) {
	weights := func(percents ...int) (found []problem.Weight) {
		var constraints []string
		for _, percent := range percents {
			constraints = append(constraints, constraint("ActivitiesSameStartingDay", percent, oneAndFive))
		}
		for _, rule := range read(t, college(constraints...)).Problem.Rules {
			found = append(found, rule.Weight)
		}
		return found
	}
	assert.Equal(t, []problem.Weight{1, problem.Hard, 1}, weights(95, 100, 95))
	assert.Equal(t, []problem.Weight{110, 101}, weights(99, 10))
}

func TestInactiveItemsSetNoRule(t *testing.T) {
	assert.Empty(t, read(t, college(
		hard("Unheard", "Active=false"),
		hard("ActivitiesSameStartingDay", "Activity_Id=1 Activity_Id=6"),
		hard("ActivityPreferredStartingTimes", "Activity_Id=6 Preferred_Starting_Time@D1h1"),
	)).Problem.Rules)
}

func TestUnsupportedConstraintsAreRefusedOrWarnedOf(t *testing.T) {
	const kinds = "ConstraintUnheard (2), Unheard in ConstraintTeachersMaxSpanPerDay (1)"
	text := college(hard("Unheard", ""), hard("Unheard", ""), hard("TeachersMaxSpanPerDay", "Max_Span=2 Unheard=true"))
	_, err := fet.Read(strings.NewReader(text), fet.Options{})
	require.ErrorContains(t, err, kinds)

	file, err := fet.Read(strings.NewReader(text), fet.Options{SkipUnsupported: true})
	require.NoError(t, err)
	assert.Empty(t, file.Problem.Rules)
	assert.Equal(t, read(t, college()).Problem.Classes, file.Problem.Classes)
	require.Len(t, file.Warnings, 1)
	assert.Contains(t, file.Warnings[0], kinds)
	locked, _ := lock(t, file, spread)
	assert.Contains(t, string(locked), kinds)
	assert.Contains(t, string(locked), "<ConstraintUnheard>")
}

func TestBadFilesGetClearErrors(t *testing.T) {
	for name, tc := range map[string]struct{ text, want string }{
		"empty":            {"", "holds no XML"},
		"cut short":        {college()[:700], "not well-formed"},
		"nested too deep":  {strings.Repeat("<fet>", 5000) + strings.Repeat("</fet>", 5000), "limit of 100 levels"},
		"too many tags":    {"<fet>" + strings.Repeat("<a/>", 1_000_000) + "</fet>", "limit of 1000000 elements"},
		"another format":   {"<html/>", "not a FET data file"},
		"another mode":     {edit(college(), "Official", "Block_Planning"), "Block Planning mode"},
		"FET 5's own mode": {edit(college(), "<Mode>Official</Mode>", "", "6.8.5", "5.27.3-morocco8"), "Mornings Afternoons mode"},
		"no days":          {"<fet/>", "Days_List: there are 0 days"},
		"repeated id":      {edit(college(), "<Id>2<", "<Id>1<"), "two activities have the id 1"},
		"bad duration":     {edit(college(), "<Duration>2", "<Duration>x"), `activity 4: Duration "x"`},
		"set inside self":  {edit(college(), "<Name>S2", "<Name>Y1"), `"Y1" is both a Year and a Subgroup`},
		"bad weight":       {college(constraint("BreakTimes", 101, "")), `Weight_Percentage "101"`},
		"all at once": {
			college(hard("TeacherMaxDaysPerWeek", "Teacher_Name=TAA Max_Days_Per_Week=-1")),
			`no teacher "TAA"; did you mean "TA"?` + "\n" + `ConstraintTeacherMaxDaysPerWeek, entry 2 of Time_Constraints_List: Max_Days_Per_Week "-1"`,
		},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := fet.Read(strings.NewReader(tc.text), fet.Options{})
			assert.ErrorContains(t, err, tc.want)
		})
	}
}

func TestEncodingsGiveOneProblem(t *testing.T) {
	text := edit(college(), "Maths", "Matemáticas")
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(edit(text, "UTF-8", "UTF-16"))
	require.NoError(t, err)
	latin, err := charmap.Windows1252.NewEncoder().String(edit(text, "UTF-8", "windows-1252"))
	require.NoError(t, err)
	for _, saved := range []string{"\uFEFF" + text, wide, latin} {
		locked, _ := lock(t, read(t, saved), "")
		assert.Equal(t, read(t, text).Problem, read(t, string(locked)).Problem)
	}
}

func TestLockedFileIsTheInputAndTheTimetable(t *testing.T) {
	text := edit(college(hard("SubjectPreferredRooms", "Subject=Maths Preferred_Room=R1 Preferred_Room=R2")), "R1", " R&amp;1;a", "R2", "R&amp;1,a")
	file := read(t, text)
	timetable, _ := score(t, file, "D1h1 D2h1 D3h1 D1h2")
	timetable[0].Room, timetable[1].Room = file.Problem.Rooms[0].Name, file.Problem.Rooms[1].Name
	var locked, again bytes.Buffer
	require.NoError(t, file.WriteLocked(&locked, timetable))
	untouched, _, _ := strings.Cut(text, "</Time_Constraints_List>")
	assert.Contains(t, locked.String(), untouched)

	back, err := file.ReadTimetable(bytes.NewReader(locked.Bytes()))
	require.NoError(t, err)
	assert.Equal(t, timetable, back)
	require.NoError(t, read(t, locked.String()).WriteLocked(&again, timetable))
	assert.Equal(t, locked.String(), again.String(), "locks must not be repeated")

	timetable[0].Section = "99"
	assert.ErrorContains(t, file.WriteLocked(io.Discard, timetable), "no such activity")
}

func TestOnlyAnEarlierTimetableMayNameWhatIsGone(t *testing.T) {
	file, listing := read(t, college()), activitiesXML("D9h1 D2h1R9 D3h1 D1h2 D1h1 D1h1 D1h1")
	_, err := file.ReadTimetable(strings.NewReader(listing))
	for _, want := range []string{`no day "D9"`, `no room "R9"`, "no activity with the id 7"} {
		require.ErrorContains(t, err, want)
	}
	earlier, err := file.ReadEarlier(strings.NewReader(listing))
	require.NoError(t, err)
	assert.False(t, earlier[0].Placed())
	assert.Equal(t, "Maths/2 D2 08:00-09:00 R9", earlier[1].String())
}

func FuzzRead(f *testing.F) {
	for _, tc := range append(timeCases(), roomCases()...) {
		f.Add(college(tc.constraints...))
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := fet.Read(strings.NewReader(text), fet.Options{SkipUnsupported: true})
		if err != nil {
			return
		}
		if timetable, err := file.ReadTimetable(strings.NewReader(text)); err == nil {
			require.NoError(t, file.WriteLocked(io.Discard, timetable))
		}
	})
}
