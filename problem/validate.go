package problem

import (
	"fmt"
	"maps"
	"slices"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/base/near"
)

// Validate returns every fault in the problem as Errors, or nil. A problem that
// is well formed but has no timetable is valid.
func (p *Problem) Validate() error {
	if p == nil {
		return Errors{{Table: "courses", Index: -1, Reason: "there is no problem to solve"}}
	}
	v := validator{Problem: p, days: map[DayName]*Day{}, names: map[TargetKind]nameSet{
		ForCourse: {}, ForLecturer: {}, ForGroup: {}, ForTag: {}, ForRoom: {},
	}, classes: map[ClassKey]bool{}}
	v.week()
	v.rooms()
	v.courses()
	v.lecturers()
	v.groups()
	v.choices()
	v.enrolments()
	v.names[ForCohort] = v.names[ForGroup]
	v.rules()
	if len(v.errors) == 0 {
		return nil
	}
	return v.errors
}

const mostHints = 100 // each hint reads every name

type nameSet map[string]bool

type validator struct {
	*Problem
	days    map[DayName]*Day
	periods int
	names   map[TargetKind]nameSet
	classes map[ClassKey]bool // each class, and each section with no part
	table   string
	index   int
	errors  Errors
}

func (v *validator) at(table string, index int) { v.table, v.index = table, index }

func (v *validator) fail(column, format string, args ...any) {
	v.errors = append(v.errors, Error{v.table, v.index, column, fmt.Sprintf(format, args...)})
}

// known reports a name that nothing in the problem has.
func (v *validator) known(column string, kind TargetKind, name string) bool {
	if v.names[kind][name] {
		return true
	}
	hint := ""
	if len(v.errors) < mostHints {
		hint = near.Hint(name, maps.Keys(v.names[kind]))
	}
	v.fail(column, "no %s %q%s", kind, name, hint)
	return false
}

func (v *validator) unique(kind TargetKind, name string, seen nameSet) {
	if name == "" {
		v.fail(string(kind), "the %s has no name", kind)
	} else if seen[name] {
		v.fail(string(kind), "%s %q is listed twice; keep one row", kind, name)
	}
	seen[name], v.names[kind][name] = true, true
}

func (v *validator) count(column string, n int) {
	if n < Zero || n > limit.Count {
		v.fail(column, "%d is not a count from 0 to %d", n, limit.Count)
	}
}

func (v *validator) times(column string, times Times) {
	for _, s := range times {
		if _, weekday := s.Day.Weekday(); s.Day != "" && !weekday && v.days[s.Day] == nil {
			v.fail(column, "no day %q in the week", s.Day)
		}
		if s.Start < 0 || s.end() > midnight || s.end() <= s.Start {
			v.fail(column, "%q must end after it starts, within one day", s)
		}
	}
}

func (v *validator) week() {
	v.at("week", -1)
	if len(v.Week) == 0 {
		v.fail("", "the week has no days; add a row such as Mon-Fri, 08:00, 16:00, 60")
	} else if len(v.Week) > limit.Days {
		v.fail("", "%d days are over the limit of %d", len(v.Week), limit.Days)
	}
	for i := range v.Week {
		v.at("week", i)
		day := &v.Week[i]
		if day.Name == "" || v.days[day.Name] != nil {
			v.fail("day", "each day needs a name of its own, not %q", day.Name)
		}
		if i > 0 && day.Name < v.Week[i-1].Name && v.Week[i-1:i+1].dated() {
			v.fail("day", "%s must come before %s", day.Name, v.Week[i-1].Name)
		}
		v.days[day.Name] = day
		v.periods += len(day.Periods)
		v.day(day)
	}
}

