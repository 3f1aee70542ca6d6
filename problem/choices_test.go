package problem_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/jadual-go/jadual/problem"
)

func TestWeeksAreReadAndWritten(t *testing.T) {
	for text, want := range map[string]struct {
		written string
		weeks   []int // among 1 to 10
	}{
		"1-7":        {"1-7", []int{1, 2, 3, 4, 5, 6, 7}},
		"odd":        {"odd", []int{1, 3, 5, 7, 9}},
		"even; 3":    {"even; 3", []int{2, 3, 4, 6, 8, 10}},
		"8-10; 1; 3": {"1; 3; 8-10", []int{1, 3, 8, 9, 10}},
		"2-6 odd":    {"3; 5", []int{3, 5}},
		"10-60":      {"10-60", []int{10}},
		"odd; even":  {"", []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}},
	} {
		var weeks problem.Weeks
		if err := weeks.UnmarshalText([]byte(text)); err != nil || weeks.String() != want.written {
			t.Errorf("%q reads as %q, %v; want %q", text, weeks, err, want.written)
		}
		for week := range 11 {
			if weeks.Has(week) != slices.Contains(want.weeks, week) {
				t.Errorf("%q: Has(%d) = %v", text, week, weeks.Has(week))
			}
		}
	}
	for text, want := range map[string]string{
		"0-7": "no week 0", "7-1": "backwards", "61": "limit of 60", "soon": "such as 1-7", "2 odd": "leaves no week",
	} {
		if err := new(problem.Weeks).UnmarshalText([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want %q", text, err, want)
		}
	}
}

func withChoices() *problem.Problem {
	return &problem.Problem{
		Week:    problem.Week{{Name: problem.Mon, Periods: []problem.Period{{Start: 480, End: 540}}}},
		Rooms:   []problem.Room{{Name: "Hall"}, {Name: "East", PartOf: []string{"Hall"}}},
		Classes: []problem.Class{{Course: "Art", Meetings: []int{1}, LecturerChoices: []string{"A", "B"}}},
		Rules:   []problem.Rule{{Kind: problem.Early, For: []problem.Target{{Kind: problem.ForLecturer, Name: "A"}}}},
	}
}

func TestFaultyChoicesAreNamed(t *testing.T) {
	for want, spoil := range map[string]func(*problem.Problem){
		"part of itself": func(p *problem.Problem) { p.Rooms[0].PartOf = []string{"East"} },
		`no room "Hal"`:  func(p *problem.Problem) { p.Rooms[1].PartOf = []string{"Hal"} },
		`no room "Lab"`: func(p *problem.Problem) {
			p.Classes[0].ExtraRooms = []problem.RoomNeed{{Rooms: []string{"Lab"}}}
		},
		"in any case":    func(p *problem.Problem) { p.Classes[0].Lecturers = []string{"B"} },
		"count of rooms": func(p *problem.Problem) { p.Classes[0].RoomCount = problem.RoomCount{Min: 3, Max: 2} },
		"week 62":        func(p *problem.Problem) { p.Classes[0].Weeks = 1 << 61 },
		"max load of 2": func(p *problem.Problem) {
			p.Lecturers = []problem.Lecturer{{Name: "A", MinLoad: 3, MaxLoad: 2}}
		},
		"name all of them": func(p *problem.Problem) { p.Classes[0].Fixed = []problem.Pin{{Room: "Hall; East"}} },
	} {
		p := withChoices()
		spoil(p)
		if err := p.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestStaffedNamesTheChosenLecturer(t *testing.T) {
	p := withChoices()
	staffed := p.Staffed(problem.Timetable{{ClassKey: p.Classes[0].Key(), Day: problem.Mon, Lecturer: "B"}})
	if class := staffed.Classes[0]; !slices.Equal(class.Lecturers, []string{"B"}) || class.LecturerChoices != nil {
		t.Errorf("the class is %+v", class)
	}
	if err := staffed.Validate(); err != nil || p.Classes[0].Lecturers != nil {
		t.Errorf("the staffed problem has %v, and the first has lecturers %v", err, p.Classes[0].Lecturers)
	}
}
