package advice

import (
	"slices"

	"github.com/jadual-go/jadual/internal/proof/excerpt"
	"github.com/jadual-go/jadual/internal/search/chain"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// draft holds one timetable, laid out for trying changes to it.
type draft struct {
	ix      *index.Index
	source  *excerpt.Source
	places  []index.Place
	rowOf   []problem.Meeting   // by meeting: its row, even one that is off the periods
	rowsOf  []problem.Timetable // by class: its placed rows
	users   map[roomDay][]problem.ClassID
	planner *chain.Planner // built when first needed
}

type roomDay struct {
	room problem.RoomID
	day  problem.DayName
}

// newDraft takes a timetable that names only what the problem has.
func newDraft(ix *index.Index, timetable problem.Timetable) *draft {
	ix, timetable = sectioned(ix, timetable), timetable.WithSeats(nil)
	d := &draft{ix: ix, source: excerpt.New(ix), places: ix.Places(timetable), users: map[roomDay][]problem.ClassID{}}
	d.rowOf, d.rowsOf = make([]problem.Meeting, len(ix.Meetings)), make([]problem.Timetable, len(ix.Classes))
	for _, row := range timetable {
		if c, known := ix.ClassID(row.ClassKey); known && row.Placed() {
			d.rowsOf[c] = append(d.rowsOf[c], row)
			for _, room := range d.roomsOf(row) {
				d.users[roomDay{room, row.Day}] = append(d.users[roomDay{room, row.Day}], c)
			}
		}
	}
	for c := range ix.Classes {
		d.matchRows(problem.ClassID(c))
	}
	return d
}

// sectioned keeps the students in the timetable's sections while meetings are tried elsewhere.
func sectioned(ix *index.Index, timetable problem.Timetable) *index.Index {
	if len(ix.Requests) > 0 {
		if fixed, err := index.New(ix.Problem.Sectioned(timetable)); err == nil {
			return fixed
		}
	}
	return ix
}

// matchRows gives the rows that fit no meeting to the meetings that have none, so
// that placing such a meeting replaces its faulty row.
func (d *draft) matchRows(c problem.ClassID) {
	spare, meetings := slices.Clone(d.rowsOf[c]), d.ix.MeetingsOf(c)
	for _, m := range meetings {
		d.rowOf[m] = d.ix.Row(m, d.places[m])
		// The row as given may order its rooms otherwise, or name a lecturer who is no choice.
		same := func(row problem.Meeting) bool {
			return span(row) == span(d.rowOf[m]) && d.ix.PlaceOf(c, d.places[m].Start, row.Room, row.Lecturer).Same(d.places[m])
		}
		if i := slices.IndexFunc(spare, same); i >= 0 {
			d.rowOf[m] = spare[i]
			spare = slices.Delete(spare, i, i+1)
		}
	}
	for _, m := range meetings {
		if !d.places[m].Placed() && len(spare) > 0 {
			d.rowOf[m], spare = spare[0], spare[1:]
		}
	}
}

func (d *draft) roomsOf(row problem.Meeting) (rooms []problem.RoomID) {
	for _, name := range d.ix.Problem.RoomsIn(row.Room) {
		if r, known := d.ix.RoomID(name); known {
			rooms = append(rooms, r)
		}
	}
	return rooms
}

// roommates lists the classes that use a row's rooms, or their halls or parts, on its day.
func (d *draft) roommates(row problem.Meeting) (classes []problem.ClassID) {
	for _, room := range d.roomsOf(row) {
		for _, other := range d.ix.Overlapping(room) {
			classes = append(classes, d.users[roomDay{other, row.Day}]...)
		}
	}
	return classes
}

// taughtBy lists the classes that name a lecturer, or whose rows chose them.
func (d *draft) taughtBy(h index.HolderID) []problem.ClassID {
	holder := &d.ix.Holders[h]
	chosen := slices.DeleteFunc(slices.Clone(holder.Candidate), func(c problem.ClassID) bool {
		return !slices.ContainsFunc(d.rowsOf[c], func(row problem.Meeting) bool { return row.Lecturer == holder.Name })
	})
	return slices.Sorted(slices.Values(append(chosen, holder.Classes...)))
}

func (d *draft) plans(m problem.MeetingID, probes int, wanted func(index.Place) bool) []chain.Plan {
	if d.planner == nil {
		d.planner = chain.New(d.ix, d.places)
	}
	return d.planner.Plans(m, probes, wanted)
}

// moves gives a plan's changes without their wording.
func (d *draft) moves(plan chain.Plan) []Change {
	moves := make([]Change, len(plan.Shifts))
	for i, shift := range plan.Shifts {
		moves[i] = Change{From: d.rowOf[shift.Meeting], To: d.ix.Row(shift.Meeting, shift.To)}
	}
	return moves
}

// excerpt gives some classes as a problem of their own, with their rows. The
// extra rooms are those that they may move to.
func (d *draft) excerpt(classes []problem.ClassID, rooms []problem.RoomID) (*problem.Problem, problem.Timetable) {
	var rows problem.Timetable
	for _, c := range classes {
		rows = append(rows, d.rowsOf[c]...)
	}
	for _, row := range rows {
		rooms = append(rooms, d.roomsOf(row)...)
	}
	return d.source.Of(classes, rooms).Problem, rows
}
