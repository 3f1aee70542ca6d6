package apply

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// keepHabits makes soft rules of an old timetable's habits, where the user has given no week and no rules.
func (a *applier) keepHabits() {
	const fewestMeetings = 100 // in fewer, a habit cannot be told from chance
	if !a.weekIsGuessed || a.tables.Of(mapping.Rules).Found || a.log.Faults() > 0 {
		return
	}
	held := a.oldTimetable()
	if len(held) < fewestMeetings {
		return
	}
	if hours := strings.Join(a.quietHours(held), "; "); hours != "" {
		a.addRule(a.courses().Rows[0], problem.Avoid, "Hours that the old timetable hardly used").Set(col.When, hours)
		a.log.Note(a.courses().Place, "a soft rule avoids the hours that were hardly used: %q; "+
			"a week or a rules table of your own turns it off", hours)
	}
	targets := a.targets()
	a.keepHours(targets)
	a.keepSeats(targets)
}

func (a *applier) addRule(from *table.Row, kind problem.Kind, label string) *table.Row {
	t, row := a.tables.Of(mapping.Rules), newRow(from, col.Rule, string(kind))
	row.Set(col.Label, label)
	t.Rows = append(t.Rows, row)
	return row
}

// quietHours lists the periods at each end of a day that held under a quarter as many
// meetings as ran beside the average meeting.
func (a *applier) quietHours(held []Held) []string {
	loads, sum, squares := map[problem.Span]int{}, 0, 0
	for _, h := range held {
		for _, p := range a.periodsWithin(h.Span) {
			period := problem.Span{Day: h.Day, Start: p.Start}
			sum, squares = sum+1, squares+2*loads[period]+1
			loads[period]++
		}
	}
	var hours []string
	for _, day := range a.week.Week {
		isBusy := func(p problem.Period) bool {
			return 4*loads[problem.Span{Day: day.Name, Start: p.Start}]*sum >= squares
		}
		first, end := slices.IndexFunc(day.Periods, isBusy), len(day.Periods)
		if first < 0 {
			hours = append(hours, string(day.Name))
			continue
		}
		for !isBusy(day.Periods[end-1]) {
			end--
		}
		for _, quiet := range [][]problem.Period{day.Periods[:first], day.Periods[end:]} {
			if len(quiet) > 0 {
				hours = append(hours, fmt.Sprintf("%s %s-%s", day.Name, quiet[0].Start, quiet[len(quiet)-1].End))
			}
		}
	}
	return hours
}

// targets is how a rule names each class, but for one whose name also selects another.
func (a *applier) targets() map[*table.Row]string {
	rows, paths, selected := a.courses().Rows, map[*table.Row]string{}, map[string]int{}
	for _, means := range []mapping.Meaning{col.Course, col.Section, col.Part} {
		names := table.NewNames().AddColumn(rows, means)
		for _, row := range rows {
			if row.Filled(means) {
				paths[row] += cell.Quote(names.Name(row.Text(means)))
				selected[paths[row]]++
			}
			paths[row] += "/"
		}
	}
	targets := map[*table.Row]string{}
	for _, row := range rows {
		if path := strings.TrimRight(paths[row], "/"); selected[path] == 1 {
			targets[row] = "course:" + path
		}
	}
	return targets
}

// keepHours gives a rule to each class that met at one hour on several days.
func (a *applier) keepHours(targets map[*table.Row]string) {
	for _, row := range a.courses().Rows {
		if meetings := a.held[row]; len(meetings) > 1 && targets[row] != "" &&
			!slices.ContainsFunc(meetings, func(m sitting) bool { return m.Start != meetings[0].Start }) {
			a.addRule(row, problem.SameHour, "One hour on all its days, as in the old timetable").
				Set(col.For, targets[row])
			a.log.Note(row.Place(), "it met at one hour on all its days, and a soft rule prefers that again")
		}
	}
}

// keepSeats steers a class with no head count from rooms with under half the seats of the
// smallest that it had. Classes that are left the same rooms share a rule.
func (a *applier) keepSeats(targets map[*table.Row]string) {
	rooms, seats := a.roomList(), map[string]int{} // 0 seats any number
	for _, row := range rooms.table.Rows {
		seats[rooms.listed.Name(row.Text(col.Room))], _ = cell.Number(row.Stored(col.Capacity))
	}
	names, sizes := slices.Sorted(maps.Keys(seats)), slices.Compact(slices.Sorted(maps.Values(seats)))
	sizes = slices.DeleteFunc(sizes, func(n int) bool { return n == 0 })
	classes := make([][]string, len(sizes)) // by the smallest size that will do
	for _, row := range a.courses().Rows {
		if len(a.held[row]) == 0 || targets[row] == "" || row.Filled(col.Students) {
			continue
		}
		had := slices.MinFunc(a.held[row], func(a, b sitting) int { return seats[a.room] - seats[b.room] })
		if i, _ := slices.BinarySearch(sizes, (seats[had.room]+1)/2); i > 0 {
			classes[i] = append(classes[i], targets[row])
		}
	}
	for i, least := range sizes {
		if classes[i] == nil {
			continue
		}
		rule := a.addRule(a.courses().Rows[0], problem.PreferRooms, "At least half the seats of its old room")
		rule.Set(col.For, strings.Join(classes[i], "; "))
		rule.Set(col.Value, table.List(slices.DeleteFunc(slices.Clone(names),
			func(name string) bool { return 0 < seats[name] && seats[name] < least })))
		a.log.Note(a.courses().Place,
			"a soft rule keeps a class with no head count out of rooms with under half the seats that it had")
	}
}
