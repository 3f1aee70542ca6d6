package report

import (
	"cmp"
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/problem"
)

// Theme is the page's colours and type, as CSS variables.
//
//go:embed page/theme.css
var Theme string

// Board gives the page's content a part at a time, for a screen that shows only
// one. A meeting is known by its position in the document's timetable, which
// must have a row for each.
type Board struct {
	b   *pageBuilder
	ids map[*entry]int

	students func() []view
}

// NewBoard does the work that all the parts share.
func NewBoard(doc *Document) (*Board, error) {
	e, err := newEdition(doc)
	if err != nil {
		return nil, err
	}
	positions := make(map[problem.Meeting][]int, len(doc.Timetable))
	for i, row := range e.Timetable {
		if !row.Placed() {
			row = problem.Meeting{ClassKey: row.ClassKey}
		}
		positions[row] = append(positions[row], i)
	}
	board := &Board{newPageBuilder(e), make(map[*entry]int, len(e.entries)), sync.OnceValue(e.studentViews)}
	for _, m := range e.entries {
		row := m.Meeting
		if !row.Placed() {
			row = problem.Meeting{ClassKey: row.ClassKey}
		}
		if free := positions[row]; len(free) > 0 {
			board.ids[m], positions[row] = free[0], free[1:]
		}
	}
	return board, nil
}

// Subject is someone who has a timetable of their own.
type Subject struct {
	Kind problem.TargetKind `json:"kind"`
	Name string             `json:"name"`
	Hard bool               `json:"hard,omitempty"` // a hard rule is broken in it
}

// Kinds lists the kinds of subject that the problem has.
func (b *Board) Kinds() []problem.TargetKind {
	return where(subjectKinds(), func(kind problem.TargetKind) bool { return len(b.views(kind)) > 0 })
}

// views adds the empty rooms, into which a meeting may be moved.
func (b *Board) views(kind problem.TargetKind) []view {
	if kind == problem.ForStudent && !b.b.Public {
		return b.students()
	}
	views := b.b.viewsOf[kind]
	if kind != problem.ForRoom {
		return views
	}
	all := each(b.b.Problem.Rooms, func(r problem.Room) view {
		return view{Target: problem.Target{Kind: kind, Name: r.Name}}
	})
	for _, v := range views {
		if r, ok := b.b.ix.RoomID(v.Name); ok {
			all[r] = v
		} else {
			all = append(all, v)
		}
	}
	return all
}

// Subjects lists the first of a kind whose name or courses hold some text, and
// counts them all.
func (b *Board) Subjects(kind problem.TargetKind, text string, most int) ([]Subject, int) {
	text = strings.ToLower(strings.TrimSpace(text))
	holds := func(s string) bool { return strings.Contains(strings.ToLower(s), text) }
	views := where(b.views(kind), func(v view) bool { return holds(v.Name) })
	if len(views) == 0 {
		views = where(b.views(kind), func(v view) bool {
			return slices.ContainsFunc(v.entries, func(m *entry) bool { return holds(m.fullName()) })
		})
	}
	broken := func(m *entry) bool {
		found := b.b.marked.byMeeting[m.Meeting]
		return !m.Placed() || len(found) > 0 && b.b.marked.violations[found[0]].Hard
	}
	return each(views[:min(len(views), most)], func(v view) Subject {
		return Subject{kind, v.Name, slices.ContainsFunc(v.entries, broken)}
	}), len(views)
}

// Card is a meeting as it is drawn.
type Card struct {
	ID     int       `json:"id"`
	Title  string    `json:"title"`
	Code   string    `json:"code"`
	Hours  string    `json:"hours"`
	Place  string    `json:"place"`
	Room   string    `json:"room"`
	Lines  []string  `json:"lines"`
	Colour int       `json:"colour"`
	Placed bool      `json:"placed"`
	Flags  []Breach  `json:"flags"`
	Shown  []Subject `json:"shown"` // some timetables that it is in
}

// Breach is a violation in the reader's language.
type Breach struct {
	Rule    string `json:"rule"`
	Text    string `json:"text"`
	Hard    bool   `json:"hard"`
	Cost    int    `json:"cost"`
	Meeting *Card  `json:"meeting,omitempty"` // one that takes part
}

func (b *Board) card(m *entry, v view) Card {
	drawn := b.b.card(m, v)
	c := Card{
		ID: b.ids[m], Title: drawn.Title, Hours: drawn.Hours, Place: b.b.place(m.Meeting), Room: m.Room,
		Colour: drawn.Colour, Placed: m.Placed(), Shown: []Subject{},
		Lines: each(drawn.People, func(n names) string {
			return join(each(n.Links, func(l link) string { return l.Text })) + n.More
		}),
		Flags: each(drawn.Flags, func(f flag) Breach { return b.breach(b.b.marked.violations[f.Violation]) }),
	}
	if m.weeks != "" {
		c.Lines = slices.Insert(c.Lines, 0, m.weeks)
	}
	if m.class.Name != "" {
		c.Code = className(m.ClassKey)
	}
	for _, kind := range []problem.TargetKind{problem.ForGroup, problem.ForLecturer, problem.ForRoom} {
		names, _ := view{}.others(m, kind)
		c.Shown = append(c.Shown, each(names, func(name string) Subject { return Subject{Kind: kind, Name: name} })...)
	}
	return c
}

