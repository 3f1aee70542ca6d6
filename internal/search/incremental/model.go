// Package incremental keeps the cost of a clash-free timetable current while
// its meetings move.
//
// Fold turns a problem's rules into tables of a few shapes, once: a cost by
// start, a cost by room, a cost by a day's bit mask, counters over a class's
// week, and terms over a few related meetings. A problem pays only for the
// shapes that it uses. Hard rules on one meeting's place, clashes and different
// days are never broken; other hard rules are priced above every soft one.
package incremental

import (
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Model is a problem with its rules folded. It is read-only and safe to share.
type Model struct {
	Index    *index.Index
	Meetings []Meeting
	Scale
	// Floor is a cost that no timetable without hard violations is below.
	Floor Cost
	// PricesHardRules reports whether a complete State can break a hard rule.
	PricesHardRules bool
	// Shared reports whether weeks, halls or suites bear on which rooms are free.
	Shared bool

	foldedIndex *index.Index            // Index, with the staffings
	folded      []Meeting               // Meetings, and then the staffings
	views       []uint64                // the layers of each
	loads       []func(*State, int) int // by holder: see LoadBreach

	periods []period
	days    int32
	roomOrder
	closed    []index.Place // cells that no meeting may use
	roomSpots [][]spotRule  // by room: time rules on whatever is held there
	roomTerms [][]int32     // by room; nil with no rule on a room's day

	clashRows, roomCounters int
	dayTables
	students    *students     // nil where there are none
	aparts      []*index.Rule // the rules between classes that are kept as tallies
	terms       []term
	change      changeCosts
	allAnchored bool
	surcharged  bool // is from FoldHard
}

// Meeting is all that the search needs to know of one meeting.
type Meeting struct {
	Class  problem.ClassID
	Length problem.PeriodID

	ones      uint64  // Length low bits
	startCost []Cost  // by period; forbidden where it cannot start
	dayRows   []int32 // offsets into State.dayMasks
	byDays    []Cost  // by the days that its class uses; nil with no such rule
	onceADay  bool
	ownLists  bool // dayRows and terms are shared with no other meeting
	terms     []int32
	clashRows []int32          // offsets into State.holding
	view      problem.PeriodID // offset of its periods in State.cells and State.taken

	// Anchor is its place in the timetable being replanned, or unplaced.
	Anchor     index.Place
	Starts     []problem.PeriodID
	Rooms      *RoomChoice
	plainRooms []Cost // by room; nil unless plainIn
	// Tied holds the meetings that a rule wants it to start with or next to.
	Tied []problem.MeetingID
	// First and End bound the meetings of its class.
	First, End problem.MeetingID

	roomCounter int32 // offset into State.roomUse, when extraRoom is not 0
	extraRoom   Cost  // each room of its class beyond the first
	repeat      Cost  // added once placed; byDays takes it back once a day
	leastStart  Cost
	leastDays   Cost

	suite *suite
	staffing
}

type period struct {
	day      int32
	position uint32
}

// Fold builds the model of a problem.
func Fold(ix *index.Index, anchors Anchors) *Model {
	m := &Model{Index: ix}
	m.fold(anchors)
	return m
}

func (m *Model) fold(anchors Anchors) {
	own := m.Index
	if own.Uses.LecturerChoices {
		m.Index = own.Staffings(m.surcharged)
	}
	ix := m.Index
	m.Meetings, m.days = make([]Meeting, len(ix.Meetings)), int32(len(ix.Days))
	for _, p := range ix.Periods {
		m.periods = append(m.periods, period{int32(p.Day), uint32(p.Position)})
	}
	for id, source := range ix.Meetings {
		class := &ix.Classes[source.Class]
		m.Meetings[id] = Meeting{
			Class: source.Class, Length: problem.PeriodID(source.Length), ones: ^uint64(0) >> (64 - source.Length),
			First: class.First, End: class.First + problem.MeetingID(len(class.Meetings)), Anchor: index.Unplaced(),
			staffing: staffing{foldedID: problem.MeetingID(id), foldedAs: source.Class},
		}
	}
	m.foldScale(anchors)
	m.foldStarts()
	m.foldRooms()
	m.foldViews()
	m.foldClassWeeks()
	m.foldClashRows()
	m.foldDayRows()
	m.aparts = talliedAparts(ix)
	m.foldTerms()
	m.foldLoads()
	m.gatherStaffings(own)
	m.foldStudents()
	m.foldAnchors(anchors)
	m.foldPlainRooms()
	m.foldFloor()
}

// Starts lists the periods where the hard rules let a meeting start.
func (m *Model) Starts(id problem.MeetingID) []problem.PeriodID { return m.Meetings[id].Starts }

// Rooms lists the rooms that the hard rules leave a meeting, cheapest and then
// smallest first. NoRoom may be among them.
func (m *Model) Rooms(id problem.MeetingID) []problem.RoomID { return m.Meetings[id].Rooms.List }

// Placeable reports whether the meeting has any start and any room.
func (k *Meeting) Placeable() bool {
	return len(k.Starts) > 0 && (len(k.Rooms.List) > 0 || k.suite != nil && len(k.suite.seating.List) >= k.suite.least)
}

// MayStart reports whether the hard rules let the meeting start at a period,
// which need not lie inside the week.
func (k *Meeting) MayStart(at problem.PeriodID) bool {
	return uint(at) < uint(len(k.startCost)) && k.startCost[at] != forbidden
}

// Unbeatable reports whether no timetable costs less: it is at the floor, or it
// is valid and changes nothing where any change would outweigh every gain.
func (m *Model) Unbeatable(cost Cost) bool {
	return cost < Hard && cost <= m.Floor || m.change.first && m.allAnchored && cost < m.ChangeUnit()
}

// RowsEach is the mean number of rows that moving a meeting reads.
func (m *Model) RowsEach() float64 {
	rows := 0
	for id := range m.Meetings {
		rows += len(m.Meetings[id].dayRows) + len(m.Meetings[id].clashRows)
	}
	return float64(rows) / float64(len(m.Meetings))
}

func (m *Model) meetingsOf(c problem.ClassID) []Meeting {
	class := &m.Index.Classes[c]
	return m.Meetings[class.First:][:len(class.Meetings)]
}

func (m *Model) foldFloor() {
	if m.coarse {
		return // rounded weights prove nothing but 0
	}
	for id := range m.Meetings {
		least := forbidden
		for _, k := range m.staffingsOf(problem.MeetingID(id)) {
			if k.Placeable() {
				least = min(least, k.leastStart+k.Rooms.least+m.leastChange(k)+
					k.leastDays*Cost(ofOne(problem.MeetingID(id) == k.First)))
			}
		}
		if least != forbidden {
			m.Floor += least
		}
	}
}

// rulesByClass lists, for each class, the positions in Index.Rules of the
// wanted rules that name it.
func (m *Model) rulesByClass(wanted func(*index.Rule) bool) [][]int32 {
	byClass := make([][]int32, len(m.Index.Classes))
	for i := range m.Index.Rules {
		if rule := &m.Index.Rules[i]; wanted(rule) {
			for _, c := range rule.Classes {
				byClass[c] = append(byClass[c], int32(i))
			}
		}
	}
	return byClass
}
