package fet_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/problem"
)

// withHours names the six hours, which are separated by bars.
func withHours(text, list string) string {
	var pairs []string
	for i, name := range strings.Split(list, "|") {
		pairs = append(pairs, fmt.Sprintf(">h%d<", i+1), ">"+name+"<")
	}
	return edit(text, pairs...)
}

func TestHoursAreClockTimesWhereAllAreSo(t *testing.T) {
	const nominal = "08:00-09:00 13:00-14:00 label"
	for list, want := range map[string]string{
		"7.30-8.15|9:00|10:00|11:00|12:00|13:00":                        "07:30-08:15 13:00-14:00",
		"9:00|10:00|11:00|12:00|1:00|2:00":                              "09:00-10:00 14:00-15:00",
		"Pd1 (07h10-07h50)|Pd2 8h|9 am|@10:00:00|1:15p|[6]02:05-03:05p": "07:10-07:50 14:05-15:05",
		"8-10|10-12|12-2|2-4|4-6|6-8":                                   "08:00-10:00 18:00-20:00",
		"8:00-9:30|9:00-10:00|10:00|11:00|12:00|23:30-23:59":            "08:00-09:00 23:30-23:59",
		"1-2|2-3|3-4|4-5|5-6|6-7":                                       nominal,
		"8|9|10|11|12|13":                                               nominal,
		"08:00|10:00|12:00|08:00 late|10:00 late|12:00 late":            nominal,
		"08:00|09:00|Lunch|11:00|12:00|13:00":                           nominal,
	} {
		periods := read(t, withHours(college(), list)).Problem.Week[0].Periods
		first, last := periods[0], periods[5]
		got := fmt.Sprintf("%v-%v %v-%v", first.Start, first.End, last.Start, last.End)
		if first.Label != "" {
			got += " label"
		}
		assert.Equal(t, want, got, list)
	}
}

func TestAnHourEndsWhenItsNameSaysAndAnActivityMaySpanTheGap(t *testing.T) {
	file := read(t, withHours(college(), "10:00-11:30|14:00-15:30|16:00|17:00|18:00|19:00"))
	timetable, err := file.ReadTimetable(strings.NewReader(withHours(activitiesXML("D2h1 D2h2 D3h1 D1h1 D1h1"), "10:00-11:30|14:00-15:30")))
	assert.NoError(t, err)
	assert.Equal(t, "Maths/1 D2 10:00-11:30", timetable[0].String())
	assert.Equal(t, "Art/4 D1 10:00-15:30", timetable[3].String())
	assert.Zero(t, check(t, file, timetable).Hard)
}

func TestLongNamesAreShownAndShortOnesAreWritten(t *testing.T) {
	var pairs []string
	for short, long := range map[string]string{
		"D1": "Monday", "D2": "Tuesday", "D3": "Wednesday", "Maths": "Pure\nmathematics",
		"h1": "13:00", "h2": "14:00", "h3": "15:00", "h4": "16:00", "h5": "17:00", "h6": "18:00",
	} {
		pairs = append(pairs, xml("Name", short), xml("Name", short)+xml("Long_Name", long))
	}
	file := read(t, edit(college(), pairs...))
	timetable, _ := score(t, file, "D2h1")
	assert.Equal(t, "Maths/1 Tue 13:00-14:00", timetable[0].String())
	assert.Equal(t, "Pure mathematics", file.Problem.Classes[0].Name)
	locked, _ := lock(t, file, "D2h1")
	assert.Contains(t, string(locked), "<Preferred_Day>D2</Preferred_Day>")
}

func TestLocksHaveTheTagsOfTheFilesVersion(t *testing.T) {
	shortTags := hard("ActivityPreferredStartingTime", "Activity_Id=5 Day=D1")
	for _, tc := range []struct{ version, constraint, want string }{
		{"5.41.0", "", "<Preferred_Hour>"},
		{"7.0.8", "", "<Preferred_Hour>"},
		{"7.2.0", "", "<Preferred_Hour>"},
		{"7.2.0", shortTags, "<Hour>"},
		{"7.12.0", "", "<Hour>"},
	} {
		locked, _ := lock(t, read(t, edit(college(tc.constraint), "6.8.5", tc.version)), "D2h3")
		assert.Contains(t, string(locked), tc.want+"h3", tc.version)
	}
}

func TestWhatFETLetsPassIsAWarning(t *testing.T) {
	whole := read(t, college()).Problem
	for want, text := range map[string]string{
		`the subject "Art" is listed twice`: edit(college(), "</Subjects_List>", xml("Subject", "Name=Art")+"</Subjects_List>"),
		`the teacher "TA" is listed twice`:  edit(college(), "</Teachers_List>", xml("Teacher", "Name=TA")+"</Teachers_List>"),
		`the room "R1" is listed twice`:     edit(college(), "<Rooms_List>", "<Rooms_List>"+xml("Room", "Name=R1", "Capacity=1")),
		`no activity tag "labs", so the constraint applies to nothing; did you mean "lab"?`: college(
			hard("ActivityTagPreferredRoom", "Activity_Tag=labs Room=R1")),
		`no subject "Gone"`:         college(hard("SubjectActivityTagPreferredRoom", "Subject=Gone Activity_Tag=lab Room=R1")),
		`no teacher "Gone"`:         college(hard("TeacherHomeRoom", "Teacher=Gone Room=R1")),
		"no activity has the id 99": college(hard("ActivitiesSameStartingDay", "Activity_Id=1 Activity_Id=99")),
	} {
		file := read(t, text)
		assert.Contains(t, strings.Join(file.Warnings, "\n"), want)
		assert.Equal(t, whole, file.Problem, want)
	}
}

func TestARepeatedHourKeepsItsPlace(t *testing.T) {
	file := read(t, edit(college(), "h3", "h2"))
	assert.Len(t, file.Warnings, 1)
	timetable, _ := score(t, file, "D1h1")
	timetable[0].Start, timetable[0].End = problem.At(10, 0), problem.At(11, 0)
	var locked strings.Builder
	assert.NoError(t, file.WriteLocked(&locked, timetable))
	back, err := read(t, locked.String()).ReadTimetable(strings.NewReader(locked.String()))
	assert.NoError(t, err)
	assert.Equal(t, timetable, back)
}

func TestManyLikeWarningsAreCounted(t *testing.T) {
	file := read(t, college(strings.Repeat(hard("SubjectPreferredRoom", "Subject=Gone Room=R1"), 40)))
	assert.Equal(t, []string{"and 35 more warnings like these"}, file.Warnings[5:])
}

func TestDaysInOtherLanguagesAreWeekdaysWhereACalendarCanBeMade(t *testing.T) {
	for _, days := range [][3]string{{"Di*Dienstag", "Mittwoch", "DONNERSTAG"}, {"Marti", "Miercuri", "Joi"}} {
		text := edit(college(), "D1", days[0], "D2", days[1], "D3", days[2])
		assert.EqualValues(t, days[0], read(t, text).Problem.Week[0].Name)
		assert.Equal(t, problem.Tue, read(t, withHours(text, "8:00|9:00|10:00|11:00|12:00|13:00")).Problem.Week[0].Name)
	}
}
