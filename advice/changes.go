package advice

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// Changes lists the meetings that differ between two timetables, class by class
// in the problem's order, then those of classes that it no longer has. The
// problem is the one that the later timetable answers. Meetings of one class
// are matched so that the fewest of them change.
func Changes(p *problem.Problem, before, after problem.Timetable) []Change {
	old, now := placedByClass(before.WithSeats(nil)), placedByClass(after.WithSeats(nil))
	changes := []Change{}
	list := func(key problem.ClassKey, class *problem.Class) {
		changes = append(changes, classChanges(class, old[key], now[key])...)
		delete(old, key)
		delete(now, key)
	}
	if p != nil {
		for c := range p.Classes {
			list(p.Classes[c].Key(), &p.Classes[c])
		}
	}
	for _, row := range slices.Concat(before, after) {
		list(row.ClassKey, nil)
	}
	return changes
}

func placedByClass(timetable problem.Timetable) map[problem.ClassKey][]problem.Meeting {
	rows := map[problem.ClassKey][]problem.Meeting{}
	for _, row := range timetable {
		if row.Placed() {
			rows[row.ClassKey] = append(rows[row.ClassKey], row)
		}
	}
	return rows
}

// classChanges pairs one class's rows, the most alike first. It consumes them.
func classChanges(class *problem.Class, old, now []problem.Meeting) []Change {
	var changes []Change
	unplaced := 0
	if class != nil {
		unplaced = len(class.Meetings) - len(now)
	}
	pair := func(kind ChangeKind, alike func(a, b problem.Meeting) bool) {
		old = slices.DeleteFunc(old, func(from problem.Meeting) bool {
			i := slices.IndexFunc(now, func(to problem.Meeting) bool { return alike(from, to) })
			if i < 0 {
				return false
			}
			if to := now[i]; kind == Moved {
				changes = append(changes, newChange(kind, from, to, class))
			} else if !sameRooms(from, to) || from.Lecturer != to.Lecturer && to.Lecturer != "" {
				changes = append(changes, newChange(inPlace(from, to), from, to, class))
			}
			now = slices.Delete(now, i, i+1)
			return true
		})
	}
	sameLength := func(a, b problem.Meeting) bool { return a.End-a.Start == b.End-b.Start }
	pair(Rehomed, func(a, b problem.Meeting) bool { return a == b })
	pair(Rehomed, func(a, b problem.Meeting) bool { return span(a) == span(b) })
	pair(Moved, func(a, b problem.Meeting) bool { return sameLength(a, b) && a.Day == b.Day })
	pair(Moved, sameLength)
	pair(Moved, func(_, _ problem.Meeting) bool { return true })
	for _, to := range now {
		changes = append(changes, newChange(Added, problem.Meeting{ClassKey: to.ClassKey}, to, class))
	}
	for i, from := range old {
		kind := Removed
		if i < unplaced {
			kind = LeftOut
		}
		changes = append(changes, newChange(kind, from, problem.Meeting{ClassKey: from.ClassKey}, class))
	}
	return changes
}
