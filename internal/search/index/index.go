// Package index resolves a problem's names to numbers, once, for every scorer
// and method. It also spells out the rules that the other tables imply, so that
// Rules is the whole list besides the clashes and pins.
package index

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// Index is a valid problem, resolved. It is read-only and safe to share.
type Index struct {
	Problem    *problem.Problem
	Days       []Day
	Periods    []Period // by PeriodID
	Classes    []Class  // by ClassID
	Meetings   []Meeting
	Holders    []Holder
	Rules      []Rule
	Priorities int // entries in a score's soft list
	Students

	Uses     Uses
	Loads    []Load
	LastWeek int // of term
	// FullWeeks has a week for each layer: a kind of week whose classes do not all
	// meet in another kind too. Whatever clashes, clashes in one of these.
	FullWeeks []int

	overlapping [][]problem.RoomID // by room; sorted
	halt        func([]Rule)       // what HaltOwnRules did, for the rules of a copy

	classIDs  map[problem.ClassKey]problem.ClassID
	roomIDs   map[string]problem.RoomID
	dayIDs    map[problem.DayName]int
	holderIDs map[problem.Target]HolderID
}

// Class adds resolved facts to a problem.Class.
type Class struct {
	*problem.Class
	Size    int               // head count
	First   problem.MeetingID // its meetings are First, First+1, ...
	Holders []HolderID        // lecturers, and groups with all their parts; sorted
	Allowed []problem.RoomID  // its Rooms, sorted

	Layers   uint64          // bit i: it meets in FullWeeks[i]
	Choices  []HolderID      // its LecturerChoices
	Chosen   int             // the position among them of the one in Holders, or NotChosen
	Original problem.ClassID // itself, or the class of which it is one of the Staffings
	alone    []Choice        // each of Choices, with no further room
}

// Meeting is one meeting that must be held.
type Meeting struct {
	Class  problem.ClassID
	Length int
	Start  problem.PeriodID // pinned start, or Nowhere
	Room   problem.RoomID   // pinned room, or NoRoom
	With   *Choice          // further pinned rooms
}

// Pin is the place that the meeting is fixed to, as far as it is.
func (m *Meeting) Pin() Place { return Place{m.Start, m.Room, m.With} }

// Place is where a meeting is held.
type Place struct {
	Start problem.PeriodID // Nowhere when the meeting is unplaced
	Room  problem.RoomID   // the first, where it has several
	With  *Choice
}

// Nowhere is the start of an unplaced meeting.
const Nowhere problem.PeriodID = -1

// Unplaced is the place of a meeting that has none.
func Unplaced() Place { return Place{Start: Nowhere, Room: problem.NoRoom} }

// Placed reports whether the place has a time.
func (p Place) Placed() bool { return p.Start != Nowhere }

// New validates and resolves a problem, which must not change afterwards.
func New(p *problem.Problem) (*Index, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	ix := &Index{Problem: p, roomIDs: make(map[string]problem.RoomID, len(p.Rooms))}
	for r, room := range p.Rooms {
		ix.roomIDs[room.Name] = problem.RoomID(r)
	}
	ix.addWeek()
	ix.addClasses()
	ix.addTerm()
	ix.addHalls()
	ix.addHolders()
	ix.addChoices()
	ix.addStudents()
	ix.addRules()
	return ix, nil
}

func (ix *Index) addClasses() {
	p := ix.Problem
	ix.Classes, ix.classIDs = make([]Class, len(p.Classes)), make(map[problem.ClassKey]problem.ClassID, len(p.Classes))
	sizes := map[string]int{}
	for _, group := range p.Groups {
		sizes[group.Name] = max(group.Students, 0)
	}
	for c := range p.Classes {
		class, id := &p.Classes[c], problem.ClassID(c)
		size := max(class.Students, 0)
		if class.Students == 0 {
			for _, group := range sortedSet(slices.Clone(class.Groups)) {
				size += sizes[group]
			}
		}
		ix.classIDs[class.Key()] = id
		ix.Classes[c] = Class{
			Class: class, Size: size, First: problem.MeetingID(len(ix.Meetings)), Allowed: ix.roomSet(class.Rooms),
		}
		for i, length := range class.Meetings {
			pin := Unplaced()
			if i < len(class.Fixed) {
				start, _ := ix.PeriodAt(class.Fixed[i].Day, class.Fixed[i].Start)
				pin = ix.PlaceOf(id, start, class.Fixed[i].Room, "")
			}
			ix.Meetings = append(ix.Meetings, Meeting{id, length, pin.Start, pin.Room, pin.With})
		}
	}
}

// ClassID finds a class by name.
func (ix *Index) ClassID(key problem.ClassKey) (problem.ClassID, bool) {
	id, ok := ix.classIDs[key]
	return id, ok
}

// MeetingsOf lists a class's meetings.
func (ix *Index) MeetingsOf(c problem.ClassID) []problem.MeetingID {
	ids := make([]problem.MeetingID, len(ix.Classes[c].Meetings))
	for i := range ids {
		ids[i] = ix.Classes[c].First + problem.MeetingID(i)
	}
	return ids
}
