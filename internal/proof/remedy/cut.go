package remedy

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/problem"
)

// cuts teaches less. It gives a bare number of periods where it does not matter
// which go, and otherwise names them.
func (t *trial) cuts() []Remedy {
	if excess := t.Needed - t.Available; t.Unit == 1 {
		reversed := slices.Clone(t.Classes)
		slices.Reverse(reversed)
		first, last := Remedy{cut: t.cutFrom(t.Classes, excess)}, Remedy{cut: t.cutFrom(reversed, excess)}
		if t.cures(first) && t.cures(last) {
			last.Text = t.take(excess)
			return []Remedy{last}
		}
	}
	r := Remedy{cut: map[problem.ClassID]int{}}
	for reason := &t.Proof; reason != nil; reason = t.after(r).stands {
		t.cutMeetings(r.cut, reason)
	}
	var total int
	var parts []string
	for _, c := range slices.Sorted(maps.Keys(r.cut)) {
		periods := r.cut[c]
		if delete(r.cut, c); len(r.cut) > 0 && t.canTry() && t.cures(r) {
			continue
		}
		r.cut[c], total = periods, total+periods
		if parts = append(parts, t.ix.Classes[c].Key().String()); periods < t.periods(c) {
			parts[len(parts)-1] = fmt.Sprintf("%d of %s", periods, t.ix.Classes[c].Key())
		}
	}
	r.Text = t.take(total) + ", such as " + phrase.And(parts)
	return []Remedy{r}
}

func (t *trial) take(periods int) string {
	amount := phrase.Count(periods, "period") + " of these classes"
	switch who := topic(t.ix, t.Proof); who.Kind {
	case "":
		return "Drop " + amount
	case problem.ForLecturer:
		return "Take " + amount + " from " + who.Name
	default:
		return fmt.Sprintf("Take %s from %s %s", amount, who.Kind, who.Name)
	}
}

// cutFrom takes periods from each class in turn, until there are enough.
func (t *trial) cutFrom(classes []problem.ClassID, periods int) map[problem.ClassID]int {
	cut := map[problem.ClassID]int{}
	for _, c := range classes {
		if periods > 0 {
			cut[c] = min(periods, t.periods(c))
			periods -= cut[c]
		}
	}
	return cut
}

// cutMeetings takes whole meetings, at least one, until the reason's count is met:
// the longest that is not too long, or else the shortest. The classes take turns,
// since a class's meetings often compete for days.
func (t *trial) cutMeetings(cut map[problem.ClassID]int, reason *proof.Proof) {
	excess, unit := max(1, reason.Needed-reason.Available), reason.Unit
	type last struct {
		class  problem.ClassID
		length int
	}
	for first := true; excess > 0; first = false {
		var lasts []last
		for _, c := range slices.Backward(reason.Classes) {
			class := *t.ix.Classes[c].Class
			if shorten(&class, cut[c]); len(class.Meetings) > 0 {
				lasts = append(lasts, last{c, class.Meetings[len(class.Meetings)-1]})
			}
		}
		slices.SortStableFunc(lasts, func(a, b last) int { return cmp.Compare(b.length, a.length) })
		for i, meeting := range lasts {
			if excess > 0 && (unit != 1 || meeting.length <= excess || i == len(lasts)-1) {
				cut[meeting.class] += meeting.length
				excess -= max(1, meeting.length/cmp.Or(unit, meeting.length))
			}
		}
		if lasts == nil || first && len(lasts) == 1 && unit == 1 && excess > 0 {
			for _, meeting := range lasts { // one class alone: no need to go round
				cut[meeting.class] = min(t.periods(meeting.class), cut[meeting.class]+excess)
			}
			return
		}
	}
}

// shorten takes periods from a class's last meetings, in a copy of its lists.
func shorten(class *problem.Class, periods int) {
	n := len(class.Meetings)
	for ; n > 0 && class.Meetings[n-1] <= periods; n-- {
		periods -= class.Meetings[n-1]
	}
	class.Meetings, class.Fixed = class.Meetings[:n:n], class.Fixed[:min(n, len(class.Fixed))]
	if n > 0 && periods > 0 {
		class.Meetings = append(class.Meetings[:n-1:n-1], class.Meetings[n-1]-periods)
	}
}
