package report

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
)

// table is a list that the text, the workbook and the page all show.
type table struct {
	Title   string
	Columns []column
	Rows    [][]string
}

type column struct {
	Name   string
	Number bool
}

// fact is one figure with its name.
type fact struct{ Name, Value string }

func (e *edition) scoreFacts() []fact {
	return []fact{
		{e.Say("Hard violations"), strconv.Itoa(e.Report.Hard)},
		{e.Say("Soft cost"), costs(e.soft())},
		{"KFO", strconv.Itoa(e.Report.KFO())},
		{"KFK", strconv.Itoa(e.kfk())},
	}
}

func (e *edition) runFacts() []fact {
	r := e.Run
	if r == nil {
		return nil
	}
	facts := []fact{{e.Say("Method"), r.Method}}
	if r.Generations > 0 {
		facts = append(facts, fact{e.Say("Generations"), strconv.Itoa(r.Generations)})
	}
	stop, ok := e.Lookup("stop " + string(r.Stop))
	if !ok {
		stop = string(r.Stop)
	}
	facts = append(facts, fact{e.Say("Seconds"), fmt.Sprintf("%.2f", r.Elapsed.Seconds())},
		fact{e.Say("Seed"), strconv.FormatUint(r.Seed, 10)}, fact{e.Say("Stop"), stop})
	if r.Bound != nil {
		facts = append(facts, fact{e.Say("Lower bound"), costs(r.Bound.Soft)})
	}
	return where(facts, func(f fact) bool { return f.Value != "" })
}

func (e *edition) ruleTable() table {
	type rule struct{ name, weight string }
	var order []rule
	counts, totals := map[rule]int{}, map[rule]int{}
	for _, v := range ranked(e.Report.Violations) {
		r := rule{e.catalogueName(v), e.weight(v)}
		if _, seen := counts[r]; !seen {
			order = append(order, r)
		}
		counts[r] += v.Count
		totals[r] += v.Cost
	}
	return table{
		e.Say("Summary by rule"),
		[]column{{Name: e.Say("Rule")}, {Name: e.Say("Weight")}, {e.Say("Violations"), true}, {e.Say("Cost"), true}},
		each(order, func(r rule) []string {
			return []string{r.name, r.weight, strconv.Itoa(counts[r]), strconv.Itoa(totals[r])}
		}),
	}
}

func (e *edition) violationTable() table {
	return table{
		e.Say("Violations"),
		[]column{{Name: e.Say("Rule")}, {Name: e.Say("Weight")}, {e.Say("Cost"), true}, {Name: e.Say("What is wrong")}},
		each(ranked(e.Report.Violations), func(v fitness.Violation) []string {
			return []string{e.ruleName(v.Rule, v.Label), e.weight(v), strconv.Itoa(v.Cost), e.plainWords(v)}
		}),
	}
}

func (e *edition) unplacedTable() table {
	return table{
		e.Say("Meetings left out"),
		[]column{{Name: e.Say("Class")}, {Name: e.Say("Lecturers")}, {Name: e.Say("Groups")}},
		each(e.unplaced(), func(m *entry) []string {
			return []string{m.fullName(), join(e.teachers(m)), join(m.class.Groups)}
		}),
	}
}

func (e *edition) changeTable() table {
	return table{
		e.Say("Changes"),
		[]column{{Name: e.Say("Class")}, {Name: e.Say("Before")}, {Name: e.Say("Now")}, {Name: e.Say("Who is affected")}},
		each(e.Changes, func(c advice.Change) []string {
			now := e.place(c.To)
			if c.Kind == advice.Removed {
				now = e.Say("no longer held")
			}
			return []string{className(c.To.ClassKey), e.place(c.From), now, join(slices.Concat(c.Lecturers, c.Groups))}
		}),
	}
}

func (e *edition) freeTable() table {
	t := table{Title: e.Say("Free periods"), Columns: []column{{Name: e.Say("Room")}}}
	for _, day := range e.Problem.Week {
		t.Columns = append(t.Columns, column{e.Day(day.Name), true})
	}
	rows := map[string][]string{}
	for _, free := range e.freeSlots() {
		if rows[free.Room] == nil {
			rows[free.Room] = append([]string{free.Room}, slices.Repeat([]string{"0"}, len(e.Problem.Week))...)
			t.Rows = append(t.Rows, rows[free.Room])
		}
		if d, ok := e.ix.DayID(free.Day); ok {
			rows[free.Room][1+d] = strconv.Itoa(free.Periods)
		}
	}
	return t
}
