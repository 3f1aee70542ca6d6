package fitness

import (
	"fmt"
	"strings"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// note lists violations that have been charged. spot says where they are.
func (w *walker) note(rule *index.Rule, count int, spot Violation, message string) {
	spot.Rule, spot.Label, spot.Hard, spot.Message = rule.Kind, rule.Source.Label, rule.Hard, message
	spot.Count, spot.Cost = count, count*rule.Weight
	if !rule.Hard {
		spot.Priority = rule.Level + 1
	}
	w.report.Violations = append(w.report.Violations, spot)
}

func (w *walker) noteHard(kind problem.Kind, count int, spot Violation, message string) {
	w.note(&index.Rule{Kind: kind, Hard: true, Weight: 1, Source: &problem.Rule{}}, count, spot, message)
}

func (w *walker) row(e entry) problem.Meeting {
	if e.offGrid != nil {
		return *e.offGrid
	}
	span := w.span(e.start, e.end()-1)
	return problem.Meeting{ClassKey: w.key(e.class), Day: span.Day, Start: span.Start, End: span.End, Room: w.ix.RoomName(e.room)}
}

func (w *walker) rows(entries []entry) []problem.Meeting {
	rows := make([]problem.Meeting, len(entries))
	for i, e := range entries {
		rows[i] = w.row(e)
	}
	return rows
}

func (w *walker) key(c problem.ClassID) problem.ClassKey { return w.ix.Classes[c].Key() }

func (w *walker) span(first, last problem.PeriodID) problem.Span {
	from := &w.ix.Periods[first]
	return problem.Span{Day: w.ix.Days[from.Day].Name, Start: from.Start, End: w.ix.Periods[last].End}
}

// at is the spot of one meeting.
func (w *walker) at(e entry) Violation {
	row := w.row(e)
	return Violation{
		Classes: []problem.ClassKey{row.ClassKey}, Meetings: []problem.Meeting{row},
		Time: problem.Span{Day: row.Day, Start: row.Start, End: row.End}, Room: row.Room,
	}
}

// among is the spot of several meetings.
func (w *walker) among(entries []entry) Violation {
	spot := Violation{Classes: []problem.ClassKey{}, Meetings: w.rows(entries)}
	seen := map[problem.ClassID]bool{}
	for _, e := range entries {
		if !seen[e.class] {
			seen[e.class] = true
			spot.Classes = append(spot.Classes, w.key(e.class))
		}
	}
	return spot
}

// onDay is the spot of the meetings that fall on one day.
func (w *walker) onDay(entries []entry, day int) Violation {
	var there []entry
	for _, e := range entries {
		if w.day(e) == day {
			there = append(there, e)
		}
	}
	spot := w.among(there)
	spot.Time.Day = w.ix.Days[day].Name
	return spot
}

func concerning(spot Violation, holder *index.Holder) Violation {
	if holder.Kind == problem.ForLecturer {
		spot.Lecturer = holder.Name
	} else {
		spot.Group = holder.Name
	}
	return spot
}

func title(holder *index.Holder) string {
	if holder.Kind == problem.ForLecturer {
		return holder.Name
	}
	return "Group " + holder.Name
}

// text names a meeting in a sentence.
func (w *walker) text(e entry) string {
	row := w.row(e)
	return fmt.Sprintf("%s on %s %s-%s%s", row.ClassKey, row.Day, row.Start, row.End, w.in(e.room))
}

func (w *walker) in(room problem.RoomID) string {
	if room == problem.NoRoom {
		return ""
	}
	return " in " + w.ix.RoomName(room)
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// list names the first few items, to keep a message to a line or two.
func list[T any](items []T) string {
	const most = 6
	var names []string
	for _, item := range items[:min(len(items), most)] {
		names = append(names, fmt.Sprint(item))
	}
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names, ", "), len(items)-most)
	}
	return strings.Join(names, ", ")
}
