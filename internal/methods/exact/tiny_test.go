package exact

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// tiny draws problems so small that every timetable can be listed. Its classes
// crowd onto few people and rooms, so that the rules bite.
type tiny struct {
	rng *rand.Rand
	problem.Problem
}

func (t *tiny) upTo(most int) int { return t.rng.IntN(most + 1) }

func pick[E any](t *tiny, items ...E) E { return items[t.upTo(len(items)-1)] }

// drawTiny has a rule of the given kind, and up to two of any kind.
func drawTiny(rng *rand.Rand, meetings int, entry problem.Entry) *problem.Problem {
	t := &tiny{rng: rng}
	days := pick(t, []problem.DayName{problem.Mon}, []problem.DayName{problem.Mon, problem.Wed}, problem.Days(problem.Mon, problem.Wed))
	morning := problem.Hours{Days: days, Start: problem.At(8, 0), End: problem.At(14-len(days)-t.upTo(1), 0), Minutes: 60}
	t.Week = problem.NewWeek(morning, problem.Hours{Days: days[:t.upTo(1)], Start: problem.At(14, 0), End: problem.At(15, 0)})
	for r := range 1 + t.upTo(2) {
		t.Rooms = append(t.Rooms, problem.Room{
			Name: fmt.Sprint("R", r), Capacity: pick(t, 0, 30, 12, 10), Building: pick(t, "East", "West", ""), Types: pick(t, nil, []string{"lab"}),
		})
	}
	for meetings > 0 {
		meetings -= t.addClass(1 + t.upTo(min(2, meetings-1)))
	}
	t.Rules = []problem.Rule{{Kind: problem.DifferentDays, Weight: pick(t, problem.Off, 1, problem.Off, problem.Hard)}, t.rule(entry)}
	for range t.upTo(2) {
		if other := pick(t, problem.Catalogue()...); expressible(other.Kind) {
			t.Rules = append(t.Rules, t.rule(other))
		}
	}
	return &t.Problem
}

func (t *tiny) addClass(meetings int) int {
	class := problem.Class{
		Course: fmt.Sprint("C", len(t.Classes)), Students: pick(t, 5, 11, 20), Roomless: t.upTo(7) == 3,
		Lecturers: pick(t, []string{"A"}, nil, []string{"A"}, []string{"B"}), Groups: pick(t, nil, nil, []string{"G"}),
	}
	for range meetings {
		class.Meetings = append(class.Meetings, pick(t, 1, 1, 2))
	}
	switch t.upTo(11) {
	case 3:
		class.Fixed = []problem.Pin{{Day: problem.Mon, Start: problem.At(8+t.upTo(1), 0), Room: pick(t, "", t.room())}}
	case 4:
		class.Rooms = []string{t.room()}
	case 5:
		class.RoomTypes = pick(t, t.Rooms...).Types
	}
	t.Classes = append(t.Classes, class)
	return meetings
}

func (t *tiny) room() string { return pick(t, t.Rooms...).Name }

func (t *tiny) rule(entry problem.Entry) problem.Rule {
	rule := problem.Rule{Kind: entry.Kind, Weight: pick(t, 1, 2, 3, 7, problem.Hard), Priority: 1 + t.upTo(1)}
	if entry.When == problem.Required || entry.When == problem.Optional && t.upTo(1) == 1 {
		hour := 8 + t.upTo(2)
		rule.When = problem.Times{{Day: pick(t, "", problem.Mon), Start: problem.At(hour, pick(t, 0, 30)), End: problem.At(hour+1+t.upTo(2), 0)}}
	}
	if entry.Value != problem.Unused {
		rule.Value = t.upTo(3)
	}
	if entry.Rooms != problem.Unused {
		rule.Rooms = []string{t.room()}
	}
	course := func() problem.Target {
		return problem.Target{Kind: problem.ForCourse, Name: pick(t, t.Classes...).Course}
	}
	room := problem.Target{Kind: problem.ForRoom, Name: t.room()}
	switch entry.Scope {
	case problem.EachClass:
		rule.For = pick(t, nil, []problem.Target{course()}, []problem.Target{room}, []problem.Target{room, course()})
	case problem.Between:
		rule.For = pick(t, nil, slices.Compact([]problem.Target{course(), course(), course()}))
	}
	if entry.InRooms && t.upTo(2) == 0 {
		rule.For = []problem.Target{pick(t, room, problem.Target{Kind: problem.ForRoom, Name: "*"})}
	}
	return rule
}
