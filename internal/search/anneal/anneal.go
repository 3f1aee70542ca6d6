// Package anneal is how a child of the evolve method repairs and improves
// itself: an informed recount, then many small mutations that are accepted by
// the Metropolis rule.
//
// Effort is counted in work, not time, so that runs repeat. A unit of work is
// about what pricing one meeting at one start takes.
package anneal

import (
	"context"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/search/padded"
	"github.com/jadual-go/jadual/problem"
)

// Annealer works on one timetable at a time. What it does depends only on the
// timetable and the seed given to Load, so any worker can take any child.
type Annealer struct {
	state    *incremental.State
	meetings []incremental.Meeting
	places   []index.Place // the state's own
	mix      Mix
	rng
	thresholds [1 << thresholdBits]float32

	movable []problem.MeetingID
	costly  []problem.MeetingID
	climate Climate
	work    int
	moves   int64

	best     []index.Place
	bestCost incremental.Cost

	shifts       []incremental.Shift
	rivals       []problem.MeetingID
	waiting      []problem.MeetingID
	rooms        []problem.RoomID
	occupants    []problem.MeetingID
	appointments []appointment
	marks        marks
	ejected      []float32 // by meeting: how often Complete threw it out
	penalties    Penalties // a Seeker's
	seating
	confinement

	_ [64]byte // keeps the next worker's annealer off this one's cache line
}

// New makes an annealer with every meeting unplaced.
func New(model *incremental.Model, mix Mix) *Annealer {
	state, n := incremental.NewState(model), len(model.Meetings)
	a := &Annealer{
		state: state, meetings: state.Meetings, places: state.Places(), mix: mix, thresholds: newThresholds(),
		costly: padded.Empty[problem.MeetingID](n), waiting: padded.Empty[problem.MeetingID](n),
		best: padded.Filled(n, index.Unplaced()), marks: marks{seen: padded.Slice[uint32](n)},
		ejected: padded.Slice[float32](n),
		shifts:  padded.Empty[incremental.Shift](256), rivals: padded.Empty[problem.MeetingID](256),
		rooms: padded.Empty[problem.RoomID](partlyFreeRooms),
	}
	a.bestSections = model.Index.Unsectioned()
	for id := range model.Meetings {
		if model.Meetings[id].Placeable() {
			a.movable = append(a.movable, problem.MeetingID(id))
		}
	}
	return a
}

// Load starts on a timetable, leaving out the meetings that clash.
func (a *Annealer) Load(places []index.Place, seed uint64) {
	a.state.Load(places)
	a.rng, a.moves = rng(seed), 0
	a.state.Save(a.best)
	a.state.SaveSections(a.bestSections)
	a.bestCost = a.state.Cost()
}

// Current is the timetable as it stands. The places are the annealer's own.
func (a *Annealer) Current() ([]index.Place, incremental.Cost) { return a.places, a.state.Cost() }

// Best is the best timetable since Load. The places are the annealer's own.
func (a *Annealer) Best() ([]index.Place, incremental.Cost) { return a.best, a.bestCost }

// Moves counts the mutations tried since Load.
func (a *Annealer) Moves() int64 { return a.moves }

// Stint is the work of one child in one generation: enough to dwarf loading it
// and waiting for the others, yet only milliseconds.
func Stint(meetings int) int { return min(max(400*meetings, 20_000), max(1_000_000, 100*meetings)) }

// round is the work after which each kind of move has had its turn, and the
// context is looked at: some 50 µs.
const round = 2048

// Anneal mutates the timetable for some work, and returns its mean energy: a
// steadier measure of its promise than its last cost.
func (a *Annealer) Anneal(ctx context.Context, climate Climate, work int) float64 {
	a.climate = climate
	energy := func() float64 { return float64(climate.limit().Energy(a.state.Cost())) }
	sum, rounds, surveyed := energy(), 1, 0
	kinds := [...]struct {
		share float64
		move  func(problem.MeetingID)
		work  int // an overdraft is paid off in later rounds
	}{
		{share: a.mix.Chains, move: a.kempeChains}, {share: a.mix.Rooms, move: a.changeRoom},
		{share: a.mix.ClassRooms, move: a.gatherClass}, {share: a.mix.Windows, move: a.exchangeWindows},
		{share: a.mix.Ejections, move: a.ejectionChain}, {share: a.mix.Lecturers, move: a.reappoint},
		{share: a.mix.DenseChains, move: a.denseChains}, {share: a.mix.Sections, move: a.changeSection},
	}
	for spent := 0; spent < work && len(a.movable) > 0 && a.bestCost > a.state.Floor && ctx.Err() == nil; spent += round {
		if spent >= surveyed {
			a.survey()
			surveyed = spent + surveyEvery*(len(a.movable)+len(a.bestSections)/4)
		}
		for i := range kinds {
			kind := &kinds[i]
			for a.work = kind.work + int(kind.share*round); a.work > 0; a.work -= 1 + a.termWork() {
				kind.move(a.pick())
			}
			kind.work = a.work
		}
		sum, rounds = sum+energy(), rounds+1
	}
	return sum / float64(rounds)
}

// termWork is the work that terms have taken since it was last called. Reading
// a meeting for a term takes about a third of a unit.
func (a *Annealer) termWork() int { return a.state.TakeEffort() / 3 }

// try makes the move held in shifts, if the limit allows.
func (a *Annealer) try(limit incremental.Limit) bool {
	a.work -= tryWork * len(a.shifts)
	return a.state.Stage(a.shifts) && a.decide(limit)
}

// decide keeps what has been done since the last commit, if the limit allows.
func (a *Annealer) decide(limit incremental.Limit) bool {
	moved := a.state.Pending()
	if a.mendMoved(limit); !a.state.Decide(limit) {
		return false
	}
	a.follow(moved)
	return a.accepted()
}

// tryWork is the work of lifting and placing one meeting.
const tryWork = 6

func (a *Annealer) accepted() bool {
	if cost := a.state.Cost(); cost < a.bestCost {
		a.state.Save(a.best)
		a.state.SaveSections(a.bestSections)
		a.bestCost = cost
	}
	return true
}

// marks is a set of meetings that empties in constant time.
type marks struct {
	seen  []uint32
	stamp uint32
}

func (m *marks) clear() {
	if m.stamp++; m.stamp == 0 {
		clear(m.seen)
		m.stamp = 1
	}
}

func (m *marks) add(id problem.MeetingID)      { m.seen[id] = m.stamp }
func (m *marks) has(id problem.MeetingID) bool { return m.seen[id] == m.stamp }
