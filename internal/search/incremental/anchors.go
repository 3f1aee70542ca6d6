package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Anchors puts a price on leaving an earlier timetable. The zero value puts none.
type Anchors struct {
	Places   []index.Place    // by meeting; an unplaced one is free to go anywhere
	Sections index.Sectioning // by request; nil leaves every student free
	Weight   int              // of a moved meeting, at priority 1; 0 ranks changes above every priority
}

// A change of room counts for two thirds of a change of time, so that moving
// one meeting in time beats moving two between rooms. A meeting that moves in
// time keeps its room where all else is equal.
const (
	timeShare = 6
	roomShare = 4
)

// seatsEach is the changes of section that weigh as one share. So a meeting moves
// only to keep more students in their sections than a large one holds.
const seatsEach = 16

type changeCosts struct {
	time, room, roomToo, seat Cost
	first                     bool // they outrank every priority
}

// reserve makes room for changes in a Scale: among the weights of priority 1, or
// in a span of their own. It also gives the Scale's lowest unit.
func (a Anchors) reserve(first *weights, meetings int) (unit Cost, span float64) {
	switch {
	case a.Places == nil:
		return 1, 1
	case a.Weight == 0:
		return timeShare, float64((timeShare+1)*meetings*int(a.seatsInShare()) + len(a.Sections))
	}
	first.add(a.Weight, float64(2*meetings+len(a.Sections)))
	return timeShare, 1
}

func (a Anchors) seatsInShare() Cost { return 1 + (seatsEach-1)*Cost(ofOne(len(a.Sections) > 0)) }

func (a Anchors) costs(above Cost, first Level) changeCosts {
	switch {
	case a.Places == nil:
		return changeCosts{}
	case a.Weight == 0:
		share := above * a.seatsInShare()
		return changeCosts{timeShare * share, roomShare * share, 1, above, true}
	}
	share := first.weigh(a.Weight) / timeShare
	return changeCosts{timeShare * share, roomShare * share, 1, share, false}
}

func (m *Model) foldAnchors(anchors Anchors) {
	m.allAnchored = anchors.Places != nil && !slices.Contains(anchors.Sections, index.NoSection)
	if len(anchors.Sections) > 0 {
		m.students.seatAnchor = anchors.Sections
	}
	for id, place := range anchors.Places {
		for _, k := range m.staffingsOf(problem.MeetingID(id)) {
			if k.Anchor = place; place.With.Lecturer() != index.NotChosen && k.Lecturer() != place.With.Lecturer() {
				k.surchargeStarts(m.change.time)
			}
		}
		m.allAnchored = m.allAnchored && place.Placed()
	}
}

// surchargeStarts makes a change of lecturer cost as one of time does.
func (k *Meeting) surchargeStarts(extra Cost) {
	k.startCost, k.leastStart = slices.Clone(k.startCost), k.leastStart+extra
	for _, start := range k.Starts {
		k.startCost[start] += extra
	}
}

// ChangeOfTime is the cost of moving an anchored meeting in time, or 0 when
// nothing is anchored.
func (m *Model) ChangeOfTime() Cost { return m.change.time }

// ChangesFirst reports whether changes outrank every priority.
func (m *Model) ChangesFirst() bool { return m.change.first }

// ChangeUnit divides the cost of every change.
func (m *Model) ChangeUnit() Cost { return m.change.seat }

// timeChange is the part of a meeting's change that its start decides.
func (m *Model) timeChange(k *Meeting, start problem.PeriodID) Cost {
	if k.Anchor.Placed() && k.Anchor.Start != start {
		return m.change.time
	}
	return 0
}

// roomChange is the rest of it.
func (m *Model) roomChange(k *Meeting, at index.Place) Cost {
	switch {
	case !k.Anchor.Placed() || k.Anchor.SameRooms(at):
		return 0
	case k.Anchor.Start == at.Start:
		return m.change.room
	}
	return m.change.roomToo
}

func (m *Model) leastChange(k *Meeting) Cost {
	switch {
	case !k.Anchor.Placed():
		return 0
	case !k.MayStart(k.Anchor.Start):
		return m.change.time
	case m.costOfRooms(k, k.Anchor) == forbidden:
		return m.change.room
	}
	return 0
}
