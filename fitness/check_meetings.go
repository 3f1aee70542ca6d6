package fitness

import (
	"fmt"
	"math/bits"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// checkMeetings applies a rule that looks at one meeting at a time.
func (w *walker) checkMeetings(rule *index.Rule, held []entry) {
	for _, e := range held {
		if count := w.countMeeting(rule, e); w.charge(rule, count) {
			spot := w.at(e)
			if holder := w.soleHolder(rule); holder != nil {
				spot = concerning(spot, holder)
			}
			w.note(rule, count, spot, w.text(e)+" "+w.meetingFault(rule, e))
		}
	}
}

func (w *walker) countMeeting(rule *index.Rule, e entry) int {
	switch rule.Kind {
	case problem.Capacity:
		if rule.Hard {
			return min(1, w.ix.Unseated(e.class, e.room))
		}
		return w.ix.Unseated(e.class, e.room)
	case problem.SuitableRoom:
		return oneIf(e.room != problem.NoRoom && !w.ix.Suits(e.class, e.room))
	case problem.Avoid:
		return bits.OnesCount64(w.mask(e) & rule.When[w.day(e)])
	case problem.Only:
		return bits.OnesCount64(w.mask(e) &^ rule.When[w.day(e)])
	case problem.Starts:
		return oneIf(!rule.When.Has(w.ix.Periods[e.start]))
	case problem.Early:
		return e.length*w.ix.Periods[e.start].Position + e.length*(e.length-1)/2
	case problem.PreferRooms:
		return oneIf(!rule.Wants(e.room))
	default:
		return 0
	}
}

func oneIf(broken bool) int {
	if broken {
		return 1
	}
	return 0
}

func (w *walker) meetingFault(rule *index.Rule, e entry) string {
	times := list(rule.Source.When)
	switch rule.Kind {
	case problem.Capacity:
		size := w.ix.Classes[e.class].Size
		return fmt.Sprintf("has %s for %s", plural(size-w.ix.Unseated(e.class, e.room), "seat"), plural(size, "student"))
	case problem.SuitableRoom:
		return "is in a room that does not suit it"
	case problem.Avoid, problem.Only:
		return w.timeFault(rule, times)
	case problem.Starts:
		return "does not start within " + times
	case problem.PreferRooms:
		return "is outside its preferred rooms: " + list(rule.Source.Rooms)
	default:
		if position := w.ix.Periods[e.start].Position; position > 0 {
			return "starts " + plural(position, "period") + " into the day"
		}
		return "runs past the day's first period"
	}
}

func (w *walker) timeFault(rule *index.Rule, times string) string {
	if rule.Column == "" {
		if rule.Kind == problem.Avoid {
			return "falls in a time to avoid: " + times
		}
		return "is not within " + times
	}
	who := string(rule.Source.For[0].Kind) + " " + rule.Source.For[0].Name
	if rule.Source.For[0].Kind == problem.ForLecturer {
		who = rule.Source.For[0].Name
	}
	switch rule.Column {
	case "unavailable":
		return fmt.Sprintf("falls when %s is unavailable: %s", who, times)
	case "available":
		return fmt.Sprintf("is outside the times when %s is available: %s", who, times)
	}
	return fmt.Sprintf("is outside the times that %s prefers: %s", who, times)
}

// soleHolder is the lecturer or group that a rule names, if it names nothing else.
func (w *walker) soleHolder(rule *index.Rule) *index.Holder {
	if targets := rule.Source.For; len(targets) == 1 {
		if h, ok := w.ix.HolderID(targets[0].Kind, targets[0].Name); ok {
			return &w.ix.Holders[h]
		}
	}
	return nil
}
