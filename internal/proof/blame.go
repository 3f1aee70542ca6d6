package proof

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// blame gives the few limits that are enough to make confined true of each
// meeting's starts. It must be true under all of them.
func (d *domains) blame(meetings []problem.MeetingID, confined func(m problem.MeetingID, starts mask) bool) []Cause {
	var causes []Cause
	blamed := map[limitID]bool{}
	for _, m := range meetings {
		limits, kept := d.limits(m), d.unbrokenStarts(d.Meetings[m].Length)
		for _, limit := range limits {
			if blamed[limit.limitID] {
				kept = kept.and(limit.starts)
			}
		}
		ahead := []mask{d.week} // ahead[i] is what the first i limits leave
		for i, limit := range limits {
			ahead = append(ahead, ahead[i].and(limit.starts))
		}
		for i, limit := range slices.Backward(limits) {
			if !confined(m, kept.and(ahead[i])) {
				causes = append(causes, d.limitCauses(m, limit.limitID, kept.and(ahead[i]))...)
				kept, blamed[limit.limitID] = kept.and(limit.starts), true
			}
		}
	}
	return causes
}

func (d *domains) limitCauses(m problem.MeetingID, id limitID, otherwise mask) []Cause {
	switch {
	case id.rule != nil:
		return []Cause{RuleCause(id.rule)}
	case id.pinned != 0:
		return []Cause{d.pinCause(m)}
	}
	rooms := d.pools[d.poolOf[m]].rooms
	return append(d.closures(rooms, otherwise.cover(d.Meetings[m].Length)), d.blameRooms([]problem.MeetingID{m}, rooms)...)
}

// blameCover gives what keeps the meetings inside the periods that they cover.
func (d *domains) blameCover(meetings []problem.MeetingID) []Cause {
	cover := d.coverOf(meetings)
	return d.blame(meetings, func(m problem.MeetingID, starts mask) bool {
		return starts.cover(d.Meetings[m].Length).within(cover)
	})
}

// blameStarts gives all that narrows the meetings' starts.
func (d *domains) blameStarts(meetings []problem.MeetingID) []Cause {
	return d.blame(meetings, func(m problem.MeetingID, starts mask) bool { return starts.within(d.starts[m]) })
}

// blameDays gives what keeps each meeting to its days.
func (d *domains) blameDays(meetings []problem.MeetingID) []Cause {
	return d.blame(meetings, func(m problem.MeetingID, starts mask) bool { return starts.days() == d.starts[m].days() })
}

// blameRooms gives what keeps the meetings out of all other rooms.
func (d *domains) blameRooms(meetings []problem.MeetingID, rooms []problem.RoomID) []Cause {
	const mostPools = 50 // each is tested against every room
	var causes []Cause
	var rules []*index.Rule
	seen := map[int]bool{}
	for _, m := range meetings {
		if meeting := d.Meetings[m]; meeting.Room != problem.NoRoom && len(rooms) < len(d.open) {
			causes = append(causes, d.pinCause(m))
		} else if !seen[d.poolOf[m]] && len(seen) < mostPools {
			seen[d.poolOf[m]] = true
			rules = d.appendBarring(rules, meeting.Class, slices.DeleteFunc(d.everyRoom(), func(r problem.RoomID) bool {
				return has(rooms, r)
			}))
		}
	}
	return append(causes, ruleCauses(rules)...)
}

// appendBarring adds rules until they keep the class out of all the rooms. Those
// that bar the most come first.
func (d *domains) appendBarring(rules []*index.Rule, c problem.ClassID, rooms []problem.RoomID) []*index.Rule {
	barred := map[*index.Rule]int{}
	own := slices.DeleteFunc(slices.Clone(d.classRules[c]), func(r *index.Rule) bool { return !aboutRooms(r) })
	for _, rule := range own {
		for _, r := range rooms {
			if d.bars(rule, c, r) {
				barred[rule]++
			}
		}
	}
	slices.SortStableFunc(own, func(a, b *index.Rule) int { return barred[b] - barred[a] })
	for _, r := range rooms {
		candidates := slices.Concat(own, d.roomRules[r])
		i := slices.IndexFunc(candidates, func(rule *index.Rule) bool { return d.bars(rule, c, r) })
		if i >= 0 && !slices.Contains(rules, candidates[i]) {
			rules = append(rules, candidates[i])
		}
	}
	return rules
}
