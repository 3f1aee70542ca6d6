package fet_test

import (
	"bytes"
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/formats/fet"
	"github.com/jadual-go/jadual/internal/formats/fet/fetcl"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

// constraintCase has a timetable that only just keeps its constraints, and one
// that breaks a hard one.
type constraintCase struct {
	name          string
	constraints   []string
	keeps, breaks string
}

func hard(kind, fields string) string { return constraint(kind, 100, fields) }

func of(constraints ...string) []string { return constraints }

const (
	firstThree = "Number_of_Activities=3 Activity_Id=1 Activity_Id=2 Activity_Id=3 "
	oneAndFive = "Number_of_Activities=2 Activity_Id=1 Activity_Id=5 "
	spread     = "D1h1 D2h1 D3h1 D1h2 D1h1"
)

func timeCases() []constraintCase {
	lunch := hard("BreakTimes", "Number_of_Break_Times=1 Break_Time@D1h2")
	away := hard("TeacherNotAvailableTimes", "Teacher=TA Number_of_Not_Available_Times=1 Not_Available_Time@D1h3")
	return []constraintCase{
		{"a subgroup attends its year's activities", nil, spread, "D1h1 D2h1 D3h1 D1h1 D1h1"},
		{"breaks", of(lunch), "D1h1 D2h1 D3h1 D1h3 D1h1", spread},
		{"an absent teacher", of(away), "D1h1 D2h1 D3h1 D1h4 D1h3", spread},
		{"an absent year includes its subgroups", of(hard("StudentsSetNotAvailableTimes", "Students=Y1 Number_of_Not_Available_Times=1 Not_Available_Time@D1h3")), "D1h1 D2h1 D3h1 D1h4 D1h3", spread},
		{"a day with no hour", of(hard("ActivityPreferredStartingTime", "Activity_Id=5 Preferred_Day=D1 Permanently_Locked=false")), spread, "D1h1 D2h1 D3h1 D1h2 D2h1"},
		{"slots hold the whole activity", of(hard("ActivityPreferredTimeSlots", "Activity_Id=4 Number_of_Preferred_Time_Slots=2 Preferred_Time_Slot@D1h2 Preferred_Time_Slot@D1h3")), spread, "D1h1 D2h1 D3h1 D1h3 D1h1"},
		{"a filter by students takes all that they attend", of(hard("ActivitiesPreferredStartingTimes", "Teacher_Name= Students_Name=S2 Subject_Name= Activity_Tag_Name= Number_of_Preferred_Starting_Times=3 Preferred_Starting_Time@D1h1 Preferred_Starting_Time@D2h1 Preferred_Starting_Time@D3h1")), spread, "D1h1 D2h2 D3h1 D1h2 D1h1"},
		{"one component of a split", of(hard("SubactivitiesPreferredStartingTimes", "Component_Number=2 Teacher_Name= Students_Name= Subject_Name= Activity_Tag_Name= Number_of_Preferred_Starting_Times=1 Preferred_Starting_Time@D2h1")), spread, "D1h1 D3h1 D2h1 D1h2 D1h1"},
		{"the end of the students' day", of(hard("ActivityEndsStudentsDay", "Activity_Id=1")), "D1h3 D2h1 D3h1 D1h1 D1h5", spread},
		{"min days", of(hard("MinDaysBetweenActivities", "Consecutive_If_Same_Day=true "+firstThree+"MinDays=1")), spread, "D1h1 D2h1 D2h2 D1h2 D1h1"},
		{"consecutive if on one day", of(constraint("MinDaysBetweenActivities", 95, "Consecutive_If_Same_Day=true "+firstThree+"MinDays=1")), "D1h1 D2h2 D2h1 D1h2 D1h1", "D1h1 D2h1 D2h3 D1h2 D1h1"},
		{"never three on one day", of(constraint("MinDaysBetweenActivities", 95, "Consecutive_If_Same_Day=false "+firstThree+"MinDays=1")), "D1h1 D2h1 D2h3 D1h2 D1h1", "D2h1 D2h2 D2h3 D1h2 D1h1"},
		{"max days between", of(hard("MaxDaysBetweenActivities", oneAndFive+"MaxDays=1")), "D1h1 D2h1 D3h1 D1h2 D2h1", "D1h1 D2h1 D3h1 D1h2 D3h1"},
		{"a break counts towards a min gap", of(lunch, hard("MinGapsBetweenActivities", oneAndFive+"MinGaps=2")), "D1h1 D2h1 D3h1 D2h2 D1h4", "D1h1 D2h1 D3h1 D2h2 D1h3"},
		{"same time", of(hard("ActivitiesSameStartingTime", oneAndFive)), spread, "D1h1 D2h1 D3h1 D1h2 D2h1"},
		{"same day", of(hard("ActivitiesSameStartingDay", oneAndFive)), "D1h1 D2h1 D3h1 D1h2 D1h6", "D1h1 D2h1 D3h1 D1h2 D2h1"},
		{"same hour", of(hard("ActivitiesSameStartingHour", oneAndFive)), "D1h1 D2h1 D3h1 D1h2 D2h1", "D1h1 D2h1 D3h1 D1h2 D1h2"},
		{"not overlapping", of(hard("ActivitiesNotOverlapping", oneAndFive)), "D1h1 D2h1 D3h1 D1h2 D1h2", spread},
		{"ordered", of(hard("TwoActivitiesOrdered", "First_Activity_Id=4 Second_Activity_Id=5")), "D1h1 D2h1 D3h1 D1h2 D1h4", "D1h1 D2h1 D3h1 D1h2 D1h3"},
		{"consecutive across a break", of(lunch, hard("TwoActivitiesConsecutive", "First_Activity_Id=1 Second_Activity_Id=5")), "D1h1 D2h1 D3h1 D2h2 D1h3", "D1h1 D2h1 D3h1 D2h2 D1h4"},
		{"grouped in any order", of(lunch, hard("ThreeActivitiesGrouped", "First_Activity_Id=5 Second_Activity_Id=4 Third_Activity_Id=1")), "D1h1 D2h1 D3h1 D1h4 D1h3", "D1h1 D2h1 D3h1 D1h5 D1h3"},
		{"occupied slots", of(hard("ActivitiesOccupyMaxTimeSlotsFromSelection", oneAndFive+"Number_of_Selected_Time_Slots=2 Selected_Time_Slot@D1h1 Selected_Time_Slot@D1h2 Max_Number_of_Occupied_Time_Slots=1")), spread, "D1h1 D2h1 D3h1 D1h2 D1h2"},
		{"simultaneous", of(hard("ActivitiesMaxSimultaneousInSelectedTimeSlots", oneAndFive+"Number_of_Selected_Time_Slots=1 Selected_Time_Slot@D1h1 Max_Number_of_Simultaneous_Activities=1")), "D1h6 D2h1 D3h1 D1h2 D1h6", spread},
		{"breaks and absences are not gaps", of(lunch, away, hard("TeachersMaxGapsPerWeek", "Max_Gaps=1")), "D1h1 D2h1 D2h3 D1h4 D1h1", "D1h1 D2h1 D2h3 D1h5 D1h1"},
		{"gaps in a day", of(hard("TeacherMaxGapsPerDay", "Teacher_Name=TA Max_Gaps=1")), "D1h1 D2h1 D2h3 D1h3 D1h1", "D1h1 D2h1 D2h2 D1h4 D1h1"},
		{"max days", of(hard("TeacherMaxDaysPerWeek", "Teacher_Name=TA Max_Days_Per_Week=2")), "D1h1 D2h1 D2h2 D1h2 D1h1", spread},
		{"min days a week", of(hard("TeacherMinDaysPerWeek", "Teacher_Name=TA Minimum_Days_Per_Week=3")), spread, "D1h1 D2h1 D2h2 D1h2 D1h1"},
		{"an interval stops short of its end hour", of(hard("StudentsIntervalMaxDaysPerWeek", "Interval_Start_Hour=h1 Interval_End_Hour=h2 Max_Days_Per_Week=2")), "D1h1 D2h1 D3h2 D1h2 D1h1", spread},
		{"hours daily", of(hard("StudentsMaxHoursDaily", "Maximum_Hours_Daily=2")), "D2h2 D2h1 D3h1 D1h2 D1h1", spread},
		{"hours in a row", of(hard("TeachersMaxHoursContinuously", "Maximum_Hours_Continuously=2")), "D1h1 D2h1 D3h1 D1h3 D1h1", spread},
		{"span", of(hard("StudentsMaxSpanPerDay", "Max_Span=3")), spread, "D1h1 D2h1 D3h1 D1h3 D1h1"},
		{"empty days allowed", of(hard("TeacherMinHoursDaily", "Teacher_Name=TA Minimum_Hours_Daily=2 Allow_Empty_Days=true")), "D1h1 D2h1 D2h2 D1h2 D1h1", spread},
		{"empty days not allowed", of(hard("StudentsMinHoursDaily", "Minimum_Hours_Daily=1 Allow_Empty_Days=false")), spread, "D1h1 D2h1 D2h2 D3h2 D1h1"},
		{"one start at the second hour", of(hard("StudentsMaxGapsPerWeek", "Max_Gaps=0"), hard("StudentsEarlyMaxBeginningsAtSecondHour", "Max_Beginnings_At_Second_Hour=1")), "D1h1 D2h2 D3h1 D1h2 D1h1", "D1h1 D2h3 D3h1 D1h2 D1h1"},
		{"tagged hours daily", of(hard("TeachersActivityTagMaxHoursDaily", "Activity_Tag_Name=lab Maximum_Hours_Daily=1")), "D1h1 D1h4 D3h1 D1h2 D1h1", "D1h1 D2h1 D2h3 D1h2 D1h1"},
		{"tagged hours in a row", of(hard("StudentsActivityTagMaxHoursContinuously", "Activity_Tag=lab Maximum_Hours_Continuously=1")), "D2h2 D2h1 D2h3 D1h2 D1h1", "D1h1 D2h1 D2h2 D1h2 D1h1"},
	}
}

func roomCases() []constraintCase {
	maths := hard("SubjectPreferredRooms", "Subject=Maths Number_of_Preferred_Rooms=3 Preferred_Room=R1 Preferred_Room=R2 Preferred_Room=R3")
	const inR1 = "D1h1R1 D2h1R1 D3h1R1 D1h2 D1h1"
	return []constraintCase{
		{"capacity", of(maths), inR1, "D1h1R3 D2h1R1 D3h1R1 D1h2 D1h1"},
		{"hard wishes intersect", of(maths, hard("ActivityTagPreferredRoom", "Activity_Tag=lab Room=R2")), "D1h1R1 D2h1R2 D3h1R2 D1h2 D1h1", inR1},
		{"a closed room", of(maths, hard("RoomNotAvailableTimes", "Room=R1 Number_of_Not_Available_Times=1 Not_Available_Time@D1h1")), "D1h1R2 D2h1R1 D3h1R1 D1h2 D1h1", inR1},
		{"few rooms", of(maths, hard("ActivitiesOccupyMaxDifferentRooms", firstThree+"Max_Number_of_Different_Rooms=1")), inR1, "D1h1R2 D2h1R1 D3h1R1 D1h2 D1h1"},
		{"one room if consecutive", of(maths, hard("ActivitiesSameRoomIfConsecutive", firstThree)), "D1h1R1 D1h2R1 D1h4R2 D2h2 D1h1", "D1h1R1 D1h2R1 D1h3R2 D2h2 D1h1"},
		{"building changes in a day", of(maths, hard("TeachersMaxBuildingChangesPerDay", "Max_Building_Changes_Per_Day=1")), "D1h1R1 D1h2R2 D1h5R2 D1h3 D1h1", "D1h1R1 D1h2R2 D1h5R1 D1h3 D1h1"},
		{"building changes in a week", of(maths, hard("StudentsMaxBuildingChangesPerWeek", "Max_Building_Changes_Per_Week=0")), "D1h1R1 D2h1R2 D2h2R2 D1h3 D1h1", "D1h1R1 D2h1R1 D2h2R2 D1h3 D1h1"},
		{"time to change building", of(maths, hard("TeachersMinGapsBetweenBuildingChanges", "Min_Gaps_Between_Building_Changes=2")), "D1h1R1 D1h4R2 D3h1R1 D1h2 D1h1", "D1h1R1 D1h3R2 D3h1R1 D2h2 D1h1"},
	}
}

// homeCases break no constraint that FET would notice once the rooms are locked.
func homeCases() []constraintCase {
	home := hard("StudentsSetHomeRoom", "Students=Y1 Room=R1")
	return []constraintCase{
		{"a home room is for that very set", of(home), "D1h1R1 D2h1R1 D3h1R1 D1h2 D1h1", "D1h1 D2h1R1 D3h1R1 D1h2 D1h1"},
		{"a preferred room beats a home room", of(home, hard("ActivityPreferredRoom", "Activity_Id=1 Room=R2")), "D1h1R2 D2h1R1 D3h1R1 D1h2 D1h1", "D1h1R1 D2h1R1 D3h1R1 D1h2 D1h1"},
		{"a soft wish falls back on the home room", of(home, constraint("ActivityPreferredRoom", 90, "Activity_Id=1 Room=R2")), "D1h1R1 D2h1R1 D3h1R1 D1h2 D1h1", "D1h1 D2h1R1 D3h1R1 D1h2 D1h1"},
	}
}

func score(t *testing.T, file *fet.File, places string) (problem.Timetable, fitness.Report) {
	t.Helper()
	timetable, err := file.ReadTimetable(strings.NewReader(activitiesXML(places)))
	require.NoError(t, err)
	return timetable, check(t, file, timetable)
}

func check(t *testing.T, file *fet.File, timetable problem.Timetable) fitness.Report {
	t.Helper()
	report, err := fitness.Check(file.Problem, timetable)
	require.NoError(t, err)
	return report
}

func TestConstraintsBecomeRules(t *testing.T) {
	for _, tc := range append(append(timeCases(), roomCases()...), homeCases()...) {
		t.Run(tc.name, func(t *testing.T) {
			file := read(t, college(tc.constraints...))
			_, kept := score(t, file, tc.keeps)
			_, broken := score(t, file, tc.breaks)
			assert.Zero(t, kept.Hard, kept.Violations)
			assert.Positive(t, broken.Hard)
		})
	}
}

func TestFETJudgesEachCaseAsWeDo(t *testing.T) {
	testenv.Program(t, fetcl.Program)
	for _, tc := range append(timeCases(), roomCases()...) {
		t.Run(tc.name, func(t *testing.T) {
			t.Parallel()
			file := read(t, college(tc.constraints...))
			locked, report := lock(t, file, tc.keeps)
			kept, err := fetcl.Run(t.Context(), locked, time.Minute, 1)
			require.NoError(t, err)
			require.True(t, kept.Solved, kept.Output)
			assert.Equal(t, report.Soft[0], kept.Broken)

			// FET may search for ever where it cannot accept.
			ctx, cancel := context.WithTimeout(t.Context(), 3*kept.Elapsed)
			defer cancel()
			locked, _ = lock(t, file, tc.breaks)
			broken, err := fetcl.Run(ctx, locked, time.Minute, 1)
			if !errors.Is(err, context.DeadlineExceeded) {
				require.NoError(t, err)
			}
			assert.False(t, broken.Solved)
		})
	}
}

func lock(t *testing.T, file *fet.File, places string) ([]byte, fitness.Report) {
	t.Helper()
	timetable, report := score(t, file, places)
	var locked bytes.Buffer
	require.NoError(t, file.WriteLocked(&locked, timetable))
	return locked.Bytes(), report
}
