package tables

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// oldTerm has each of so many rooms in use at each of the times, such as "MWF,09:00-09:50".
func oldTerm(rooms int, times ...string) string {
	text := "Course,Days,Time,Room\n"
	for i, when := range times {
		for room := range rooms {
			text += fmt.Sprintf("C%d0%d,%s,R%d\n", i, room, when, room)
		}
	}
	return text
}

func readOld(t *testing.T, text string, given mapping.Mapping) *Input {
	in, err := files{"old.csv": text}.alone(t, Options{Mapping: given})
	require.NoError(t, err)
	return in
}

func TestTheGuessedWeekFitsTheMeetings(t *testing.T) {
	for week, times := range map[string][]string{
		"Mon-Tue 08:00-11:00/60": {"M,08:00-08:50", "M,09:00-10:50", "T,09:00-09:50"},
		"Mon-Tue 08:00-11:00/30": {"M,08:00-08:50", "M,09:00-09:50", "M,10:00-10:50", "T,08:00-09:20", "T,09:30-10:50"},
		"Mon-Tue 08:00-13:00/20": {"M,08:00-09:30", "M,09:40-11:10", "M,11:20-12:50", "T,08:00-10:20", "T,10:20-12:40"},
	} {
		in := readOld(t, oldTerm(3, times...), mapping.Mapping{})
		assert.Contains(t, said(in.Notes, nil), week)
		assert.NotContains(t, said(nil, in.Warnings), "move or resize")
	}
}

func TestOneEarlyClassDoesNotSetTheWeeksOrigin(t *testing.T) {
	in := readOld(t, oldTerm(9, "M,08:00-10:00", "M,10:00-11:00", "T,09:00-11:00")+"Z1,W,07:30-08:30,R1",
		mapping.Mapping{})
	assert.Equal(t, problem.At(8, 0), in.Timetable[0].Start)
	assert.Equal(t, problem.At(10, 0), in.Timetable[0].End)
}

func TestMeetingsThatTheWeekChangesAreWarnedOfOnce(t *testing.T) {
	text := oldTerm(1, "M,09:00-09:50", "TR,09:30-10:50", "W,09:00-10:20")
	in := readOld(t, text, mapping.Mapping{Week: []string{"Mon-Fri 08:00-12:00/60"}})
	assert.Contains(t, said(nil, in.Warnings), "rows 3, 4: the week's periods move or resize 3 of the meetings: "+
		"Tue 09:30-10:50 becomes 09:00-10:00")
	assert.NotContains(t, said(nil, readOld(t, text, mapping.Mapping{ExactTimes: true}).Warnings), "move or resize")
}

func TestAnOldTimetablesHabitsBecomeSoftRules(t *testing.T) {
	const odd = "Dawn,M,06:00-07:00,R1\nWeekend,S,09:00-10:00,R1\n"
	busy := []string{"MWF,08:00-09:00", "MWF,09:00-10:00", "TR,08:00-10:00"}
	text := oldTerm(13, busy...) + odd + "I/O; a: b,TR,09:00-10:00,R20\nShifty,M,08:00-09:00,R21\nShifty,W,09:00-10:00,R21"
	in := readOld(t, text, mapping.Mapping{})
	rules := strings.Split(clean(t, in.Problem, "rules"), "\n")
	require.Len(t, rules, 2+3*13+1)
	assert.Contains(t, rules[1], "06:00-08:00; Sat,Hours that the old timetable hardly used")
	assert.Equal(t, problem.SameHour, in.Problem.Rules[40].Kind)
	assert.Equal(t, []problem.Target{{Kind: problem.ForCourse, Name: "I/O; a: b"}}, in.Problem.Rules[40].For)

	assert.Empty(t, readOld(t, oldTerm(5, busy...)+odd, mapping.Mapping{}).Problem.Rules)
	assert.Empty(t, readOld(t, text, mapping.Mapping{ExactTimes: true}).Problem.Rules)
	assert.Empty(t, readOld(t, text, mapping.Mapping{Week: []string{"Mon-Sat 06:00-10:00/60"}}).Problem.Rules)
	in, err := files{"old.csv": text, "rules.csv": "rule\nearly"}.alone(t, Options{})
	require.NoError(t, err)
	assert.Len(t, in.Problem.Rules, 1)
}

func TestRowsThatAreNoClass(t *testing.T) {
	const head, want = "Course,Instructor,Days,Start Time,End Time,Bldg Room\n", "course,lecturers,meetings\n"
	const logic = "Logic,Ann,MW,9:00 AM,10:00 AM,H1\n"
	old := func(text string) files { return files{"old.csv": text} }
	testHabits(t, nil, []habit{
		{"placeholders", old(head + logic + "Thesis,Bo,,12:00 AM,12:00 AM,Arranged\nTrip,Bo,ARR,TBA,,\nLab,Bo,,00:00,00:00,"),
			want + "Logic,Ann,1+1", "rows 3, 4, 5: left out, as it has no weekly meeting"},
		{"a department", old(head + "Philosophy,,,,,\n" + logic), want + "Logic,Ann,1+1", "row 2: skipped as a heading"},
		{"a class with no time", old(head + "PHI 101,,,,,\n" + logic), want + "Logic,Ann,1+1", "row 2: left out"},
		{"a further meeting", old(head + logic + ",,F,9:00 AM,11:00 AM,\n,Ann,R,9:00 AM,10:00 AM,H1"),
			want + "Logic,Ann,1+1+1+2", "rows 3, 4: read as a further meeting"},
		{"a room after each day", old("Course,Time,Venue\nX,M (H1) Th (H1)  09:00-10:00,H1"), "course,meetings\nX,1+1", ""},
		{"0 for a blank", old(head + logic + "Art,0,M,9:00 AM,10:00 AM,0"),
			"course,lecturers,meetings,no room\nLogic,Ann,1+1,\nArt,,1,yes", `"0" is read as a placeholder`},
		{"an empty slot", old("Day,Time,Course,Lecturer\nMon,09:00-10:00,Logic,Ann\nTue,09:00-10:00,,"),
			"course,lecturers,meetings,no room\nLogic,Ann,1,yes", ""},
		{"cancelled, with its further meeting", old("Course,Status,Day,Time,Room\nX,Open,Mon,09:00-10:00,H1\n" +
			"Y,Cancel,Mon,09:00-10:00,H1\n,,Tue,09:00-10:00,H1"), "course,meetings\nX,1", "rows 3, 4: left out, as the"},
	})
}

