package proof

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// domains holds the times and rooms that hard rules leave each meeting, taken alone.
type domains struct {
	*index.Index
	week, links mask
	classRules  [][]*index.Rule // hard, by class
	roomRules   [][]*index.Rule // hard, by room
	open        []mask          // by room
	pools       []pool
	poolOf      []int         // by meeting
	starts      []mask        // by meeting
	covers      []mask        // by meeting: the periods that it might occupy
	spreadBy    []*index.Rule // by class: the rule that keeps its meetings on different days, if any
	resources   []resource
	resourcesOf [][]int // by class, sorted

	unbroken    map[int]mask    // starts, by length
	poolStarts  map[[2]int]mask // by pool and length
	rulePeriods map[*index.Rule]mask
}

func newDomains(ix *index.Index) *domains {
	d := &domains{Index: ix, unbroken: map[int]mask{}, poolStarts: map[[2]int]mask{}, rulePeriods: map[*index.Rule]mask{}}
	for _, day := range ix.Days {
		d.week, d.links = append(d.week, window(0, day.Count)), append(d.links, day.Links)
	}
	d.sortRules()
	d.addPools()
	d.addSpreads()
	d.addResources()
	d.starts, d.covers = make([]mask, len(ix.Meetings)), make([]mask, len(ix.Meetings))
	for m, meeting := range ix.Meetings {
		starts := d.unbrokenStarts(meeting.Length)
		for _, limit := range d.limits(problem.MeetingID(m)) {
			starts = starts.and(limit.starts)
		}
		d.starts[m], d.covers[m] = starts, starts.cover(meeting.Length)
	}
	return d
}

func (d *domains) sortRules() {
	d.classRules, d.roomRules = make([][]*index.Rule, len(d.Classes)), make([][]*index.Rule, len(d.Problem.Rooms))
	d.open = slices.Repeat([]mask{d.week}, len(d.Problem.Rooms))
	for i := range d.Rules {
		rule := &d.Rules[i]
		if !rule.Hard || rule.Scope != problem.EachClass {
			continue
		}
		for _, c := range rule.Classes {
			d.classRules[c] = append(d.classRules[c], rule)
		}
		for _, r := range rule.Rooms {
			d.roomRules[r] = append(d.roomRules[r], rule)
			if periods := d.periodsUnder(rule); periods != nil {
				d.open[r] = d.open[r].and(periods)
			}
		}
	}
}

// periodsUnder gives the periods that a rule lets a meeting occupy, or nil for
// a rule that is not about them.
func (d *domains) periodsUnder(rule *index.Rule) mask {
	periods, known := d.rulePeriods[rule]
	if !known {
		periods = mask(rules.OpenPeriods(d.Index, rule))
		d.rulePeriods[rule] = periods
	}
	return periods
}

// startsUnder gives the starts that a rule lets a meeting have, or nil for a rule
// that is not about its time.
func (d *domains) startsUnder(rule *index.Rule, length int) mask {
	count := rules.Of(rule.Kind).Start
	if count == nil {
		return nil
	} else if periods := d.periodsUnder(rule); periods != nil {
		return periods.fitting(length)
	}
	starts := make(mask, len(d.week))
	for _, first := range d.Periods {
		if count(rule, first, length) <= 0 {
			starts[first.Day] |= 1 << first.Position
		}
	}
	return starts
}

func (d *domains) unbrokenStarts(length int) mask {
	if d.unbroken[length] == nil {
		d.unbroken[length] = d.week
		if length > 1 {
			d.unbroken[length] = d.links.fitting(length - 1)
		}
	}
	return d.unbroken[length]
}

// limit is one thing that narrows a meeting's starts: a rule, its pin, or the
// hours of its rooms.
type limit struct {
	limitID
	starts mask
}

type limitID struct {
	rule   *index.Rule
	pinned problem.MeetingID // counted from 1
	pool   int               // counted from 1
}

func (d *domains) limits(m problem.MeetingID) []limit {
	meeting := &d.Meetings[m]
	var limits []limit
	if meeting.Start != index.Nowhere {
		limits = append(limits, limit{limitID{pinned: m + 1}, d.only(meeting.Start)})
	}
	for _, rule := range d.classRules[meeting.Class] {
		if starts := d.startsUnder(rule, meeting.Length); starts != nil {
			limits = append(limits, limit{limitID{rule: rule}, starts})
		}
	}
	if starts := d.startsInPool(d.poolOf[m], meeting.Length); starts != nil {
		limits = append(limits, limit{limitID{pool: d.poolOf[m] + 1}, starts})
	}
	return limits
}

// startsInPool gives the starts at which any room of a pool is open for long
// enough, or nil when the rooms set no limit.
func (d *domains) startsInPool(id, length int) mask {
	key := [2]int{id, length}
	starts, known := d.poolStarts[key]
	if known || d.pools[id].optional {
		return starts
	}
	starts = make(mask, len(d.week))
	for _, r := range d.pools[id].rooms {
		if starts.add(d.open[r].fitting(length)); d.unbrokenStarts(length).within(starts) {
			starts = nil
			break
		}
	}
	d.poolStarts[key] = starts
	return starts
}

func (d *domains) only(period problem.PeriodID) mask {
	set := make(mask, len(d.week))
	set[d.Periods[period].Day] = 1 << d.Periods[period].Position
	return set
}

func (d *domains) coverOf(meetings []problem.MeetingID) mask {
	cover := make(mask, len(d.week))
	for _, m := range meetings {
		cover.add(d.covers[m])
	}
	return cover
}

func (d *domains) load(meetings []problem.MeetingID) int {
	periods := 0
	for _, m := range meetings {
		periods += d.Meetings[m].Length
	}
	return periods
}
