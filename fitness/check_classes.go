package fitness

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// checkClasses shows an EachClass rule the meetings that it covers, class by class.
func (w *walker) checkClasses(rule *index.Rule) {
	for _, c := range rule.Classes {
		held := w.of(c)
		if len(rule.Except) > 0 {
			held = slices.DeleteFunc(slices.Clone(held), func(e entry) bool { return !rule.Covers(c, e.room) })
		}
		w.checkClass(rule, c, held)
	}
	if len(rule.Rooms) == 0 {
		return
	}
	for held := range runs(w.heldIn(rule.Rooms...), func(e entry) int { return int(e.class) }) {
		if _, done := slices.BinarySearch(rule.Classes, held[0].class); !done {
			w.checkClass(rule, held[0].class, held)
		}
	}
}

// runs yields each stretch of entries that have the same key.
func runs(entries []entry, key func(entry) int) func(yield func([]entry) bool) {
	return func(yield func([]entry) bool) {
		for from, to := 0, 0; from < len(entries); from = to {
			for to < len(entries) && key(entries[to]) == key(entries[from]) {
				to++
			}
			if !yield(entries[from:to]) {
				return
			}
		}
	}
}

func (w *walker) checkClass(rule *index.Rule, c problem.ClassID, held []entry) {
	if rule.Source.Count != nil {
		if count := rule.Source.Count(w.rows(held)); w.charge(rule, count) {
			w.noteClass(rule, count, c, held, fmt.Sprintf("breaks the rule %q", rule.Kind))
		}
		return
	}
	switch rule.Kind {
	case problem.DifferentDays:
		w.differentDays(rule, held)
	case problem.SameRoom:
		w.sameRoom(rule, c, held)
	case problem.MinDays:
		w.minDays(rule, c, held)
	case problem.DaysApart:
		w.daysApart(rule, c, held)
	case problem.Paired:
		w.paired(rule, c, held)
	case problem.DoubleLectures:
		w.doubleLectures(rule, held)
	default:
		w.checkMeetings(rule, held)
	}
}

func (w *walker) noteClass(rule *index.Rule, count int, c problem.ClassID, held []entry, fault string) {
	spot := Violation{Classes: []problem.ClassKey{w.key(c)}, Meetings: w.rows(held)}
	w.note(rule, count, spot, w.key(c).String()+" "+fault)
}

func (w *walker) differentDays(rule *index.Rule, held []entry) {
	for same := range runs(held, w.day) {
		if w.charge(rule, len(same)-1) {
			spot := w.onDay(same, w.day(same[0]))
			w.note(rule, len(same)-1, spot, fmt.Sprintf("%s meets %d times on %s", spot.Classes[0], len(same), spot.Time))
		}
	}
}

func (w *walker) sameRoom(rule *index.Rule, c problem.ClassID, held []entry) {
	if used := roomsUsed(held); w.charge(rule, used-1) {
		w.noteClass(rule, used-1, c, held, fmt.Sprintf("uses %d rooms", used))
	}
}

func roomsUsed(held []entry) int {
	rooms := make([]problem.RoomID, 0, 8)
	for _, e := range held {
		if e.room != problem.NoRoom {
			rooms = append(rooms, e.room)
		}
	}
	slices.Sort(rooms)
	return len(slices.Compact(rooms))
}

func (w *walker) minDays(rule *index.Rule, c problem.ClassID, held []entry) {
	days := 0
	for range runs(held, w.day) {
		days++
	}
	if w.charge(rule, rule.Value-days) {
		w.noteClass(rule, rule.Value-days, c, held, fmt.Sprintf("meets on %s, short of %d", plural(days, "day"), rule.Value))
	}
}

func (w *walker) daysApart(rule *index.Rule, c problem.ClassID, held []entry) {
	if pairs := w.closePairs(held, rule.Value); w.charge(rule, pairs) {
		w.noteClass(rule, pairs, c, held, fmt.Sprintf("has %s of meetings less than %s apart", plural(pairs, "pair"), plural(rule.Value, "day")))
	}
}

// closePairs counts the pairs fewer than days apart, among meetings in order of time.
func (w *walker) closePairs(held []entry, days int) int {
	pairs, from := 0, 0
	for i, e := range held {
		for from < i && w.ix.DaysApart(held[from].start, e.start) >= days {
			from++
		}
		pairs += i - from
	}
	return pairs
}

func (w *walker) paired(rule *index.Rule, c problem.ClassID, held []entry) {
	if len(w.ix.Classes[c].Meetings) != 2 || len(held) != 2 {
		return
	}
	a, b := held[0].start, held[1].start
	if w.charge(rule, oneIf(w.ix.Periods[a].Start != w.ix.Periods[b].Start || w.ix.DaysApart(a, b) != rule.Value)) {
		w.noteClass(rule, 1, c, held, "does not meet at one time of day, "+plural(rule.Value, "day")+" apart")
	}
}

func (w *walker) doubleLectures(rule *index.Rule, held []entry) {
	for same := range runs(held, w.day) {
		if len(same) < 2 {
			continue
		}
		day, lone := w.day(same[0]), 0
		for _, e := range same {
			lone += oneIf(e.length == 1 && !slices.ContainsFunc(same, func(other entry) bool {
				return other.room == e.room && (w.follows(e, other) || w.follows(other, e))
			}))
		}
		if w.charge(rule, lone) {
			spot := w.onDay(same, day)
			w.note(rule, lone, spot, fmt.Sprintf("%s has %s on %s with no other beside it in the same room",
				spot.Classes[0], plural(lone, "meeting"), spot.Time))
		}
	}
}
