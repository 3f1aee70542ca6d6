package fitness

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// judge applies one rule to one subject after another.
type judge struct {
	*walker
	*rules.Definition
	rule  *index.Rule
	count rules.ListCount

	class  problem.ClassID // the subject, by the rule's scope
	holder *index.Holder
}

func (w *walker) checkRule(rule *index.Rule) {
	j := judge{walker: w, Definition: rules.Of(rule.Kind), rule: rule}
	j.count = j.OnList()
	switch {
	case rule.Scope == problem.EachClass:
		j.eachClass()
	case rule.Scope == problem.EachPerson:
		j.eachHolder()
	case j.Pair != nil:
		j.eachPair()
	default:
		j.list(j.inWorstWeek(rule.Classes))
	}
	if len(rule.EachRoom) > 0 {
		j.eachRoom()
	}
}

func (j *judge) eachRoom() {
	weeks := j.WeeksOfRooms()
	for _, room := range j.rule.EachRoom {
		j.holder = &index.Holder{Kind: problem.ForRoom, Name: j.RoomName(room)}
		held := j.heldIn(room)
		slices.SortFunc(held, inTimeOrder)
		j.list(j.WorstWeek(&j.View, j.rule, j.count, weeks, held))
	}
}

// eachClass shows the rule the meetings that it covers, class by class.
func (j *judge) eachClass() {
	for _, c := range j.rule.Classes {
		held := j.of(c)
		if len(j.rule.Except) > 0 {
			held = slices.DeleteFunc(slices.Clone(held), func(e entry) bool { return !j.rule.CoversAt(c, e.Place) })
		}
		j.oneClass(c, held)
	}
	for rest := j.heldIn(j.rule.Rooms...); len(rest) > 0; {
		c, n := rest[0].Class, 1
		for n < len(rest) && rest[n].Class == c {
			n++
		}
		if !j.rule.Covers(c, problem.NoRoom) {
			j.oneClass(c, rest[:n])
		}
		rest = rest[n:]
	}
}

func (j *judge) oneClass(c problem.ClassID, held []entry) {
	if j.class = c; !j.OnMeeting() {
		j.list(held)
		return
	}
	for i, e := range held {
		if count := j.At(j.Index, j.rule, c, e.Place, e.Length()); j.charge(j.rule, count) {
			spot := concerning(j.at(e), j.soleHolder(j.rule))
			j.note(j.rule, count, spot, j.text(e)+" "+j.says(count, held[i:i+1], spot))
		}
	}
}

// eachHolder lists a person's meetings only where the masks show a violation, or cannot tell.
func (j *judge) eachHolder() {
	for _, h := range j.rule.Holders {
		j.holder = &j.Holders[h]
		if count, known := j.OnMasks(j.Index, j.rule, j.weekOf(h)); !known || j.named && count > 0 || j.Uses.Weeks {
			j.list(j.inWorstWeek(j.holder.Classes))
		} else {
			j.charge(j.rule, count)
		}
	}
}

func (j *judge) inWorstWeek(classes []problem.ClassID) []entry {
	return j.WorstWeek(&j.View, j.rule, j.count, j.WeeksFor(j.Index, j.rule, classes), j.ofAll(classes))
}

func (j *judge) eachPair() {
	for ahead, class := range j.Pairs(j.rule) {
		j.Spots = j.Spots[:0]
		if j.charge(j.rule, j.OnPair(&j.View, j.rule, j.of(ahead), j.of(class))) {
			j.noteSpots(func(pair []entry, words string) string { return j.text(pair[0]) + " " + words + " " + j.text(pair[1]) })
		}
	}
}

// list judges one subject's meetings, and words each violation at the finest spot that it has.
func (j *judge) list(held []entry) {
	j.Spots = j.Spots[:0]
	count := j.count(&j.View, j.rule, held)
	switch {
	case !j.charge(j.rule, count):
	case len(j.Spots) > 0:
		j.noteSpots(func(_ []entry, words string) string { return title(j.holder) + " " + words })
	case j.Is(rules.NoOverlap):
		for _, spot := range j.overlaps(held) {
			j.note(j.rule, spot.Count, spot, j.says(spot.Count, nil, spot)+" "+atOnce(spot))
		}
	case j.ByDay():
		for len(held) > 0 {
			var day []entry
			day, held = j.CutDay(held)
			if count := j.count(&j.View, j.rule, day); count > 0 {
				j.noteList(count, day, j.Days[j.DayOf(day[0])].Name)
			}
		}
	default:
		j.noteList(count, held, "")
	}
}

func (j *judge) noteSpots(sentence func(pair []entry, words string) string) {
	for _, found := range j.Spots {
		pair := found.Meetings[:]
		spot := concerning(j.among(pair), j.holder)
		spot.Time = j.Span(found.First, found.Last)
		j.note(j.rule, 1, spot, sentence(pair, j.says(1, pair, spot)))
	}
}

func (j *judge) noteList(count int, held []entry, day problem.DayName) {
	spot := concerning(j.among(held), j.holder)
	spot.Time.Day = day
	var subject string
	switch {
	case j.rule.Scope == problem.EachClass:
		spot.Classes = []problem.ClassKey{j.key(j.class)}
		subject = j.key(j.class).String()
	case j.holder != nil && day == "":
		if subject = title(j.holder); j.rule.Scope == problem.Between {
			subject += " has"
		}
	case j.holder != nil:
		subject = fmt.Sprintf("On %s, %s", day, title(j.holder))
		if j.Day != nil || j.rule.Scope == problem.Between {
			subject += " has"
		}
	case day == "":
		subject = fmt.Sprintf("Among %s:", phrase.Few(spot.Classes))
	default:
		subject = fmt.Sprintf("On %s, among %s:", day, phrase.Few(spot.Classes))
	}
	j.note(j.rule, count, spot, subject+" "+j.says(count, held, spot))
}

func (j *judge) says(count int, held []entry, spot Violation) string {
	return j.Says(rules.Breach{View: &j.View, Rule: j.rule, Count: count, Meetings: held, Time: spot.Time})
}
