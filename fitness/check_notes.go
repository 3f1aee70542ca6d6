package fitness

import (
	"fmt"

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

func (w *walker) rows(entries []entry) []problem.Meeting {
	rows := make([]problem.Meeting, len(entries))
	for i, e := range entries {
		rows[i] = w.Row(e)
	}
	return rows
}

func (w *walker) key(c problem.ClassID) problem.ClassKey { return w.Classes[c].Key() }

// at is the spot of one meeting.
func (w *walker) at(e entry) Violation {
	row := w.Row(e)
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
		if !seen[e.Class] {
			seen[e.Class] = true
			spot.Classes = append(spot.Classes, w.key(e.Class))
		}
	}
	return spot
}

// concerning adds whom a spot concerns, if anyone.
func concerning(spot Violation, holder *index.Holder) Violation {
	switch {
	case holder == nil || holder.Kind == problem.ForStudent:
	case holder.Kind == problem.ForLecturer:
		spot.Lecturer = holder.Name
	case holder.Kind == problem.ForRoom:
		spot.Room = holder.Name
	default:
		spot.Group = holder.Name
	}
	return spot
}

// soleHolder is the lecturer or group that a rule names, if it names nothing else.
func (w *walker) soleHolder(rule *index.Rule) *index.Holder {
	if targets := rule.Source.For; len(targets) == 1 {
		if h, ok := w.HolderID(targets[0].Kind, targets[0].Name); ok {
			return &w.Holders[h]
		}
	}
	return nil
}

func title(holder *index.Holder) string {
	if holder.Kind == problem.ForLecturer || holder.Kind == problem.ForStudent {
		return holder.Name
	}
	if holder.Kind == problem.ForRoom {
		return "Room " + holder.Name
	}
	return "Group " + holder.Name
}

// text names a meeting in a sentence.
func (w *walker) text(e entry) string {
	row := w.Row(e)
	return fmt.Sprintf("%s on %s %s-%s%s", row.ClassKey, row.Day, row.Start, row.End, in(row.Room))
}

func in(rooms string) string {
	if rooms == "" {
		return ""
	}
	return " in " + rooms
}