func (b *Board) breach(v fitness.Violation) Breach {
	return Breach{Rule: b.b.ruleName(v.Rule, v.Label), Text: b.b.plainWords(v), Hard: v.Hard, Cost: v.Cost}
}

// Tray lists the first unplaced meetings.
func (b *Board) Tray(most int) []Card {
	left := b.b.unplaced()
	return each(left[:min(len(left), most)], func(m *entry) Card { return b.card(m, view{}) })
}

// Breaches lists the worst violations besides the unplaced meetings, and counts them all.
func (b *Board) Breaches(most int) ([]Breach, int) {
	all := where(b.b.marked.violations, func(v fitness.Violation) bool { return v.Rule != problem.Unplaced })
	return each(all[:min(len(all), most)], func(v fitness.Violation) Breach {
		breach := b.breach(v)
		breach.Meeting = b.showing(v)
		return breach
	}), len(all)
}

// showing finds a meeting that takes part in a violation, if any does. Its first
// timetable is the one that shows the whole of it.
func (b *Board) showing(v fitness.Violation) *Card {
	i := slices.IndexFunc(b.b.entries, func(m *entry) bool {
		same := func(row problem.Meeting) bool { return row.ClassKey == m.ClassKey && spanOf(row) == spanOf(m.Meeting) }
		return slices.ContainsFunc(v.Meetings, same) || len(v.Meetings) == 0 && slices.Contains(v.Classes, m.ClassKey)
	})
	if i < 0 {
		return nil
	}
	card := b.card(b.b.entries[i], view{})
	about := []Subject{
		{Kind: problem.ForGroup, Name: v.Group}, {Kind: problem.ForLecturer, Name: v.Lecturer}, {
			Kind: problem.ForRoom, Name: v.Room,
		},
	}
	if len(v.Students) > 0 {
		about = []Subject{{Kind: problem.ForStudent, Name: v.Students[0]}}
	}
	card.Shown = append(where(about, func(s Subject) bool { return s.Name != "" }), card.Shown...)
	return &card
}

// Move is a change in the reader's language.
type Move struct {
	Class string   `json:"class"`
	From  string   `json:"from"`
	To    string   `json:"to"`
	Tell  []string `json:"tell"`
}

// Move words a change.
func (b *Board) Move(c advice.Change) Move {
	move := Move{
		b.className(c.To.ClassKey), b.b.place(c.From), b.b.place(c.To), list(slices.Concat(c.Lecturers, c.Groups)),
	}
	if c.Kind == advice.Removed {
		move.To = b.b.Say("no longer held")
	}
	return move
}

func (b *Board) className(key problem.ClassKey) string {
	if c, known := b.b.ix.ClassID(key); known {
		return strings.TrimSpace(className(key) + " " + b.b.ix.Classes[c].Name)
	}
	return className(key)
}

// Price is a suggestion in the reader's language.
type Price struct {
	Moves    []Move   `json:"moves"`
	Delta    string   `json:"delta"`    // of the soft cost
	Sign     int      `json:"sign"`     // of the whole score's change; negative is better
	Restaffs bool     `json:"restaffs"` // a class goes to another of its lecturer choices
	Breaks   bool     `json:"breaks"`
	Rules    []Breach `json:"rules"`
	InTheWay []string `json:"inTheWay"`
}

// Price words a suggestion.
func (b *Board) Price(s advice.Suggestion) Price {
	return Price{
		Moves: each(s.Moves, b.Move), Delta: b.b.delta(fitness.Score{Soft: s.Delta.Soft}),
		Sign:   s.Delta.Compare(fitness.Score{Soft: make([]int, len(s.Delta.Soft))}),
		Breaks: slices.ContainsFunc(s.ByRule, func(r advice.RuleDelta) bool { return r.Hard && r.Cost > 0 }),
		Restaffs: slices.ContainsFunc(s.Moves, func(c advice.Change) bool {
			return c.From.Placed() && c.From.Lecturer != c.To.Lecturer
		}),
		Rules: each(s.ByRule, func(r advice.RuleDelta) Breach {
			return Breach{Rule: b.b.ruleName(r.Rule, r.Label), Hard: r.Hard, Cost: r.Cost}
		}),
		InTheWay: each(s.InTheWay, func(o advice.Obstacle) string {
			held := where(slices.Concat(o.Lecturers, o.Groups, []string{o.Room}), func(name string) bool { return name != "" })
			return b.className(o.Meeting.ClassKey) + " (" +
				cmp.Or(join(held[:min(len(held), mostNames)]), b.b.place(o.Meeting)) + ")"
		}),
	}
}