func TestCancelledClassesCanBeKept(t *testing.T) {
	for _, word := range []string{"Cancelled", "BATAL", "Dibatalkan", "Cancelado", "İptal"} {
		f := files{"courses.csv": "Smt,Kode,SKS,Ket.\n1,X,2," + word + "\n,Y,2,baru"}
		in, err := f.read(t, nil)
		require.NoError(t, err)
		assert.Equal(t, "course,groups,meetings\nY,1,2", clean(t, in.Problem, "courses"))
		assert.Contains(t, said(nil, in.Warnings), `row 2: left out, as the column "Ket." says that it is cancelled; `+
			`try "Ket." as ignore`)
		in, err = f.read(t, map[string]string{"courses:Ket.": "ignore"})
		require.NoError(t, err)
		assert.Len(t, in.Problem.Classes, 2)
	}
}

func TestBuildingsAreNotTakenForRooms(t *testing.T) {
	rooms := strings.Replace(oldTerm(8, "M,08:00-09:00", "T,08:00-09:00", "W,08:00-09:00"), "Room", "Building/Room", 1)
	assert.Len(t, readOld(t, rooms, mapping.Mapping{}).Problem.Rooms, 8)
	for i := range 8 {
		rooms = strings.ReplaceAll(rooms, fmt.Sprint(",R", i), []string{",North Hall", ",South Hall"}[i%2])
	}
	in := readOld(t, rooms, mapping.Mapping{})
	assert.Empty(t, in.Problem.Rooms)
	assert.Contains(t, said(nil, in.Warnings), `taken for buildings and not rooms; try "Building/Room" as room`)
}

func TestARefusedWeekIsTheOnlyFault(t *testing.T) {
	for _, text := range []string{oldTerm(1, "M,08:00-09:00", "T,morning"), "Hari,Sesi,Kode MK\nSenin,1-2,X\nRabu,3-4,Y"} {
		_, err := files{"old.csv": text}.alone(t, Options{Mapping: mapping.Mapping{Week: []string{"Mon 06:00-22:00/10"}}})
		var faults mapping.Errors
		require.ErrorAs(t, err, &faults)
		assert.Len(t, faults, 1)
	}
}

func TestTheGuessedWeekKeepsTheStarts(t *testing.T) {
	term := oldTerm(4, "MT,07:30-09:10", "MT,09:20-11:00", "M,08:00-10:30", "M,11:10-12:50", "MT,13:00-14:40",
		"MT,14:20-16:50")
	for week, outliers := range map[string]string{
		`"Mon-Tue 07:30-12:50,13:00-16:50/10"`:              "",
		`16:50/10; Wed 06:00-08:00/10; Thu 17:00-19:00/10"`: "Y,W,06:00-08:00,R1\nZ,R,17:00-19:00,R1",
		`; Tue 06:00-11:00,13:00-18:00/10"`:                 "Y,T,06:00-08:00,R9\nZ,T,16:00-18:00,R9",
	} {
		in := readOld(t, term+outliers, mapping.Mapping{})
		assert.Contains(t, said(in.Notes, nil), week)
		assert.NotContains(t, said(nil, in.Warnings), "move or resize")
	}
	in := readOld(t, term+"Z,T,09:21-11:00,R9", mapping.Mapping{})
	assert.Contains(t, said(nil, in.Warnings), "move or resize 1 of the meetings: Tue 09:21-11:00 becomes 09:20-11:00")
}

func TestARefusedWeekHasNoOverfullGroups(t *testing.T) {
	in, err := files{"old.csv": "Course,Day,Time,Groups,Room\nX,Mon,08:00-09:00,G,R1\nY,Mon,08:00-09:00,G,R2"}.
		alone(t, Options{Mapping: mapping.Mapping{Week: []string{"Mon 06:00-22:00/10"}}})
	require.Error(t, err)
	assert.NotContains(t, fmt.Sprint(in.Messages), "0 periods")
}

func TestClassesWithNoHeadCountPreferRoomsLikeTheirOwn(t *testing.T) {
	text := oldTerm(13, "MWF,08:00-09:00", "MWF,09:00-10:00", "TR,08:00-10:00")
	text = strings.NewReplacer(",R0\n", ",R0 (50 seats)\n", ",R1\n", ",R1 (25 seats)\n", ",R2\n", ",R2 (10 seats)\n").
		Replace(text)
	rules := readOld(t, text, mapping.Mapping{}).Problem.Rules
	last := rules[len(rules)-1]
	assert.Equal(t, problem.PreferRooms, last.Kind)
	assert.Len(t, last.For, 6)
	assert.Len(t, last.Rooms, 12)
	assert.NotContains(t, last.Rooms, "R2")

	counted := strings.Replace(strings.ReplaceAll(text, "\n", ",5\n"), "Room,5", "Room,Students", 1)
	assert.Len(t, readOld(t, counted, mapping.Mapping{}).Problem.Rules, len(rules)-1)
}
