package advice

import (
	"cmp"
	"context"
	"slices"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/reserve"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/problem"
)

const (
	stepGenerations = 400 // the default for a step of a faculty: the Maranatha study's optima come within 100
	facultyMeetings = 250 // more meetings get fewer generations, each of which is more work
	mostStrides     = 12  // searches on the way down to the least rooms, so that time grows as the problem does
)

// roomSearch carries out a study of rooms.
type roomSearch struct {
	problem *problem.Problem
	options ga.Options
	given   RoomsOptions
	names   []string
	least   int  // rooms that the periods taught would fill
	divided bool // some room has parts

	stride, widestStride int // rooms taken away for one search

	named  map[string]bool // by a class, a rule or another room
	fatal  map[string]bool // the loss of the room was proved to leave no timetable
	needed map[string]bool // its loss is likely to, so it is tried last
}

func newRoomSearch(p *problem.Problem, options RoomsOptions) (*roomSearch, error) {
	s := &roomSearch{
		problem: p, options: options.forSearch(), given: options, names: []string{},
		named: map[string]bool{}, fatal: map[string]bool{}, needed: map[string]bool{},
	}
	s.options.Generations = options.Generations
	if err := cmp.Or(s.options.Validate(), p.Validate()); err != nil {
		return nil, err
	}
	for _, room := range p.Rooms {
		s.names = append(s.names, room.Name)
	}
	s.noteNamedRooms()
	s.size()
	return s, nil
}

func (s *roomSearch) noteNamedRooms() {
	for _, class := range s.problem.Classes {
		mark(s.named, class.Rooms...)
		for _, pin := range class.Fixed {
			mark(s.named, s.problem.RoomsIn(pin.Room)...)
		}
		for _, need := range class.ExtraRooms {
			mark(s.named, need.Rooms...)
		}
	}
	for _, room := range s.problem.Rooms {
		mark(s.named, room.PartOf...)
		s.divided = s.divided || len(room.PartOf) > 0
		for _, need := range room.ExtraRooms {
			mark(s.named, need.Rooms...)
		}
	}
	for _, rule := range s.problem.Rules {
		mark(s.named, rule.Rooms...)
		for _, target := range rule.For {
			if target.Kind == problem.ForRoom {
				mark(s.named, target.Name)
			}
		}
	}
}

// size fits the stride, and the generations of a search, to the problem.
func (s *roomSearch) size() {
	meetings, taught, week := 0, 0, 0
	for _, day := range s.problem.Week {
		week += len(day.Periods)
	}
	for _, class := range s.problem.Classes {
		for _, length := range class.Meetings {
			meetings, taught = meetings+1, taught+length
		}
	}
	s.least = (taught + week - 1) / week
	s.widestStride = max(1, (len(s.names)-s.least+mostStrides-1)/mostStrides)
	s.stride = s.widestStride
	if s.options.Time == 0 && s.options.Generations == 0 {
		s.options.Generations = min(stepGenerations, max(probeGenerations, stepGenerations*facultyMeetings/meetings))
	}
}

// with is the problem with only some rooms. It closes any other that it cannot drop.
func (s *roomSearch) with(rooms []string) *problem.Problem {
	p, kept := *s.problem, map[string]bool{}
	for _, name := range rooms {
		kept[name] = true
	}
	p.Rooms = nil
	for i, room := range s.problem.Rooms {
		if !kept[room.Name] && !s.divided {
			room.Available, room.Unavailable = nil, problem.Times{{}}
		} else if !kept[room.Name] && (s.named[room.Name] || i == 0 && len(rooms) == 0) {
			// The column would close its parts too.
			target := problem.Target{Kind: problem.ForRoom, Name: room.Name}
			p.Rules = append(slices.Clip(p.Rules), rules.Closing(target, problem.Span{}, ""))
		}
		if kept[room.Name] || s.named[room.Name] || i == 0 && len(rooms) == 0 {
			p.Rooms = append(p.Rooms, room)
		}
	}
	return &p
}

// attempt proves or searches in one set of rooms. Patience is the share of the time
// left that it may spend on a first valid timetable, should its own share not do.
func (s *roomSearch) attempt(
	ctx context.Context, rooms []string, from problem.Timetable, patience float64,
) (RoomStep, error) {
	step, p := RoomStep{Count: len(rooms), Rooms: rooms, Verdict: Impossible}, s.with(rooms)
	var err error
	if step.Reasons, err = Prove(ctx, p); err != nil || len(step.Reasons) > 0 {
		return step, err
	}
	if ctx.Err() != nil && from != nil {
		return step, ctx.Err()
	}
	const closing = 3 // searches allowed for, near the fewest rooms, beyond the strides
	share := 1 / float64(max(len(rooms)-s.least, 0)/s.widestStride+closing)
	result, err := searchFor(ctx, share, p, s.options, from)
	if err == nil && result.Hard > 0 && ctx.Err() == nil && s.persists(patience) {
		result, err = s.persist(ctx, patience, share, p, result.Timetable)
	}
	if err != nil {
		return step, err
	}
	step.Verdict, step.Score, step.Timetable = Unsolved, &result.Score, result.Timetable
	if result.Hard == 0 {
		step.Verdict, step.Optimal = Possible, result.Stop == ga.StopOptimal
	}
	return step, nil
}

// persists is true where the budget allows a second search: with a limit in time,
// or for the first step, without which there is no study.
func (s *roomSearch) persists(patience float64) bool {
	return s.given.Generations == 0 && (patience == 1 || patience > 0 && s.given.Time > 0)
}

// persist searches under the hard rules alone, which ends at the first valid
// timetable, and then lowers the cost of what it has.
func (s *roomSearch) persist(
	ctx context.Context, patience, share float64, p *problem.Problem, from problem.Timetable,
) (*ga.Result, error) {
	valid, err := searchFor(ctx, patience, hardOnly(p), s.given.forSearch(), from)
	if err != nil {
		return nil, err
	}
	if valid.Hard == 0 && ctx.Err() == nil {
		if better, err := searchFor(ctx, share, p, s.options, valid.Timetable); err != nil || better.Hard == 0 {
			return better, err
		}
	}
	report, err := fitness.Check(p, valid.Timetable)
	return &ga.Result{Report: report, Timetable: valid.Timetable}, err
}

// searchFor runs a search within a share of the time left, and from a timetable if one is given.
func searchFor(
	ctx context.Context, share float64, p *problem.Problem, options ga.Options, from problem.Timetable,
) (*ga.Result, error) {
	ctx, cancel := reserve.Share(ctx, share)
	defer cancel()
	if from != nil {
		options.From, options.ChangeCost = from, new(0)
	}
	return ga.Run(ctx, p, options)
}
