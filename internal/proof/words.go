package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

func (d *domains) className(m problem.MeetingID) string {
	return d.Classes[d.Meetings[m].Class].Key().String()
}

func (d *domains) classNames(classes []problem.ClassID) []string {
	names := make([]string, len(classes))
	for i, c := range classes {
		names[i] = d.Classes[c].Key().String()
	}
	return names
}

func (d *domains) holderName(h index.HolderID) string {
	if d.Holders[h].Kind == problem.ForGroup {
		return "group " + d.Holders[h].Name
	}
	return d.Holders[h].Name
}

// subject is a holder with its verb, to open a sentence: "Ann teaches".
func (d *domains) subject(h index.HolderID) string {
	if d.Holders[h].Kind == problem.ForGroup {
		return "Group " + d.Holders[h].Name + " attends"
	}
	return d.Holders[h].Name + " teaches"
}

func (d *domains) roomNames(rooms []problem.RoomID) string {
	names := make([]string, len(rooms))
	for i, r := range rooms {
		names[i] = d.RoomName(r)
	}
	return phrase.Agree(len(rooms), "room ", "rooms ") + phrase.And(names)
}

// loads gives "Algebra (3), Logic (2+1)" for meetings in order.
func (d *domains) loads(meetings []problem.MeetingID) string {
	var entries []string
	for len(meetings) > 0 {
		var lengths []int
		for _, m := range meetings {
			if d.Meetings[m].Class != d.Meetings[meetings[0]].Class {
				break
			}
			lengths = append(lengths, d.Meetings[m].Length)
		}
		entries = append(entries, fmt.Sprintf("%s (%s)", d.className(meetings[0]), phrase.Join(lengths, "+")))
		meetings = meetings[len(lengths):]
	}
	return phrase.List(entries)
}

// stretches gives the unbroken stretches of a set of periods, and their lengths.
func (d *domains) stretches(periods mask) (spans problem.Times, lengths []int) {
	for day, word := range periods {
		for i := range positions(word) {
			period := d.Periods[int(d.Days[day].First)+i]
			if i == 0 || (word&d.links[day])>>(i-1)&1 == 0 {
				spans, lengths = append(spans, problem.Span{Day: d.Days[day].Name, Start: period.Start}), append(lengths, 0)
			}
			spans[len(spans)-1].End = period.End
			lengths[len(lengths)-1]++
		}
	}
	return spans, lengths
}

func (d *domains) times(periods mask) string {
	spans, _ := d.stretches(periods)
	return phrase.Join(spans, "; ")
}

func (d *domains) longestStretch(periods mask) int {
	_, lengths := d.stretches(periods)
	return slices.Max(append(lengths, 0))
}

func (d *domains) dayNames(days uint64) string {
	var names []problem.DayName
	for day := range positions(days) {
		names = append(names, d.Days[day].Name)
	}
	return phrase.List(names)
}

func periods(n int) string { return phrase.Count(n, "period") }

func blocks(s shortfall) string {
	return fmt.Sprintf("%s of %d unbroken periods", phrase.Count(s.needed, "block"), s.unit)
}
