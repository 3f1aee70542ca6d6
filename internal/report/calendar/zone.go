package calendar

import (
	"time"

	ics "github.com/arran4/golang-ical"
)

// timezone lists the zone's offset before the term and each change during it.
// Dates, unlike yearly rules, also fit zones that change by decree or by the moon.
func timezone(zone *time.Location, term Term) *ics.VTimezone {
	out := ics.NewTimezone(zone.String())
	// The margins cover any offset, and give readers that infer rules a whole year.
	before, end := term.First.AddDate(-1, 0, 0).In(zone), term.Last.AddDate(0, 0, 2)
	out.Components = append(out.Components, observance(before, before))
	for before.Before(end) {
		after := before.Add(day)
		if offset(after) != offset(before) {
			change, _ := after.ZoneBounds()
			out.Components = append(out.Components, observance(before, change))
		}
		before = after
	}
	return out
}

func observance(before, change time.Time) ics.Component {
	var part ics.ComponentBase
	name, _ := change.Zone()
	part.SetProperty(ics.ComponentPropertyDtStart, change.In(time.FixedZone("", offset(before))).Format(wallClock))
	part.SetProperty(ics.ComponentProperty(ics.PropertyTzoffsetfrom), before.Format("-0700"))
	part.SetProperty(ics.ComponentProperty(ics.PropertyTzoffsetto), change.Format("-0700"))
	part.SetProperty(ics.ComponentProperty(ics.PropertyTzname), name)
	if change.IsDST() {
		return &ics.Daylight{ComponentBase: part}
	}
	return &ics.Standard{ComponentBase: part}
}

func offset(t time.Time) int {
	_, seconds := t.Zone()
	return seconds
}
