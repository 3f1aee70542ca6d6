package report

import (
	"slices"
	"strconv"

	"github.com/jadual-go/jadual/internal/report/chart"
	"github.com/jadual-go/jadual/problem"
)

type meetingRow struct {
	Code, Name, Day, Hours, Weeks string
	Placed                        bool
	Rooms, Lecturers, Groups      []link
}

func (b *pageBuilder) meetingRow(m *entry) meetingRow {
	row := meetingRow{
		Code: className(m.ClassKey), Name: m.class.Name, Day: b.Say("not placed"), Placed: m.Placed(), Weeks: m.weeks,
		Lecturers: b.ids.links(problem.ForLecturer, b.teachers(m)), Groups: b.ids.links(problem.ForGroup, m.class.Groups),
	}
	if m.Placed() {
		row.Day, row.Hours, row.Rooms = b.Day(m.Day), b.hours(spanOf(m.Meeting)), b.ids.links(problem.ForRoom, m.rooms)
	}
	return row
}

type violationRow struct {
	Rule, Weight, Text string
	Hard               bool
	Cost               int
	Where              []link // timetables that show it
}

func (b *pageBuilder) violationRows() []violationRow {
	rows := make([]violationRow, len(b.marked.violations))
	for i, v := range b.marked.violations {
		links := each(subjectKinds(), func(kind problem.TargetKind) link { return b.ids.link(kind, holderOf(v, kind)) })
		links = where(links, func(l link) bool { return l.ID != "" })
		for _, m := range v.Meetings[:min(len(v.Meetings), mostNames)] {
			if room := b.ids.link(problem.ForRoom, m.Room); room.ID != "" && v.Lecturer+v.Group == "" &&
				!slices.Contains(links, room) {
				links = append(links, room)
			}
		}
		rows[i] = violationRow{b.ruleName(v.Rule, v.Label), b.weight(v), b.plainWords(v), v.Hard, v.Cost, links}
	}
	return rows
}

type negotiationRow struct {
	negotiation
	Link link
}

func (b *pageBuilder) negotiationRows() []negotiationRow {
	return each(b.negotiations(), func(n negotiation) negotiationRow {
		return negotiationRow{n, b.ids.link(problem.ForLecturer, n.Lecturer)}
	})
}

type roomUseRow struct {
	roomUse
	Link link
}

func (b *pageBuilder) roomUseRows() []roomUseRow {
	return each(b.roomUses(), func(u roomUse) roomUseRow { return roomUseRow{u, b.ids.link(problem.ForRoom, u.Room)} })
}

func (b *pageBuilder) counts() []fact {
	placed := strconv.Itoa(len(b.entries)-len(b.unplaced())) + " / " + strconv.Itoa(len(b.entries))
	return append([]fact{{b.Say("Meetings placed"), placed}}, b.scoreFacts()...)
}

// plot has the population's mean, then the best. It is nil without a history.
func (b *pageBuilder) plot() *chart.Chart {
	if b.Run == nil || len(b.Run.History) == 0 {
		return nil
	}
	var mean, best []chart.Point
	for _, g := range b.Run.History {
		mean = append(mean, chart.Point{X: float64(g.Number), Y: g.MeanKFO})
		best = append(best, chart.Point{X: float64(g.Number), Y: float64(g.Best.KFO())})
	}
	return new(chart.New(mean, best))
}
