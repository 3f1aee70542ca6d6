package anneal

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
)

// Mix is the share of the work that each kind of move gets.
type Mix struct {
	Chains     float64 // a Kempe chain between two times
	Rooms      float64 // one meeting to another room
	ClassRooms float64 // all of a class's meetings to one room
	Windows    float64 // two stretches of two rooms exchanged
	Ejections  float64 // a meeting forced in, and those thrown out placed anew
	Lecturers  float64 // some classes to other lecturers

	Focus        float64 // chance of starting from a meeting that costs something
	LongestChain int     // meetings in one chain or one exchange of windows
}

// MixFor suits the moves to the problem.
func MixFor(model *incremental.Model) Mix {
	mix := mixForLengths(model)
	if model.Index.Uses.LecturerChoices {
		mix.Lecturers = 0.3
	}
	return mix
}

func mixForLengths(model *incremental.Model) Mix {
	mixedLengths := slices.ContainsFunc(model.Meetings, func(k incremental.Meeting) bool {
		return k.Length != model.Meetings[0].Length
	})
	if mixedLengths { // chains seldom close, and rooms have to be repacked
		return Mix{Chains: 0.35, Rooms: 0.08, ClassRooms: 0.05, Windows: 0.25, Ejections: 0.27, Focus: 0.4, LongestChain: 12}
	}
	return Mix{Chains: 0.8, Rooms: 0.08, ClassRooms: 0.06, Windows: 0.01, Ejections: 0.05, Focus: 0.4, LongestChain: 12}
}
