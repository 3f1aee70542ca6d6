package advice

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/problem"
)

const (
	stepGenerations = 400  // the default for a step of a small study
	studyMeetings   = 4000 // rooms × meetings of the largest study that gets as many
	failedSearches  = 3    // at one step, each without another room, before the study ends
)

// studier carries out a study of rooms.
type studier struct {
	problem *problem.Problem
	options ga.Options
	names   []string
	least   int             // rooms that the periods taught would fill
	named   map[string]bool // by a class or a rule
	fatal   map[string]bool // the loss of the room was proved to leave no timetable
}

func newStudier(p *problem.Problem, options RoomsOptions) (*studier, error) {
	s := &studier{problem: p, options: options.forSearch(), names: []string{}, named: map[string]bool{}, fatal: map[string]bool{}}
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

func (s *studier) noteNamedRooms() {
	for _, class := range s.problem.Classes {
		s.name(class.Rooms...)
		for _, pin := range class.Fixed {
			s.name(pin.Room)
		}
	}
	for _, rule := range s.problem.Rules {
		s.name(rule.Rooms...)
		for _, target := range rule.For {
			if target.Kind == problem.ForRoom {
				s.name(target.Name)
			}
		}
	}
}

// size gives each step fewer generations as the steps grow more and larger.
func (s *studier) size() {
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
	if s.options.Time == 0 && s.options.Generations == 0 {
		s.options.Generations = min(stepGenerations, max(probeGenerations, stepGenerations*studyMeetings/(meetings*max(1, len(s.names)))))
	}
}

func (s *studier) name(rooms ...string) {
	for _, room := range rooms {
		s.named[room] = true
	}
}

// with is the problem with only some rooms. It closes any other that it cannot drop.
func (s *studier) with(rooms []string) *problem.Problem {
	p, kept := *s.problem, map[string]bool{}
	for _, name := range rooms {
		kept[name] = true
	}
	p.Rooms = nil
	for i, room := range s.problem.Rooms {
		if !kept[room.Name] {
			room.Available, room.Unavailable = nil, problem.Times{{}}
		}
		if kept[room.Name] || s.named[room.Name] || i == 0 && len(rooms) == 0 {
			p.Rooms = append(p.Rooms, room)
		}
	}
	return &p
}

func (s *studier) attempt(ctx context.Context, rooms []string, from problem.Timetable) (RoomStep, error) {
	step, p := RoomStep{Count: len(rooms), Rooms: rooms, Verdict: Impossible}, s.with(rooms)
	var err error
	if step.Reasons, err = Prove(ctx, p); err != nil || len(step.Reasons) > 0 {
		return step, err
	}
	options := s.options
	if deadline, limited := ctx.Deadline(); limited && options.Time > 0 {
		options.Time = max(time.Millisecond, time.Until(deadline)/time.Duration(max(len(rooms)-s.least, 0)+2))
	}
	if from != nil {
		options.From, options.ChangeCost = from, new(0)
	}
	result, err := ga.Run(ctx, p, options)
	if err != nil {
		return step, err
	}
	step.Verdict, step.Score, step.Timetable = Unsolved, &result.Score, result.Timetable
	if result.Hard == 0 {
		step.Verdict, step.Optimal = Possible, result.Stop == ga.StopOptimal
	}
	return step, nil
}

// next tries the rooms in turn for one that can go. Failing that, it gives the
// first search that failed, or else the first proof.
func (s *studier) next(ctx context.Context, last RoomStep) (RoomStep, error) {
	var best RoomStep
	failures := 0
	for _, name := range s.leastUsedFirst(last) {
		if s.fatal[name] && best.Verdict != "" {
			continue
		}
		step, err := s.attempt(ctx, slices.DeleteFunc(slices.Clone(last.Rooms), func(room string) bool { return room == name }), last.Timetable)
		if step.Removed = name; err != nil || step.Verdict == Possible {
			return step, err
		}
		if best.Verdict == "" || best.Verdict == Impossible && step.Verdict == Unsolved {
			best = step
		}
		if step.Verdict == Impossible {
			s.fatal[name] = true
		} else if failures++; failures == failedSearches {
			break
		}
	}
	return best, nil
}

// leastUsedFirst breaks ties by the smaller room, then the later in the table.
func (s *studier) leastUsedFirst(step RoomStep) []string {
	minutes, seats := map[string]problem.Clock{}, map[string]int{}
	for _, row := range step.Timetable {
		minutes[row.Room] += row.End - row.Start
	}
	for _, room := range s.problem.Rooms {
		seats[room.Name] = cmp.Or(room.Capacity, math.MaxInt)
	}
	order := slices.Clone(step.Rooms)
	slices.Reverse(order)
	slices.SortStableFunc(order, func(a, b string) int {
		return cmp.Or(cmp.Compare(minutes[a], minutes[b]), cmp.Compare(seats[a], seats[b]))
	})
	return order
}
