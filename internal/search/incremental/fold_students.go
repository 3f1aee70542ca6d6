package incremental

import (
	"maps"
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// studentFolder gathers the students' tables. It runs once the meetings are the
// problem's own, since who teaches a class is nothing to its students.
type studentFolder struct {
	*Model
	dayTableOf map[string]int
	spreadOf   map[spreadKey][]index.ProfileID
	tallyFor   []TallyID // by profile, for those with sections to choose
}

type spreadKey struct {
	reach  int
	weight Cost
	trades bool
}

func (m *Model) foldStudents() {
	ix := m.Index
	if len(ix.Profiles)+len(m.aparts) == 0 {
		return
	}
	m.students = &students{seats: seats{tallyOf: make([]TallyID, len(ix.Requests))}}
	f := studentFolder{m, map[string]int{}, map[spreadKey][]index.ProfileID{}, make([]TallyID, len(ix.Profiles))}
	rulesOf := make([][]*index.StudentRule, len(ix.Profiles))
	for i := range ix.StudentRules {
		for _, p := range ix.StudentRules[i].Profiles {
			if !ix.StudentRules[i].Joint {
				rulesOf[p] = append(rulesOf[p], &ix.StudentRules[i])
			}
		}
	}
	for p := range ix.Profiles {
		f.foldProfile(index.ProfileID(p), rulesOf[p])
	}
	for i := range ix.StudentRules {
		if rule := &ix.StudentRules[i]; rule.Joint {
			f.addStudentTerm(rule, rule.Profiles)
		}
	}
	for _, key := range slices.SortedFunc(maps.Keys(f.spreadOf), compareSpreads) {
		m.students.spreads = append(m.students.spreads, m.newSpread(key.reach, key.weight, f.spreadOf[key], key.trades))
	}
	f.foldAparts()
	f.foldHeadCounts()
	f.foldDense()
}

func compareSpreads(a, b spreadKey) int {
	numbers := func(k spreadKey) []Cost { return []Cost{Cost(k.reach), k.weight, Cost(ofOne(k.trades))} }
	return slices.Compare(numbers(a), numbers(b))
}

// foldProfile sends each rule to the quickest table that can keep it.
func (f *studentFolder) foldProfile(p index.ProfileID, own []*index.StudentRule) {
	ix, profile := f.Index, &f.Index.Profiles[p]
	sameWeeks := !ix.Uses.Weeks || len(ix.KindsOfWeek(ix.Possible(p))) == 1
	isClash := func(r *index.StudentRule) bool {
		return r.Kind == problem.StudentClash || rules.Of(r.Kind).Is(rules.NoOverlap) && len(r.Classes) == 0 && sameWeeks
	}
	strict := slices.ContainsFunc(own, func(r *index.StudentRule) bool { return r.Hard && isClash(r) })
	settled := strict && !profile.Open()
	t, days := tally{dayRow: noDayRow, open: profile.Open()}, dayRow{}
	var others []*index.StudentRule
	for _, rule := range own {
		def, weight := rules.Of(rule.Kind), f.weigh(&rule.Rule)*Cost(len(profile.Names))
		switch {
		case isClash(rule):
			t.clash += weight
		case sameWeeks && len(rule.Classes) == 0 && def.FitsDayTable(&rule.Rule):
			days.rules, days.weights = append(days.rules, &rule.Rule), append(days.weights, weight)
		case sameWeeks && def.Is(rules.Halving) && !profile.Open():
			key := spreadKey{rule.Value, f.weigh(&rule.Rule), strict}
			f.spreadOf[key] = append(f.spreadOf[key], p)
		default:
			others = append(others, rule)
		}
		f.PricesHardRules = f.PricesHardRules || rule.Hard && !(settled && isClash(rule))
	}
	if strict {
		f.students.forbid(f.Model, profile.Classes)
	}
	if len(days.rules) > 0 {
		t.dayRow = f.addDayMasks(&days, f.dayTableOf)
	}
	if settled && t.dayRow != noDayRow {
		f.attach(profile.Classes, func(k *Meeting) { k.dayRows = append(k.dayRows, t.dayRow) })
	} else if !settled && (t.open || t.clash > 0 || t.dayRow != noDayRow) {
		f.tallyFor[p] = f.addTally(t, profile.Classes, p)
	}
	for r := profile.First; r < profile.End; r++ {
		f.students.tallyOf[r] = f.tallyFor[p]
	}
	for _, rule := range others {
		f.addStudentTerm(rule, []index.ProfileID{p})
	}
}

// attach changes every staffing of the classes' meetings. Their lists may have
// been shared until the first change.
func (f *studentFolder) attach(classes []problem.ClassID, change func(*Meeting)) {
	for _, id := range f.meetingsIn(classes) {
		for _, k := range f.staffingsOf(id) {
			if !k.ownLists {
				k.dayRows, k.terms, k.ownLists = slices.Clone(k.dayRows), slices.Clone(k.terms), true
			}
			change(k)
		}
	}
}

func (f *studentFolder) addTally(t tally, classes []problem.ClassID, p index.ProfileID) TallyID {
	st, row := f.students, TallyID(len(f.students.rows))
	if st.sure == nil {
		st.sure = make([][]TallyID, len(f.Index.Classes))
	}
	st.rows, st.profileOf, st.tallyTerms = append(st.rows, t), append(st.profileOf, p), append(st.tallyTerms, nil)
	for _, c := range classes {
		st.sure[c] = append(st.sure[c], row)
	}
	return row
}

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
	ix, def := f.Index, rules.Of(rule.Kind)
	count, sure := def.OnList(), ix.Seen(nil, rule, subject, nil)
	t := f.newTerm(&rule.Rule, ix.Times(rule, subject), sure, func(s *State) int {
		classes := ix.Seen(s.seen.Classes, rule, subject, s.chosen)
		s.seen = rule.Rule
		s.seen.Classes = classes
		return s.countAmong(def, count, &s.seen)
	})
	for _, p := range subject {
		if ix.Profiles[p].Open() {
			f.students.tallyTerms[f.tallyFor[p]] = append(f.students.tallyTerms[f.tallyFor[p]], t)
			f.students.anyTallyTerms = true
		}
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

// manyAparts is the number of soft rules against overlap from which they are kept
// as tallies. So many stand for students, and as terms would be counted by the hundred.
const manyAparts = 64

// talliedAparts lists the rules between classes that are better kept as tallies.
func talliedAparts(ix *index.Index) (aparts []*index.Rule) {
	for i := range ix.Rules {
		if rule := &ix.Rules[i]; isSoftApart(rule) {
			aparts = append(aparts, rule)
		}
	}
	if len(aparts) < manyAparts || ix.Uses.Weeks || ix.Uses.LecturerChoices {
		return nil
	}
	return aparts
}

func isSoftApart(rule *index.Rule) bool {
	return !rule.Hard && rule.Scope == problem.Between && rules.Of(rule.Kind).Is(rules.NoOverlap)
}

func (f *studentFolder) foldAparts() {
	rowOf := map[string]TallyID{}
	for _, rule := range f.aparts {
		key := keyOf(slices.Sorted(slices.Values(rule.Classes)))
		if _, seen := rowOf[key]; !seen {
			rowOf[key] = f.addTally(tally{dayRow: noDayRow}, rule.Classes, -1)
		}
		f.students.rows[rowOf[key]].clash += f.weigh(rule)
	}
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
