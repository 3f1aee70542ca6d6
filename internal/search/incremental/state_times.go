package incremental

import "github.com/jadual-go/jadual/problem"

// toggleTime enters a meeting at a start, with holder as itself and sign 1, or
// takes it out, with Nobody and -1. It returns the change in cost.
func (s *State) toggleTime(k *Meeting, start problem.PeriodID, holder problem.MeetingID, sign Cost) Cost {
	for t := start; t < start+k.Length; t++ {
		for _, row := range k.clashRows {
			s.holding[row+int32(t)] = holder
		}
	}
	p := s.periods[start]
	window := k.ones << (p.position & 63)
	change := sign * (k.startCost[start] + s.timeChange(k, start) + k.repeat)
	for _, row := range k.dayRows {
		day := &s.dayMasks[row+p.day]
		day.busy ^= window
		cost := s.dayCost(day.table, day.busy)
		change += cost - day.cost
		day.cost = cost
	}
	taught := &s.taught[int32(k.Class)*s.days+p.day]
	*taught ^= window
	if k.byDays != nil && *taught&^window == 0 {
		used := &s.daysUsed[k.Class]
		change -= k.byDays[*used]
		*used += uint8(sign)
		change += k.byDays[*used]
	}
	return change
}

// ShiftEstimate prices moving a placed meeting to a start where it MayStart,
// without moving it. Whoever is busy there already is taken to trade periods
// with it, so the estimates of a Kempe chain's links add up to the chain's cost
// when they are all of one length. Rooms and terms are left out.
func (s *State) ShiftEstimate(id problem.MeetingID, start problem.PeriodID) Cost {
	k, old := &s.Meetings[id], s.places[id].Start
	from, to := s.periods[old], s.periods[start]
	left, entered := k.ones<<(from.position&63), k.ones<<(to.position&63)
	change := k.startCost[start] - k.startCost[old]
	if k.Anchor.Placed() {
		change += s.timeChange(k, start) - s.timeChange(k, old)
	}
	if s.students != nil {
		change += s.studentsShift(id, old, start)
	}
	masks := s.dayMasks
	if from.day == to.day {
		for _, row := range k.dayRows {
			if day := &masks[row+to.day]; day.busy&^left&entered == 0 {
				change += s.dayCost(day.table, day.busy&^left|entered) - day.cost
			}
		}
		return change
	}
	for _, row := range k.dayRows {
		a, b := &masks[row+from.day], &masks[row+to.day]
		both := s.dayCost(a.table, a.busy^left) - a.cost + s.dayCost(b.table, b.busy|entered) - b.cost
		change += both * Cost(ofOne(b.busy&entered == 0))
	}
	if k.byDays != nil {
		week := s.taught[int32(k.Class)*s.days:]
		used := int(s.daysUsed[k.Class])
		after := used - ofOne(week[from.day] == left) + ofOne(week[to.day] == 0)
		change += (k.byDays[after] - k.byDays[used]) * Cost(ofOne(week[to.day]&entered == 0))
	}
	return change
}

// EntryEstimate prices placing an unplaced meeting at a start where it
// MayStart, as if whoever is busy there stayed busy. Rooms and terms are left out.
func (s *State) EntryEstimate(id problem.MeetingID, start problem.PeriodID) Cost {
	k, p := &s.Meetings[id], s.periods[start]
	window := k.ones << (p.position & 63)
	change := k.startCost[start] + s.timeChange(k, start)
	if s.students != nil {
		change += s.studentsEntry(id, start)
	}
	for _, row := range k.dayRows {
		day := &s.dayMasks[row+p.day]
		change += s.dayCost(day.table, day.busy|window) - day.cost
	}
	if k.byDays != nil && s.taught[int32(k.Class)*s.days+p.day] == 0 {
		used := s.daysUsed[k.Class]
		change += k.byDays[used+1] - k.byDays[used]
	}
	return change
}

// Blame is the avoidable cost that a meeting has some part in.
func (s *State) Blame(id problem.MeetingID) Cost {
	k, at := &s.Meetings[id], s.places[id]
	if !at.Placed() {
		return Hard
	}
	cost := k.startCost[at.Start] - k.leastStart + s.timeChange(k, at.Start) + s.RoomExcess(id) + s.TermCosts(id)
	if s.students != nil {
		cost += s.studentsBlame(id, at.Start)
	}
	for _, row := range k.dayRows {
		cost += s.dayMasks[row+s.periods[at.Start].day].cost
	}
	if k.byDays != nil {
		cost += k.byDays[s.daysUsed[k.Class]] + k.repeat*Cost(k.End-k.First) - k.leastDays
	}
	return cost
}
