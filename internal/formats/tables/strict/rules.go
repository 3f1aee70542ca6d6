package strict

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

func (r *reader) readRules() {
	t := r.tables.Of(mapping.Rules)
	if len(t.Rows) > limit.Rules {
		r.log.Fail(t.Place, "%d rules are over the limit of %d", len(t.Rows), limit.Rules)
		return
	}
	catalogue := map[string]problem.Entry{}
	for _, entry := range problem.Catalogue() {
		catalogue[cell.Key(string(entry.Kind))] = entry
	}
	classes := r.classTargets(t)
	for _, row := range t.Rows {
		rule := problem.Rule{
			For:      r.targets(row, classes),
			When:     r.times(row, col.When),
			Weight:   r.weight(row),
			Priority: r.priority(row),
			Label:    row.FreeText(col.Label),
		}
		if entry, ok := catalogue[cell.Key(row.Text(col.Rule))]; ok {
			rule.Kind = entry.Kind
			r.value(row, entry, &rule)
			r.when(row, entry, &rule)
		} else {
			r.unknownRule(row)
		}
		r.problem.Rules = append(r.problem.Rules, rule)
	}
}

func (r *reader) unknownRule(row *table.Row) {
	hint := r.log.Hint(row.Text(col.Rule), slices.Values(schema.RuleNames()))
	if hint == "" {
		hint = "; the rules are " + strings.Join(schema.RuleNames(), ", ")
	}
	r.log.Fail(row.Where(col.Rule), "no rule %q%s", row.Text(col.Rule), hint)
}

func (r *reader) value(row *table.Row, entry problem.Entry, rule *problem.Rule) {
	switch {
	case entry.Rooms != problem.Unused:
		rule.Rooms = r.rooms(row, col.Value)
	case entry.Value == problem.Unused && row.Filled(col.Value):
		r.log.Warn(row.Where(col.Value), "%q takes no value, so %q is ignored; a cost belongs in the column weight",
			entry.Kind, row.Text(col.Value))
	case entry.Value == problem.Required && !row.Filled(col.Value) && rule.Weight != problem.Off:
		r.log.Fail(row.Where(col.Value), "%q needs a value; write a number such as 2", entry.Kind)
	default:
		rule.Value, _ = r.log.Number(row, col.Value)
	}
}

func (r *reader) when(row *table.Row, entry problem.Entry, rule *problem.Rule) {
	switch {
	case entry.When == problem.Unused && len(rule.When) > 0:
		r.log.Warn(row.Where(col.When), "%q takes no times, so %q is ignored and the rule holds all week",
			entry.Kind, row.Text(col.When))
		rule.When = nil
	case entry.When == problem.Required && !row.Filled(col.When) && rule.Weight != problem.Off:
		r.log.Warn(row.Where(col.When), "%q has no times, so it sets no limit; write some, such as Fri 11:30-13:10",
			entry.Kind)
		rule.Weight = problem.Off
	}
}

func (r *reader) weight(row *table.Row) problem.Weight {
	switch cell.Fold(row.Text(col.Weight)) {
	case "":
		return 0
	case "hard", "keras", "wajib", "mutlak", "tegar":
		return problem.Hard
	case "off", "mati", "nonaktif", "tidak aktif":
		return problem.Off
	}
	cost, err := cell.Number(row.Stored(col.Weight))
	switch {
	case err != nil:
		r.log.Fail(row.Where(col.Weight),
			"%q is not hard, off, or a whole cost up to %d; for fractions, multiply all weights until they are whole",
			row.Stored(col.Weight), limit.Weight)
	case cost == 0:
		return problem.Off
	}
	return problem.Weight(cost)
}

func (r *reader) priority(row *table.Row) int {
	priority, given := r.log.Number(row, col.Priority)
	if given && priority == 0 {
		r.log.Fail(row.Where(col.Priority), `"0" is not a priority; 1 is the highest`)
	}
	return priority
}
