package remedy

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/internal/proof/excerpt"
	"github.com/jadual-go/jadual/problem"
)

// ways are the changes to the tables that suit the proof, beside relaxing its causes.
func (t *trial) ways() []func() []Remedy {
	type ways = []func() []Remedy
	switch topic(t.ix, t.Proof).kind {
	case proof.Overload:
		return ways{t.splits, t.cuts, t.longerWeek}
	case proof.RoomOverload:
		return ways{t.moreRooms, t.splits, t.cuts, t.longerWeek}
	case proof.MutualClash:
		return ways{t.otherPeople, t.splits, t.cuts, t.longerWeek}
	case proof.NoTime:
		return ways{t.splits, t.longerWeek}
	case proof.NoRoom:
		return ways{t.moreRooms, t.severalRooms, t.smallerSections}
	case proof.TooFewDays:
		return ways{t.otherMeetings}
	}
	return nil
}

// splits keeps the parts as long as it can. It does not trade one reason for a
// lack of days to hold the parts on.
func (t *trial) splits() []Remedy {
	longest, long := 0, 0
	for _, c := range t.Classes {
		for _, length := range t.ix.Classes[c].Meetings {
			longest, long = max(longest, length), long+min(1, length-1)
		}
	}
	if t.Unit == 1 || t.Kind == proof.TooFewDays {
		return nil
	}
	most := longest - 1
	if t.Kind == proof.NoTime && t.Available > 0 {
		most = min(most, t.Available)
	}
	for ; most > 0; most-- {
		r := Remedy{edit: t.eachClass(func(class *problem.Class) { split(class, most) })}
		r.Text = fmt.Sprintf("Split %s into shorter ones, of at most %s",
			phrase.Agree(long, "the meeting", "the long meetings"), phrase.Count(most, "period"))
		o := t.after(r)
		short := slices.IndexFunc(o.proofs, func(p proof.Proof) bool { return p.Kind == proof.TooFewDays })
		if o.stands == nil && short >= 0 {
			spread := lifting(addCauses(nil, t.inWhole(o.proofs[short].Causes[len(o.proofs[short].Causes)-1:], o.Excerpt))...)
			splitting := r.edit
			r.Text, r.edit = r.Text+", and let them share a day", func(e excerpt.Excerpt) { splitting(e); spread.edit(e) }
			o = t.after(r)
		}
		if o.stands == nil && !o.invalid {
			return []Remedy{r}
		}
	}
	return nil
}

// split leaves each pin with the first part of its meeting.
func split(class *problem.Class, most int) {
	var firsts, rest []int
	for _, length := range class.Meetings {
		firsts = append(firsts, min(length, most))
		for length -= most; length > 0; length -= most {
			rest = append(rest, min(length, most))
		}
	}
	class.Meetings = slices.Concat(firsts, rest)
}

func (t *trial) moreRooms() []Remedy {
	guess, meetings := 1, 0
	for _, c := range t.Classes {
		meetings += len(t.ix.Classes[c].Meetings)
	}
	if t.Unit > 0 {
		guess = max(1, ((t.Needed-t.Available)*t.Unit+len(t.ix.Periods)-1)/len(t.ix.Periods))
	}
	return t.least(guess, min(meetings, limit.Rooms-len(t.ix.Problem.Rooms)), func(n int) Remedy {
		r := Remedy{Text: fmt.Sprintf("Add %d rooms that suit these classes", n)}
		if t.Kind == proof.NoRoom {
			r.Text = "Add such a room, or ask less of it"
		} else if n == 1 {
			r.Text = "Add a room that suits these classes"
		}
		r.edit = func(e excerpt.Excerpt) { t.addRooms(e, n) }
		return r
	})
}

// addRooms puts the new rooms on every list of rooms that a class must keep to.
func (t *trial) addRooms(e excerpt.Excerpt, n int) {
	names := make([]string, n)
	for i := range names {
		names[i] = fmt.Sprint("\x00room ", i) // no table has such a name
	}
	var types []string
	t.eachClass(func(class *problem.Class) {
		if types = append(types, class.RoomTypes...); len(class.Rooms) > 0 {
			class.Rooms = slices.Concat(class.Rooms, names)
		}
	})(e)
	types = slices.Compact(slices.Sorted(slices.Values(types)))
	for _, name := range names {
		e.Rooms = append(e.Rooms, problem.Room{Name: name, Types: types})
	}
	for i := range e.Rules {
		if rule := &e.Rules[i]; len(rule.Rooms) > 0 {
			rule.Rooms = slices.Concat(rule.Rooms, names)
		}
	}
}

