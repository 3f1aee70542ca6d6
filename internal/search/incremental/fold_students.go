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
	screenFor  map[*index.StudentRule]*screening
	tallyFor   []TallyID // by profile, for those with sections to choose
}

// screening is a screen in the making.
type screening struct {
	costs    [][]pairCost
	profiles []index.ProfileID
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
	f := studentFolder{
		Model: m, dayTableOf: map[string]int{}, spreadOf: map[spreadKey][]index.ProfileID{},
		screenFor: map[*index.StudentRule]*screening{}, tallyFor: make([]TallyID, len(ix.Profiles)),
	}
	m.students.behind = make([]screened, len(ix.Classes))
	rulesOf := make([][]*index.StudentRule, len(ix.Profiles))
	for i := range ix.StudentRules {
		rule := &ix.StudentRules[i]
		for j := 0; j < len(rule.Profiles) && !rule.Joint; j++ {
			rulesOf[rule.Profiles[j]] = append(rulesOf[rule.Profiles[j]], rule)
		}
		if costs := m.pairCosts(rule); costs != nil {
			f.screenFor[rule] = &screening{costs: costs}
		}
	}
	for p := range ix.Profiles {
		f.foldProfile(index.ProfileID(p), rulesOf[p])
	}
	for i := range ix.StudentRules {
		if rule := &ix.StudentRules[i]; rule.Joint {
			f.addStudentTerm(rule, rule.Profiles)
		} else if sc := f.screenFor[rule]; sc != nil && sc.profiles != nil {
			m.students.screens = append(m.students.screens, screen{m.newPairTable(sc.profiles, 0), sc.costs})
		}
	}
	for _, key := range slices.SortedFunc(maps.Keys(f.spreadOf), compareSpreads) {
		table := m.newPairTable(f.spreadOf[key], key.reach)
		m.students.spreads = append(m.students.spreads, spread{table, key.weight, key.trades})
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
		rule := rules.Of(r.Kind)
		return rule.Is(rules.OfStudents) || rule.Is(rules.NoOverlap) && len(r.Classes) == 0 && sameWeeks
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
		case sameWeeks && settled && f.screenFor[rule] != nil:
			f.addScreened(rule, p)
		case sameWeeks && len(rule.Classes) == 0 && def.FitsDayTable(&rule.Rule):
			days.rules, days.weights = append(days.rules, &rule.Rule), append(days.weights, weight)
		case sameWeeks && def.Is(rules.Halving) && !profile.Open():
			key := spreadKey{rule.Value, f.weigh(&rule.Rule), strict}
			f.spreadOf[key] = append(f.spreadOf[key], p)
		default:
			others = append(others, rule)
		}
		f.PricesHardRules = f.PricesHardRules || rule.Hard && (!settled || !isClash(rule))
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

// addScreened gives a profile a row or a term for a rule, which estimates pass over.
func (f *studentFolder) addScreened(rule *index.StudentRule, p index.ProfileID) {
	profile, def := &f.Index.Profiles[p], rules.Of(rule.Kind)
	f.screenFor[rule].profiles = append(f.screenFor[rule].profiles, p)
	var own screened
	if def.FitsDayTable(&rule.Rule) {
		row := dayRow{rules: []*index.Rule{&rule.Rule}, weights: []Cost{f.weigh(&rule.Rule) * Cost(len(profile.Names))}}
		own.dayRows = []int32{f.addDayMasks(&row, f.dayTableOf)}
	} else {
		own.terms = []int32{f.newTerm(&rule.Rule, len(profile.Names), nil, f.studentCount(rule, []index.ProfileID{p}))}
	}
	for _, c := range profile.Classes {
		behind := &f.students.behind[c]
		behind.dayRows, behind.terms = append(behind.dayRows, own.dayRows...), append(behind.terms, own.terms...)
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
