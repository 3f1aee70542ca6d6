package report

import (
	"cmp"
	"errors"
	"slices"
	"sync"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/report/words"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// edition is a Document made ready for one reader: completed, sorted, narrowed
// and given a language. Every writer works from one.
type edition struct {
	Document
	words.Language
	ix      *index.Index
	staffed *problem.Problem // with the lecturers that the timetable chose
	chosen  index.Sectioning
	subject problem.Target // zero unless narrowed
	entries []*entry       // by day, time and room; unplaced last
	closing func() map[problem.Target][]*index.Rule
}

// entry is a row of the timetable with its class.
type entry struct {
	problem.Meeting
	class     *index.Class // empty when the problem has no such class
	rooms     []string
	weeks     string // in the reader's language; empty for every week
	day, room int    // ranks, for sorting
}

func newEdition(doc *Document) (*edition, error) {
	e, err := untranslatedEdition(doc)
	if err == nil && !e.English() {
		e.translateMessages()
	}
	return e, err
}

// translateMessages works on copies, as the warnings and reasons are the caller's.
func (e *edition) translateMessages() {
	e.Warnings = each(e.Warnings, e.Translate)
	e.Reasons = each(e.Reasons, func(r advice.Reason) advice.Reason {
		r.Message, r.Remedies = e.Translate(r.Message), each(r.Remedies, e.Translate)
		return r
	})
}

// untranslatedEdition leaves the warnings and reasons in English, for programs to read.
func untranslatedEdition(doc *Document) (*edition, error) {
	if doc == nil || doc.Problem == nil {
		return nil, errors.New("a report needs a problem")
	}
	var err error
	ix := doc.Index
	if ix == nil {
		if ix, err = index.New(doc.Problem); err != nil {
			return nil, err
		}
	}
	e := &edition{Document: *doc, ix: ix, staffed: doc.Problem.Staffed(doc.Timetable)}
	if e.Language, err = words.New(doc.Language); err != nil {
		return nil, err
	}
	if doc.Public {
		e.Report.Violations, e.Run, e.Warnings, e.Reasons, e.Negotiations, e.Changes = nil, nil, nil, nil, nil, nil
		e.Transfers = nil
	}
	e.closing = sync.OnceValue(e.closingRules)
	e.takeRosters()
	e.addEntries()
	if doc.For != "" {
		if e.subject, err = findSubject(ix, doc.For); err != nil {
			return nil, err
		}
		e.narrow()
	}
	return e, nil
}

// addEntries gives each meeting a row, whether or not the timetable has one.
func (e *edition) addEntries() {
	held := make([]int, len(e.ix.Classes))
	for _, row := range e.Timetable {
		c, known := e.ix.ClassID(row.ClassKey)
		switch {
		case !known:
			e.entries = append(e.entries, &entry{Meeting: row, class: &index.Class{Class: &problem.Class{}}})
		case row.Placed():
			held[c]++
			e.entries = append(e.entries, &entry{Meeting: row, class: e.taught(&e.ix.Classes[c], row)})
		}
	}
	for c := range e.ix.Classes {
		class := &e.ix.Classes[c]
		for range len(class.Meetings) - held[c] {
			e.entries = append(e.entries, &entry{Meeting: problem.Meeting{ClassKey: class.Key()}, class: class})
		}
	}
	for _, m := range e.entries {
		m.rooms, m.day, m.room = e.Problem.RoomsIn(m.Room), e.dayRank(m.Day), e.roomRank(m.Room)
		if len(m.rooms) > 1 {
			m.room = e.roomRank(m.rooms[0])
		}
		m.weeks = e.weeksOf(m.class)
	}
	slices.SortStableFunc(e.entries, inReadingOrder)
}

func inReadingOrder(a, b *entry) int { return cmp.Or(a.day-b.day, int(a.Start-b.Start), a.room-b.room) }

func (e *edition) dayRank(name problem.DayName) int {
	if d, ok := e.ix.DayID(name); ok {
		return d
	}
	if name == "" {
		return len(e.ix.Days) + 1
	}
	return len(e.ix.Days)
}

func (e *edition) roomRank(name string) int {
	if r, ok := e.ix.RoomID(name); ok {
		return int(r)
	}
	return len(e.Problem.Rooms)
}

func (e *edition) unplaced() []*entry {
	return where(e.entries, func(m *entry) bool { return !m.Placed() })
}

// where copies the items that pass a test. The result is never nil.
func where[T any](items []T, keep func(T) bool) []T {
	kept := []T{}
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// each converts every item. The result is never nil.
func each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
