package rules

import (
	"iter"
	"math/bits"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// ListCount counts the violations among meetings in order of time.
type ListCount func(v *View, r *index.Rule, list []Held) int

// Day is all that a rule on one day may read. The masks have a bit for each period.
type Day struct {
	Busy  uint64
	When  uint64 // the rule's times
	Links uint64 // bit i: periods i and i+1 are neighbours
	Value int
}

// DayFor is a day as a rule sees it.
func DayFor(ix *index.Index, r *index.Rule, day int, busy uint64) Day {
	return Day{Busy: busy, When: r.When[day], Links: ix.Days[day].Links, Value: r.Value}
}

// within counts the periods that lie in the rule's times.
func (d Day) within(periods uint64) int { return bits.OnesCount64(periods & d.When) }

// ByDay reports whether a rule's violations are counted and reported day by day.
func (d *Definition) ByDay() bool { return d.Is(Daily) || d.Day != nil && d.Week == nil }

// FitsDayTable reports whether a sum of Day over the week gives the rule's count.
func (d *Definition) FitsDayTable(r *index.Rule) bool {
	return d.Day != nil && (d.Week == nil || r.Value == 0)
}

// OnList is the count as one over a whole week's meetings. It is nil for a rule
// on one meeting or on a pair of classes.
func (d *Definition) OnList() ListCount {
	switch {
	case d.Week != nil:
		return func(v *View, r *index.Rule, list []Held) int { return d.Week(r, v.Busy(list)) }
	case d.Day != nil:
		return eachDay(func(v *View, r *index.Rule, list []Held) int {
			var busy uint64
			for _, h := range list {
				busy |= v.Mask(h)
			}
			return d.Day(DayFor(v.Index, r, v.DayOf(list[0]), busy))
		})
	case d.DaysMet != nil:
		days := eachDay(func(*View, *index.Rule, []Held) int { return 1 })
		return func(v *View, r *index.Rule, list []Held) int { return d.DaysMet(r, days(v, r, list)) }
	case d.Is(Daily):
		return eachDay(d.List)
	}
	return d.List
}

func eachDay(count ListCount) ListCount {
	return func(v *View, r *index.Rule, list []Held) (sum int) {
		for len(list) > 0 {
			var day []Held
			day, list = v.CutDay(list)
			sum += max(0, count(v, r, day))
		}
		return sum
	}
}

// OnMasks is the count from each day's busy periods, and false where they do not decide it.
func (d *Definition) OnMasks(ix *index.Index, r *index.Rule, week []uint64) (count int, decided bool) {
	if d.Week != nil {
		return d.Week(r, week), true
	}
	for day, busy := range week {
		if busy != 0 && d.Day != nil {
			count += max(0, d.Day(DayFor(ix, r, day, busy)))
		}
	}
	return count, d.Day != nil
}

// Pairs yields the classes that Pair compares: the one ahead, then the other.
func (d *Definition) Pairs(r *index.Rule) iter.Seq2[problem.ClassID, problem.ClassID] {
	return func(yield func(problem.ClassID, problem.ClassID) bool) {
		for i := 1; i < len(r.Classes); i++ {
			if !yield(r.Classes[(i-1)*oneIf(!d.Is(WithFirst))], r.Classes[i]) {
				return
			}
		}
	}
}

// OnPair is Pair, which is spared a class with nothing placed.
func (d *Definition) OnPair(v *View, r *index.Rule, ahead, class []Held) int {
	if len(ahead) == 0 || len(class) == 0 {
		return 0
	}
	return d.Pair(v, r, ahead, class)
}

// At is the count of a rule that is OnMeeting.
func (d *Definition) At(ix *index.Index, r *index.Rule, c problem.ClassID, at index.Place, length int) int {
	if d.Start != nil {
		return d.Start(r, ix.Periods[at.Start], length)
	}
	if len(at.With.Rooms()) > 0 && d.Suite != nil {
		return d.Suite(ix, r, c, at)
	}
	count := d.Room(ix, r, c, at.Room)
	seating, _ := ix.Split(c, at)
	for _, room := range seating {
		count += d.Room(ix, r, c, room)
	}
	return count
}