func (t *trial) severalRooms() []Remedy {
	const most = 10 // more would be no advice
	if t.Available == 0 {
		return nil
	}
	return t.least(2, min(most, len(t.ix.Problem.Rooms)), func(n int) Remedy {
		count := problem.RoomCount{Min: 1, Max: n}
		text := fmt.Sprintf("Let it take several rooms at once, with a room count of %s", count)
		return Remedy{Text: text, edit: t.eachClass(func(class *problem.Class) { class.RoomCount = count })}
	})
}

func (t *trial) smallerSections() []Remedy {
	if t.Available == 0 {
		return nil
	}
	return t.ifCures(fmt.Sprintf("Split the class into sections of at most %d students", t.Available),
		t.eachClass(func(class *problem.Class) { class.Students = t.Available }))
}

func (t *trial) otherMeetings() []Remedy {
	meetings := len(t.ix.Classes[t.Classes[0]].Meetings)
	if t.Needed > meetings {
		return t.ifCures(fmt.Sprintf("Give the class more, shorter meetings: at least %d", t.Needed),
			t.eachClass(func(class *problem.Class) { class.Meetings = slices.Repeat([]int{1}, t.Needed) }))
	}
	return t.least(max(1, t.Needed-t.Available), meetings-1, func(fewer int) Remedy {
		kept := meetings - fewer
		text := fmt.Sprintf("Give the class fewer, longer meetings: at most %d", kept)
		return Remedy{Text: text, edit: t.eachClass(func(class *problem.Class) {
			class.Meetings, class.Fixed = class.Meetings[:kept], class.Fixed[:min(kept, len(class.Fixed))]
		})}
	})
}

// otherPeople frees the last classes from the lecturers and groups that they share.
func (t *trial) otherPeople() []Remedy {
	if len(t.Holders) == 0 {
		return nil
	}
	return t.least(1, len(t.Classes)-1, func(n int) Remedy {
		freed := *t
		freed.Classes = t.Classes[len(t.Classes)-n:]
		var names []problem.ClassKey
		for _, c := range freed.Classes {
			names = append(names, t.ix.Classes[c].Key())
		}
		text := "Change the lecturers or groups of " + phrase.And(names) + ", so that these classes may overlap"
		return Remedy{
			Text: text, edit: freed.eachClass(func(class *problem.Class) { class.Lecturers, class.Groups = nil, nil }),
		}
	})
}

// longerWeek is offered only where nothing but the week limits the classes' times.
func (t *trial) longerWeek() []Remedy {
	if slices.ContainsFunc(t.Causes, proof.Cause.LimitsTimes) {
		return nil
	}
	text := "Add periods to the week"
	if t.Kind == proof.NoTime {
		text = "Lengthen a day, or shorten a break to 15 minutes"
	}
	if longer := t.ifCures(text, lengthenDays); longer != nil {
		return longer
	}
	return t.least(1, min(len(t.ix.Days), limit.Days-len(t.ix.Days)), func(n int) Remedy {
		return Remedy{Text: "Add " + phrase.Count(n, "day") + " to the week", edit: func(e excerpt.Excerpt) {
			e.Week = slices.Clip(e.Week)
			for i := range n {
				e.Week = append(e.Week, problem.Day{Name: problem.DayName(fmt.Sprint("\x00day ", i)), Periods: e.Week[0].Periods})
			}
		}}
	})
}

// lengthenDays adds periods like each day's last, up to midnight.
func lengthenDays(e excerpt.Excerpt) {
	e.Week = slices.Clone(e.Week)
	for d := range e.Week {
		periods := slices.Clip(e.Week[d].Periods)
		last := periods[len(periods)-1]
		length := last.End - last.Start
		for start := last.End; start+length <= problem.At(24, 0) && len(periods) < limit.PeriodsPerDay; start += length {
			periods = append(periods, problem.Period{Start: start, End: start + length})
		}
		e.Week[d].Periods = periods
	}
}
