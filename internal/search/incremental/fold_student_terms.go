package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// newTerm adds a term that is counted anew when one of the classes' meetings moves.
func (f *studentFolder) newTerm(rule *index.Rule, times int, classes []problem.ClassID, count func(*State) int) int32 {
	t := int32(len(f.terms))
	f.addTerm(rule, f.weigh(rule)*Cost(times), nil, count)
	f.attach(classes, func(k *Meeting) { k.terms = append(k.terms, t) })
	return t
}

// addStudentTerm takes any rule on one subject. Where sections are chosen, it
// follows the students' tallies, and so the classes that they are in at the time.
func (f *studentFolder) addStudentTerm(rule *index.StudentRule, subject []index.ProfileID) {
	ix := f.Index
	t := f.newTerm(&rule.Rule, ix.Times(rule, subject), ix.Seen(nil, rule, subject, nil), f.studentCount(rule, subject))
	for _, p := range subject {
		if ix.Profiles[p].Open() {
			f.students.tallyTerms[f.tallyFor[p]] = append(f.students.tallyTerms[f.tallyFor[p]], t)
			f.students.anyTallyTerms = true
		}
	}
}

func (f *studentFolder) studentCount(rule *index.StudentRule, subject []index.ProfileID) func(*State) int {
	def := rules.Of(rule.Kind)
	count := def.OnList()
	return func(s *State) int {
		classes := s.Index.Seen(s.seen.Classes, rule, subject, s.chosen)
		s.seen = rule.Rule
		s.seen.Classes = classes
		return s.countAmong(def, count, &s.seen)
	}
}

// countAmong counts a rule of any shape among its classes.
func (s *State) countAmong(def *rules.Definition, count rules.ListCount, rule *index.Rule) int {
	classes := rule.Classes
	held := func(buffer int, classes ...problem.ClassID) []rules.Held {
		s.among = s.among[:0]
		for _, c := range classes {
			for i := range s.Index.Classes[c].Meetings {
				s.among = append(s.among, s.Index.Classes[c].First+problem.MeetingID(i))
			}
		}
		return s.inTimeOrder(s.among, buffer)
	}
	sum := 0
	switch {
	case def.OnMeeting():
		for _, h := range held(0, classes...) {
			sum += max(0, def.At(s.Index, rule, s.Index.Meetings[h.Ref].Class, h.Place, h.Length()))
		}
	case def.Pair != nil:
		for ahead, class := range def.Pairs(rule) {
			sum += max(0, def.OnPair(&s.view, rule, held(0, ahead), held(1, class)))
		}
	default:
		weeks := def.WeeksFor(s.Index, rule, classes)
		sum = count(&s.view, rule, def.WorstWeek(&s.view, rule, count, weeks, held(0, classes...)))
	}
	return sum
}

// foldHeadCounts prices the seats of the classes whose size the sections decide,
// beyond what the rooms' tables hold for the least that it can be.
func (f *studentFolder) foldHeadCounts() {
	ix := f.Index
	for i := range ix.Rules {
		if rule := &ix.Rules[i]; len(ix.Requests) > 0 && rules.Of(rule.Kind).Is(rules.ReadsSeats) {
			for c := range ix.Covered(rule) {
				if ix.Elastic(c) && len(ix.Problem.Rooms) > 0 {
					f.addHeadCountTerm(rule, c)
				}
			}
		}
	}
}

func (f *studentFolder) addHeadCountTerm(rule *index.Rule, c problem.ClassID) {
	ix, st, def, meetings := f.Index, f.students, rules.Of(rule.Kind), f.Index.MeetingsOf(c)
	if !slices.ContainsFunc(ix.Problem.Rooms, func(room problem.Room) bool { return room.Capacity != 0 }) {
		return
	}
	section, _ := ix.SectionID(ix.Classes[c].Key())
	t := f.newTerm(rule, 1, []problem.ClassID{c}, func(s *State) (count int) {
		s.sized.Classes[c].Size = max(ix.Classes[c].Size, index.Unlimited-s.Vacant(section))
		for _, id := range meetings {
			if at, length := s.places[id], ix.Meetings[id].Length; at.Placed() && rule.CoversAt(c, at) {
				count += def.At(s.sized, rule, c, at, length) - def.At(ix, rule, c, at, length)
			}
		}
		return count
	})
	if st.sectionTerms == nil {
		st.sectionTerms = make([][]int32, len(ix.Sections))
	}
	st.sectionTerms[section] = append(st.sectionTerms[section], t)
}

// mostStudentViolations is mostViolations for a rule on students.
func mostStudentViolations(ix *index.Index, rule *index.StudentRule) (most float64) {
	for _, subject := range rule.Subjects() {
		classes := slices.Clone(rule.Classes)
		for _, p := range subject {
			classes = append(classes, ix.Possible(p)...)
		}
		most += float64(ix.Times(rule, subject)) * mostAmong(ix, &rule.Rule, classes)
	}
	return most
}

// mostAmong bounds a rule's count for one person, or one set, who has some classes.
func mostAmong(ix *index.Index, rule *index.Rule, classes []problem.ClassID) float64 {
	periods := float64(ix.PeriodsOf(classes...))
	if rules.Of(rule.Kind).Is(rules.Halving) {
		return periods * periods / 4 * float64(int(1)<<rule.Value)
	}
	return float64(len(ix.Periods)+(rule.Value+1)*len(ix.Days)) + periods*periods
}
