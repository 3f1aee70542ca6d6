package anneal

import (
	"math"

	"github.com/jadual-go/jadual/internal/search/incremental"
)

// stage is the part of a run that serves one priority. It quenches for as long
// as that pays, and then cools through the temperatures that a Probe finds.
type stage struct {
	Unit     incremental.Cost // outweighs all later stages
	Above    incremental.Cost // the unit of the stage before
	Lightest float64          // the cheapest violation

	Coldest, Hottest float64 // bound its temperatures
	LeastHot         float64

	Hot, Cold float64 // 0 while it quenches
	HeatedAt  float64 // share of the stage
	Mark      mark
}

// mark is a point on the curve of a quench.
type mark struct {
	At     float64 // share of the stage
	Excess float64 // over the floor, in lightest violations
}

// newStages gives a stage to each priority in use, after one for the changes
// to an earlier timetable where they outrank all.
func newStages(m *incremental.Model) (stages []stage) {
	n := float64(len(m.Meetings))
	// A violation is frozen out once its cost outweighs the places it could be.
	freezing := 4.5 + math.Log(n+1)
	// A meeting moves the days of all its students at once. So few moves fit that a
	// short trial may take a timetable for fluid well below what they cost together.
	above, crowd := incremental.Hard, 0.0
	if m.Dense() {
		crowd = m.RowsEach()
	}
	if change := float64(m.ChangeOfTime()); m.ChangesFirst() {
		cold := change / 2 / freezing
		stages = append(stages, stage{Unit: m.ChangeUnit(), Lightest: change, Coldest: cold, Hot: 3 * cold, Cold: cold})
		above = m.ChangeUnit()
	}
	for _, level := range m.Levels {
		if lightest, heaviest := float64(level.Lightest), float64(level.Heaviest); lightest > 0 {
			const boundless = 1000 // times the heaviest weight, which a crowd of people may all pay
			stages = append(stages, stage{
				Unit: level.Unit, Above: above, Lightest: lightest, Coldest: lightest / freezing,
				Hottest: max(min(boundless*heaviest, float64(above)/freezing), heaviest),
				// A small timetable has few ways round a heavy rule, and time to spare.
				LeastHot: max(heaviest*min(1, 20/n), crowd*lightest),
			})
		}
		above = level.Unit
	}
	if len(stages) == 0 {
		return []stage{{Unit: 1, Lightest: 1, Coldest: 1, Hot: 1, Cold: 1}}
	}
	return stages
}

// stalls reports whether the quench has stopped paying. Where meetings can drift
// at no cost, violations go on cancelling out, and the excess falls as a power
// of the work: heat would only undo that. Elsewhere the fall soon levels off.
func (st *stage) stalls(at float64, best, floor incremental.Cost) bool {
	const (
		power  = 0.25 // the least fall that pays: a sixth at each doubling of the work
		chance = 0.7  // standard deviations of the count of violations
		latest = 0.5  // share of the stage, past which too little is left to anneal in
	)
	if st.Hot > 0 || at <= 0 || at > latest {
		return false
	}
	excess := float64(max(0, best%st.Above/st.Unit-floor%st.Above/st.Unit)*st.Unit) / st.Lightest
	expected := st.Mark.Excess * math.Pow(st.Mark.At/at, power)
	if st.Mark.At == 0 || excess < expected {
		st.Mark = mark{at, excess}
		return false
	}
	return excess >= expected+chance*math.Sqrt(st.Mark.Excess)
}

// temperature falls geometrically to Cold, and then quickly to Coldest, to
// settle what still rattles in a frozen timetable.
func (st *stage) temperature(at float64) float64 {
	const settling = 0.08 // share of the cooling
	if st.Hot == 0 {
		return st.Coldest
	}
	at = (at - st.HeatedAt) / (1 - st.HeatedAt)
	if at < 1-settling {
		return st.Hot * math.Pow(st.Cold/st.Hot, at/(1-settling))
	}
	return st.Coldest * math.Pow(st.Cold/st.Coldest, (1-at)/settling)
}
