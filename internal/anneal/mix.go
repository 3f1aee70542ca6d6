package anneal

import (
	"slices"

	"github.com/jadual-go/jadual/internal/incremental"
	"github.com/jadual-go/jadual/internal/tune"
)

// Mix is the share of the work that each kind of move gets.
type Mix struct {
	Chains     float64 // a Kempe chain between two times
	Rooms      float64 // one meeting to another room
	ClassRooms float64 // all of a class's meetings to one room
	Windows    float64 // two stretches of two rooms exchanged
	Ejections  float64 // a meeting forced in, and those thrown out placed anew

	Focus float64 // chance of starting from a meeting that costs something
}

// MixFor suits the moves to the problem.
func MixFor(model *incremental.Model) Mix {
	mix := Mix{Chains: tune.F("CH", 0.8), Rooms: tune.F("RO", 0.08), ClassRooms: tune.F("CR", 0.05), Windows: tune.F("WI", 0.02), Ejections: tune.F("EJ", 0.03), Focus: tune.F("FOCUS", 0.4)}
	if slices.ContainsFunc(model.Meetings, func(k incremental.Meeting) bool { return k.Length != model.Meetings[0].Length }) {
		mix.Chains, mix.Windows, mix.Ejections, mix.Focus = tune.F("CH", 0.35), tune.F("WI", 0.25), tune.F("EJ", 0.27), tune.F("FOCUS", 0.4)
	}
	return mix
}
