package incremental

import (
	"encoding/binary"
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

const (
	longestTabledDay = 15      // periods; a longer day's table would not stay in cache
	mostTableEntries = 1 << 21 // bounds the time and memory that folding takes
)

// dayMask is one day of a lecturer or group.
type dayMask struct {
	busy  uint64
	cost  Cost
	table int // an offset into tables, or the complement of a position in formulas
}

// dayTables prices a day from its mask. Days with the same rules share a table.
type dayTables struct {
	emptyDays []dayMask // by row and day
	tables    []Cost
	formulas  [][]weightedDayCount
}

type weightedDayCount struct {
	count  func(rules.Day) int
	day    rules.Day
	weight Cost
}

func (t *dayTables) dayCost(table int, busy uint64) Cost {
	if table >= 0 {
		return t.tables[table+int(busy)]
	}
	return formulaCost(t.formulas[^table], busy)
}

//go:noinline
func formulaCost(formula []weightedDayCount, busy uint64) (cost Cost) {
	for _, part := range formula {
		part.day.Busy = busy
		cost += part.weight * Cost(max(0, part.count(part.day)))
	}
	return cost
}

// dayRow stands for all the lecturers and groups that have the same classes.
type dayRow struct {
	classes []problem.ClassID
	rules   []*index.Rule
	weights []Cost // of each rule, times the holders that it covers
}

// foldDayRows gives a row of day masks to those who have rules on their days.
func (m *Model) foldDayRows() {
	offsets := make([][]int32, len(m.Index.Classes))
	tables := map[string]int{}
	addRow := func(row *dayRow) int32 {
		offset := m.addDayMasks(row, tables)
		for _, c := range row.classes {
			offsets[c] = append(offsets[c], offset)
		}
		return offset
	}
	for _, row := range m.dayRows() {
		if weeks := m.Index.KindsOfWeek(row.classes); len(weeks) > 1 {
			var kinds []int32
			for _, week := range weeks {
				kinds = append(kinds, addRow(&dayRow{classes: m.Index.MeetingIn(week, row.classes)}))
			}
			m.addWorstWeekTerms(row, kinds)
			continue
		}
		row, fillable := m.splitFillable(row)
		offset := addRow(row)
		m.addFillableTerm(fillable, offset, tables)
		for i, rule := range row.rules {
			m.PricesHardRules = m.PricesHardRules || rule.Hard
			m.addHolderTerm(rule, row.weights[i], row.classes, offset)
		}
	}
	for id := range m.Meetings {
		m.Meetings[id].dayRows = offsets[m.Meetings[id].Class]
	}
}

// addDayMasks gives the offset of a new row of masks.
func (m *Model) addDayMasks(row *dayRow, tables map[string]int) int32 {
	offset := int32(len(m.emptyDays))
	for d := range m.Index.Days {
		table := m.dayTable(row, d, tables)
		m.emptyDays = append(m.emptyDays, dayMask{cost: m.dayCost(table, 0), table: table})
	}
	return offset
}

// addWorstWeekTerms takes the rules of those whose weeks differ. Each kind of week
// has a row of masks that costs nothing itself, and each rule counts the worst of them.
func (m *Model) addWorstWeekTerms(row *dayRow, kinds []int32) {
	meetings := m.meetingsIn(row.classes)
	for i, rule := range row.rules {
		switch def := rules.Of(rule.Kind); {
		case def.Week != nil:
			m.addTerm(rule, row.weights[i], meetings, func(s *State) int {
				worst, met := 0, false
				for _, kind := range kinds {
					if week := s.weekOf(kind); slices.Max(week) != 0 {
						worst, met = max(worst, def.Week(rule, week)), true
					}
				}
				if s.effort += len(kinds); !met {
					return def.Week(rule, s.week)
				}
				return worst
			})
		case def.Day != nil:
			m.addTerm(rule, row.weights[i], meetings, func(s *State) (sum int) {
				for d := range s.Index.Days {
					worst, day := 0, rules.DayFor(s.Index, rule, d, 0)
					for _, kind := range kinds {
						if busy := s.dayMasks[int(kind)+d].busy; busy != 0 && busy != day.Busy {
							day.Busy = busy
							worst = max(worst, def.Day(day))
						}
					}
					sum += worst
				}
				s.effort += 2 * len(kinds)
				return sum
			})
		default:
			m.addSetTerm(rule, row.weights[i], row.classes)
		}
	}
}

func (m *Model) dayRows() []*dayRow {
	var rows []*dayRow
	byClasses, byHolder := map[string]*dayRow{}, make([]*dayRow, len(m.Index.Holders))
	for i := range m.Index.Rules {
		rule := &m.Index.Rules[i]
		for _, h := range rule.Holders {
			if byHolder[h] == nil {
				classes := m.Index.Holders[h].Classes
				key := keyOf(classes)
				if byClasses[key] == nil {
					byClasses[key] = &dayRow{classes: classes}
					rows = append(rows, byClasses[key])
				}
				byHolder[h] = byClasses[key]
			}
			row := byHolder[h]
			if n := len(row.rules); n == 0 || row.rules[n-1] != rule {
				row.rules, row.weights = append(row.rules, rule), append(row.weights, 0)
			}
			row.weights[len(row.rules)-1] += m.weigh(rule)
		}
	}
	return rows
}

// dayTable finds or builds the table for one day of a row.
func (m *Model) dayTable(row *dayRow, d int, known map[string]int) int {
	day := m.Index.Days[d]
	var formula []weightedDayCount
	key := binary.AppendUvarint([]byte{byte(day.Count)}, day.Links)
	for i, rule := range row.rules {
		if def := rules.Of(rule.Kind); def.FitsDayTable(rule) {
			formula = append(formula, weightedDayCount{def.Day, rules.DayFor(m.Index, rule, d, 0), row.weights[i]})
			key = append(key, rule.Kind...)
			for _, n := range []uint64{uint64(rule.Value), rule.When[d], uint64(row.weights[i])} {
				key = binary.LittleEndian.AppendUint64(key, n)
			}
		}
	}
	table, built := known[string(key)]
	if !built {
		table = m.addTable(formula, day.Count)
		known[string(key)] = table
	}
	return table
}

func (t *dayTables) addTable(formula []weightedDayCount, periods int) int {
	if periods > longestTabledDay || len(t.tables) > mostTableEntries {
		t.formulas = append(t.formulas, formula)
		return ^(len(t.formulas) - 1)
	}
	offset := len(t.tables)
	t.tables = slices.Grow(t.tables, 1<<periods)
	for busy := range uint64(1) << periods {
		t.tables = append(t.tables, formulaCost(formula, busy))
	}
	return offset
}
