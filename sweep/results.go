package sweep

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/jadual-go/jadual/fitness"
)

// resolution is that of a run's time, in memory as in a file.
const resolution = time.Microsecond

// Results is some or all of the runs of one sweep.
type Results struct {
	Plan    Plan
	Problem string    // a fingerprint of its data; empty when read from a file with no runs
	Runs    []Outcome // in order of setting and seed
}

// Outcome is how one run ended.
type Outcome struct {
	Trial
	Score       fitness.Score
	Generations int // fewer than the limit when it reached a proved optimum
	Elapsed     time.Duration

	ceiling          int // for KFK
	bestKFO, meanKFO curve
	diversity        curve // empty in a file that has no such column
}

// Merge joins parts of one sweep. A run that comes more than once is kept once
// and listed in repeated. It refuses parts of different sweeps, and repeats
// that disagree.
func Merge(parts ...*Results) (merged *Results, repeated []Trial, err error) {
	for _, part := range parts {
		if part == nil || part.Problem == "" {
			continue
		}
		if merged == nil {
			merged = &Results{Plan: part.Plan, Problem: part.Problem}
		}
		if err := sameSweep(merged.label(), part.label()); err != nil {
			return nil, nil, err
		}
		merged.Runs = append(merged.Runs, part.Runs...)
	}
	if merged == nil {
		return nil, nil, errors.New("there are no runs to merge")
	}
	merged.sort()
	for i := 1; i < len(merged.Runs); i++ {
		if a, b := &merged.Runs[i-1], &merged.Runs[i]; a.Trial == b.Trial {
			if a.Score.Compare(b.Score) != 0 || a.Generations != b.Generations {
				return nil, nil, fmt.Errorf("the run with %v is repeated with another outcome; use one version of jadual for all",
					a.Trial)
			}
			repeated = append(repeated, a.Trial)
		}
	}
	merged.Runs = slices.CompactFunc(merged.Runs, func(a, b Outcome) bool { return a.Trial == b.Trial })
	return merged, slices.Compact(repeated), nil
}

// Missing lists the runs of the whole plan that are not here.
func (r *Results) Missing() []Trial { return r.without(r.Plan.trials(Shard{})) }

func (r *Results) without(trials []Trial) []Trial {
	done := make(map[Trial]bool, len(r.Runs))
	for _, run := range r.Runs {
		done[run.Trial] = true
	}
	return slices.DeleteFunc(trials, func(t Trial) bool { return done[t] })
}

func (r *Results) sort() {
	slices.SortStableFunc(r.Runs, func(a, b Outcome) int { return a.compare(b.Trial) })
}

// bySetting groups the runs, in the plan's order, leaving out settings with none.
func (r *Results) bySetting() [][]Outcome {
	runs := map[Setting][]Outcome{}
	for _, run := range r.Runs {
		runs[run.Setting] = append(runs[run.Setting], run)
	}
	var groups [][]Outcome
	for _, setting := range r.Plan.settings() {
		if group := runs[setting]; len(group) > 0 {
			slices.SortFunc(group, func(a, b Outcome) int { return a.compare(b.Trial) })
			groups = append(groups, group)
		}
	}
	return groups
}
