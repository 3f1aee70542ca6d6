package advice

import (
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/chain"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// offerProbes keeps an answer within the time that a hand takes to move.
const offerProbes = 60_000

// Editor prices moves in one timetable, for a program in which people move
// meetings by hand. It does once the preparation that Suggest does at each call.
// It is for one goroutine.
type Editor struct{ draft *draft }

// NewEditor takes a timetable that may have clashes and unplaced meetings.
// Neither it nor the problem may change afterwards.
func NewEditor(p *problem.Problem, timetable problem.Timetable) (*Editor, error) {
	ix, err := index.New(p)
	if err != nil {
		return nil, err
	}
	if _, err := fitness.Check(p, timetable); err != nil {
		return nil, err
	}
	d := newDraft(ix, timetable)
	d.planner = chain.New(d.ix, d.places)
	return &Editor{d}, nil
}

// Offers gives a suggestion for each start that the hard rules allow a meeting,
// in the room named, or else in its best room. Pinned meetings never make room.
func (e *Editor) Offers(ctx context.Context, m problem.MeetingID, room string) ([]Suggestion, error) {
	plans, err := e.plans(m, room, func(index.Place) bool { return true })
	if err != nil {
		return nil, err
	}
	return e.draft.suggestions(ctx, plans, len(plans))
}

// Offer is the one of Offers that starts in a period. Where there is none, it is
// the bare move, and its ByRule names the hard rules that the move would break.
func (e *Editor) Offer(
	ctx context.Context, m problem.MeetingID, start problem.PeriodID, room string,
) (Suggestion, error) {
	plans, err := e.plans(m, room, func(at index.Place) bool { return at.Start == start })
	if err != nil {
		return Suggestion{}, err
	}
	ix := e.draft.ix
	if start < 0 || int(start) >= len(ix.Periods) || ix.Periods[start].Run < ix.Meetings[m].Length {
		return Suggestion{}, fmt.Errorf("%s does not fit before the next break or the day's end", e.draft.rowOf[m].ClassKey)
	}
	if len(plans) == 0 {
		plans = []chain.Plan{{Shifts: []incremental.Shift{{Meeting: m, To: e.barePlace(m, start, room)}}}}
	}
	found, err := e.draft.suggestions(ctx, plans, 1)
	if err != nil {
		return Suggestion{}, err
	}
	return found[0], nil
}

func (e *Editor) plans(m problem.MeetingID, room string, wanted func(index.Place) bool) ([]chain.Plan, error) {
	if m < 0 || int(m) >= len(e.draft.ix.Meetings) {
		return nil, fmt.Errorf("the problem has no meeting number %d", m)
	}
	if room == "" {
		return e.draft.plans(m, offerProbes, wanted), nil
	}
	r, known := e.draft.ix.RoomID(room)
	if !known {
		return nil, fmt.Errorf("the problem has no room %q", room)
	}
	return e.draft.planner.PlansIn(m, r, offerProbes, wanted), nil
}

// barePlace is in the room named, or the meeting's own, or else one that suits it.
func (e *Editor) barePlace(m problem.MeetingID, start problem.PeriodID, room string) index.Place {
	ix, at := e.draft.ix, e.draft.places[m]
	class := ix.Meetings[m].Class
	if r, named := ix.RoomID(room); named {
		if !slices.Contains(at.With.Rooms(), r) {
			at.Room = r
		}
	} else if !at.Placed() && !ix.Classes[class].Roomless {
		at.Room = problem.RoomID(max(0, slices.IndexFunc(ix.Problem.Rooms, func(room problem.Room) bool {
			r, _ := ix.RoomID(room.Name)
			return ix.Suits(class, r) && ix.Unseated(class, r) == 0
		})))
	}
	if lecturer := at.With.Lecturer(); len(ix.Classes[class].Choices) > 0 && lecturer == index.NotChosen {
		for _, other := range ix.MeetingsOf(class) {
			lecturer = max(0, lecturer, e.draft.places[other].With.Lecturer())
		}
		at.With = ix.Classes[class].Choose(lecturer, at.With.Rooms())
	}
	at.Start = start
	return at
}