func (v *validator) day(day *Day) {
	if n := len(day.Periods); n == 0 || n > limit.PeriodsPerDay {
		v.fail("minutes", "%s has %d periods; a day takes from 1 up to the limit of %d", day.Name, n, limit.PeriodsPerDay)
		return
	}
	for i, p := range day.Periods {
		if p.Start < 0 || p.End > midnight || p.End <= p.Start {
			v.fail("end", "%s %s-%s must end after it starts, within one day", day.Name, p.Start, p.End)
		} else if i > 0 && p.Start < day.Periods[i-1].End {
			before := day.Periods[i-1]
			v.fail("start", "%s %s-%s overlaps %s-%s", day.Name, p.Start, p.End, before.Start, before.End)
			return
		}
	}
}

func (v *validator) rooms() {
	v.at("rooms", -1)
	switch n := len(v.Rooms); {
	case n == 0 && slices.ContainsFunc(v.Classes, func(c Class) bool { return !c.Roomless }):
		v.fail("", "there are no rooms; add at least one")
	case n > limit.Rooms:
		v.fail("", "%d rooms are over the limit of %d", n, limit.Rooms)
	case n*v.periods > limit.Cells:
		v.fail("", "%d rooms × %d periods are over the limit of %d", n, v.periods, limit.Cells)
	}
	seen := nameSet{}
	for i, room := range v.Rooms {
		v.at("rooms", i)
		v.unique(ForRoom, room.Name, seen)
		v.count("capacity", room.Capacity)
		v.times("available", room.Available)
		v.times("unavailable", room.Unavailable)
	}
}

func (v *validator) courses() {
	meetings, seen := 0, map[ClassKey]bool{}
	for i := range v.Classes {
		v.at("courses", i)
		class := &v.Classes[i]
		if class.Course == "" {
			v.fail("course", "the class has no course")
		} else if seen[class.Key()] {
			v.fail("course", "%q is listed twice; tell the rows apart by section or part", class.Key())
		}
		seen[class.Key()] = true
		v.classes[class.Key()], v.classes[ClassKey{Course: class.Course, Section: class.Section}] = true, true
		v.names[ForCourse][class.Course] = true
		v.class(class)
		meetings += len(class.Meetings)
	}
	v.at("courses", -1)
	if len(v.Classes) == 0 {
		v.fail("", "there are no classes; add at least one")
	} else if meetings > limit.Meetings {
		v.fail("", "%d meetings are over the limit of %d", meetings, limit.Meetings)
	}
}

func (v *validator) class(class *Class) {
	v.introduce("lecturers", ForLecturer, class.Lecturers)
	v.introduce("groups", ForGroup, class.Groups)
	v.introduce("tags", ForTag, class.Tags)
	v.count("students", class.Students)
	v.count("limit", class.Limit)
	if len(class.Meetings) == 0 {
		v.fail("meetings", "%q has no meetings; give their lengths, such as 2+1", class.Key())
	}
	if i := slices.IndexFunc(class.Meetings, func(n int) bool { return n < 1 || n > limit.PeriodsPerDay }); i >= 0 {
		v.fail("meetings", "%d is not a length from 1 to %d periods", class.Meetings[i], limit.PeriodsPerDay)
	}
	for _, room := range class.Rooms {
		v.known("rooms", ForRoom, room)
	}
	if len(class.Fixed) > len(class.Meetings) && len(class.Meetings) > 0 {
		v.fail("fixed", "%d times are given for %d meetings", len(class.Fixed), len(class.Meetings))
	}
	for _, pin := range class.Fixed {
		v.pin(pin)
	}
}

func (v *validator) introduce(column string, kind TargetKind, names []string) {
	for _, name := range names {
		if name == "" {
			v.fail(column, "a %s has no name", kind)
		}
		v.names[kind][name] = true
	}
}

func (v *validator) pin(pin Pin) {
	if pin == (Pin{}) {
		return
	}
	if day := v.days[pin.Day]; day == nil {
		v.fail("fixed", "no day %q in the week", pin.Day)
	} else if !slices.ContainsFunc(day.Periods, func(p Period) bool { return p.Start == pin.Start }) {
		v.fail("fixed", "no period starts at \"%s %s\"", pin.Day, pin.Start)
	}
	for _, room := range v.RoomsIn(pin.Room) {
		v.known("fixed", ForRoom, room)
	}
}
