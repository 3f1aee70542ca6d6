package advice

import (
	"cmp"
	"context"
	"fmt"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/problem"
)

// RoomStudy is the best cost as rooms are taken away.
type RoomStudy struct {
	// Steps starts with all the rooms and has one fewer each time. Only the last
	// can be other than Possible.
	Steps        []RoomStep `json:"steps"`
	Fewest       int        `json:"fewest"`        // rooms of the last Possible step; -1 if there is none
	FewestProved bool       `json:"fewest_proved"` // no set of fewer rooms can work
	Interrupted  bool       `json:"interrupted"`   // by the context or the time limit
	Message      string     `json:"message"`
}

// RoomStep is the outcome with one set of rooms.
type RoomStep struct {
	Count   int      `json:"count"`
	Rooms   []string `json:"rooms"`
	Removed string   `json:"removed,omitempty"` // since the step before
	Verdict Verdict  `json:"verdict"`

	// The best timetable found and its score; there is none when Impossible.
	*fitness.Score
	Timetable problem.Timetable `json:"-"`
	Optimal   bool              `json:"optimal"` // proved: none scores better in these rooms

	Reasons []Reason `json:"reasons"` // when Impossible
	Message string   `json:"message"`
}

// RoomsOptions tunes Rooms.
type RoomsOptions struct {
	SearchOptions
	Generations int            // of each search; 0 suits the problem's size, or shares out Time
	Observer    func(RoomStep) // sees each step as it ends; a later one may still improve on it
}

// Rooms takes rooms away one at a time, the least used first, until no timetable
// is found. It passes over a room whose loss is proved fatal while another can
// go. A room that classes or rules name is closed for the week, and they stand.
//
// Where many rooms can go, one search takes several away, and its timetable stands
// for each of those steps.
//
// It plans to end by the context's deadline. When the context ends first it
// returns the steps so far, with no error.
func Rooms(ctx context.Context, p *problem.Problem, options RoomsOptions) (*RoomStudy, error) {
	s, err := newRoomSearch(p, options)
	if err != nil {
		return nil, err
	}
	ctx, cancel := options.context(ctx, p)
	defer cancel()
	study := &RoomStudy{Steps: []RoomStep{}, Fewest: -1}
	first, err := s.attempt(ctx, s.names, nil, 1)
	for steps := []RoomStep{first}; err == nil; {
		last := steps[len(steps)-1]
		if last.Verdict == Unsolved && ctx.Err() != nil {
			break
		}
		for _, step := range steps {
			if study.add(step); options.Observer != nil {
				options.Observer(study.Steps[len(study.Steps)-1])
			}
		}
		if last.Verdict != Possible || last.Count == 0 {
			break
		}
		steps, err = s.next(ctx, last)
	}
	if err != nil && ctx.Err() == nil {
		return nil, err
	}
	study.FewestProved = study.Fewest == 0 || study.Fewest > 0 && s.tooFew(ctx, study.Fewest-1)
	study.Interrupted = ctx.Err() != nil
	study.Message = study.describe()
	if options.Time > 0 && options.Generations == 0 && !study.Interrupted && study.Fewest >= 0 {
		return study, s.spendTheRest(ctx, study)
	}
	return study, nil
}

// spendTheRest lowers the cost with the fewest rooms, which bounds every step's.
func (s *roomSearch) spendTheRest(ctx context.Context, study *RoomStudy) error {
	steps := study.Steps[:len(s.names)-study.Fewest+1]
	last := &steps[len(steps)-1]
	if last.Optimal {
		return nil
	}
	result, err := searchFor(ctx, 1, s.with(last.Rooms), s.options, last.Timetable)
	if err == nil {
		last.Optimal = result.Stop == ga.StopOptimal
		handBack(steps, &result.Score, result.Timetable)
		last.Message = last.describe()
	}
	return err
}

func (study *RoomStudy) add(step RoomStep) {
	step.Message = step.describe()
	if step.Verdict == Possible {
		study.Fewest = step.Count
		handBack(study.Steps, step.Score, step.Timetable)
	}
	study.Steps = append(study.Steps, step)
}

// handBack gives a timetable to each step with at least its rooms that has a worse one.
func handBack(steps []RoomStep, score *fitness.Score, timetable problem.Timetable) {
	for i := range steps {
		if step := &steps[i]; score.Compare(*step.Score) < 0 {
			step.Score, step.Timetable = score, timetable
			step.Message = step.describe()
		}
	}
}

func (step RoomStep) describe() string {
	text := phrase.Count(step.Count, "room")
	if step.Removed != "" {
		text += ", without " + step.Removed
	}
	switch {
	case step.Verdict == Impossible:
		return text + ": impossible (proved)"
	case step.Verdict == Unsolved:
		return fmt.Sprintf("%s: no timetable found (not proved); the best has %s",
			text, phrase.Count(step.Hard, "hard violation"))
	case step.Optimal:
		return fmt.Sprintf("%s: cost %s (proved best)", text, phrase.List(step.Soft))
	}
	return fmt.Sprintf("%s: cost %s (best found)", text, phrase.List(step.Soft))
}

func (study *RoomStudy) describe() string {
	switch {
	case len(study.Steps) == 0:
		return "The study was cut short before its first timetable"
	case study.Steps[0].Verdict == Impossible:
		return "The problem is impossible even with all its rooms"
	case study.Fewest < 0:
		return "No timetable was found even with all the rooms, which is not a proof that there is none"
	}
	last := study.Steps[study.Steps[0].Count-study.Fewest]
	text := fmt.Sprintf("The fewest rooms found to work are %d (%s)",
		study.Fewest, cmp.Or(phrase.List(last.Rooms), "none"))
	switch {
	case study.FewestProved:
		return text + "; no fewer can work, which is proved"
	case study.Interrupted:
		return text + "; the study was cut short, so fewer may work"
	}
	return text + "; it is not proved that no other choice of fewer would work"
}
