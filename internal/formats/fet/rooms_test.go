package fet_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/formats/fet"
	"github.com/jadual-go/jadual/internal/formats/fet/fetcl"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

// withVirtualRoom adds the real room R4, and V, which takes R1 or R2, and R3 or R4.
// Activities 1 and 5 want V at the same time.
func withVirtualRoom(constraints ...string) string {
	set := func(a, b string) string {
		return xml("Set_of_Real_Rooms", "Number_of_Real_Rooms=2", "Real_Room="+a, "Real_Room="+b)
	}
	for _, id := range []int{1, 5} {
		constraints = append(constraints, hard("ActivityPreferredRoom", fmt.Sprint("Room=V Permanently_Locked=false Activity_Id=", id)))
	}
	constraints = append(constraints, hard("ActivitiesSameStartingTime", oneAndFive))
	return edit(college(constraints...), "</Rooms_List>", xml("Room", "Name=R4", "Capacity=1")+
		xml("Room", "Name=V", "Capacity=30", "Virtual=true", "Number_of_Sets_of_Real_Rooms=2", set("R1", "R2"), set("R3", "R4"))+"</Rooms_List>")
}

// inRooms gives activities 1 and 5 the virtual room, with two real ones each.
func inRooms(first, fifth [2]string) string {
	reals := func(id string, rooms [2]string) []string {
		const slot = "<Day>D1</Day><Hour>h1</Hour>"
		return []string{xml("Id", id) + slot + "<Room>", xml("Id", id) + slot + xml("Real_Room", rooms[0]) + xml("Real_Room", rooms[1]) + "<Room>V"}
	}
	return edit(activitiesXML(spread), append(reals("1", first), reals("5", fifth)...)...)
}

func TestAVirtualRoomTakesOneRealRoomFromEachSet(t *testing.T) {
	file := read(t, withVirtualRoom())
	for name, tc := range map[string]struct {
		first, fifth [2]string
		valid        bool
	}{
		"two at once, listed in any order": {[2]string{"R3", "R1"}, [2]string{"R2", "R4"}, true},
		"a real room twice":                {[2]string{"R1", "R3"}, [2]string{"R1", "R4"}, false},
		"two from one set":                 {[2]string{"R1", "R2"}, [2]string{"R3", "R4"}, false},
	} {
		timetable, err := file.ReadTimetable(strings.NewReader(inRooms(tc.first, tc.fifth)))
		require.NoError(t, err)
		assert.Equal(t, tc.valid, check(t, file, timetable).Hard == 0, name)
	}
}

func TestLocksHoldTheRealRoomsAndFETAcceptsThem(t *testing.T) {
	file := read(t, withVirtualRoom(hard("RoomNotAvailableTimes", "Room=R2 Number_of_Not_Available_Times=1 Not_Available_Time@D1h1")))
	var locked, again bytes.Buffer
	solved := firstValid(t, file.Problem).Timetable
	require.NoError(t, file.WriteLocked(&locked, solved))

	pinned := read(t, locked.String())
	resolved := firstValid(t, pinned.Problem).Timetable
	require.NoError(t, pinned.WriteLocked(&again, resolved))
	assert.Equal(t, locked.String(), again.String(), "a locked file has one timetable")

	testenv.Program(t, fetcl.Program)
	verdict, err := fetcl.Run(t.Context(), locked.Bytes(), time.Minute, 1)
	require.NoError(t, err)
	assert.True(t, verdict.Solved, verdict.Output)
}

func TestBadVirtualRoomsAreNamed(t *testing.T) {
	for want, text := range map[string]string{
		"room V: each set of a virtual room must list real rooms": edit(withVirtualRoom(), "<Real_Room>R4", "<Real_Room>V"),
		`not one from each set of the room "V"`:                   withVirtualRoom(hard("ActivityPreferredRoom", "Activity_Id=1 Room=V Real_Room=R1 Real_Room=R2")),
	} {
		_, err := fet.Read(strings.NewReader(text), fet.Options{})
		assert.ErrorContains(t, err, want)
	}
}

func TestACountedRuleIsSolvedWithActivitiesInNoRoom(t *testing.T) {
	file := read(t, college(hard("TeachersNoTwoConsecutiveDays", "")))
	days := map[problem.DayName]bool{}
	for _, meeting := range firstValid(t, file.Problem).Timetable {
		days[meeting.Day] = days[meeting.Day] || meeting.Section != "5"
	}
	assert.False(t, days["D2"] && (days["D1"] || days["D3"]))
}

// These two need more than the college offers to random draws.
func TestOverlapsAndBuildingsInUse(t *testing.T) {
	whole := read(t, edit(college(hard("ActivitiesOverlapCompletelyOrDoNotOverlap", "Activity_Id=4 Activity_Id=5")),
		"<Duration>1</Duration><Total_Duration>1</Total_Duration><Id>5", "<Duration>2</Duration><Id>5"))
	for fifth, want := range map[string]int{"D1h2": 0, "D1h3": 1, "D1h4": 0} {
		_, report := score(t, whole, "D1h1 D2h1 D3h1 D1h2 "+fifth)
		assert.Equal(t, want, report.Hard, fifth)
	}
	inUse := read(t, college(hard("SubjectPreferredRooms", "Subject=Maths Preferred_Room=R1 Preferred_Room=R2"),
		hard("BuildingMinOneActivityInEachAvailableTimeSlot", "Building=North"), hard("BreakTimes", "Break_Time@D3h6")))
	_, report := score(t, inUse, "D1h1R1 D2h1R1 D3h1R2 D1h2 D1h1")
	assert.Equal(t, 18-1-2, report.Hard)
}
