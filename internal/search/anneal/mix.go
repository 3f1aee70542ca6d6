package anneal

import (
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/problem"
)

// Mix is the share of the work that each kind of move gets.
type Mix struct {
	Chains     float64 // a Kempe chain between two times
	Rooms      float64 // one meeting to another room
	ClassRooms float64 // all of a class's meetings to one room
	Windows    float64 // two stretches of two rooms exchanged
	Ejections  float64 // a meeting forced in, and those thrown out placed anew
	Lecturers  float64 // some classes to other lecturers

	DenseChains float64 // a Kempe chain that is found first and priced after
	Sections    float64 // a student to another section

	Focus        float64 // chance of starting from a meeting that costs something
	LongestChain int     // meetings in one chain or one exchange of windows
}

// MixFor gives each move work in proportion to the meetings that it can serve, so
// that a small change in the problem makes a small change in the mix.
func MixFor(model *incremental.Model) Mix {
	var housed, choosing, repeated float64 // shares of the meetings
	byLength, each := map[problem.PeriodID]int{}, 1/float64(len(model.Meetings))
	for id := range model.Meetings {
		k := &model.Meetings[id]
		byLength[k.Length]++
		if len(k.Rooms.List) > 1 || len(k.Rooms.List) == 1 && k.Rooms.List[0] != problem.NoRoom {
			housed += each
		}
		if len(k.Rooms.List) > 1 {
			choosing += each
			if k.End-k.First > 1 {
				repeated += each
			}
		}
	}
	alike := 0
	for _, count := range byLength {
		alike += count * count
	}
	// Once a third of all pairs differ in length, chains seldom close and rooms have to be repacked.
	ragged := min(1, 3*(1-float64(alike)*each*each))
	mix := Mix{
		Chains: 0.72 - 0.37*ragged, Ejections: 0.12 + 0.15*ragged, Windows: (0.04 + 0.26*ragged) * housed,
		Rooms: 0.07 * choosing, ClassRooms: 0.06 * repeated, Focus: 0.4, LongestChain: longestChain,
	}
	if model.Index.Uses.LecturerChoices {
		mix.Lecturers = 0.3
	}
	return mix.forStudents(model).normalised()
}

// longestChain is seldom reached, since a chain ends at the first link that costs
// too much. Yet the classes that clash with most others move in no short one.
const longestChain = 100

func (m Mix) normalised() Mix {
	shares := []*float64{
		&m.Chains, &m.Rooms, &m.ClassRooms, &m.Windows, &m.Ejections, &m.Lecturers, &m.DenseChains, &m.Sections,
	}
	total := 0.0
	for _, share := range shares {
		total += *share
	}
	for _, share := range shares {
		*share /= total
	}
	return m
}
