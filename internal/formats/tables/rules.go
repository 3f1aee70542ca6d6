package tables

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/problem"
)

func (r *reader) readRules() {
	t := r.table(rulesTable)
	if len(t.records) > limit.Rules {
		r.fail(t.place(), "%d rules are over the limit of %d", len(t.records), limit.Rules)
		return
	}
	catalogue := map[string]problem.Entry{}
	for _, entry := range problem.Catalogue() {
		catalogue[cell.Key(string(entry.Kind))] = entry
	}
	classes := r.classTargets(t)
	for _, rec := range t.records {
		rule := problem.Rule{
			For:      r.targets(rec, classes),
			When:     r.times(rec, colWhen),
			Weight:   r.weight(rec),
			Priority: r.priority(rec),
			Label:    freeText(rec, colLabel),
		}
		if entry, ok := catalogue[cell.Key(rec.text(colRule))]; ok {
			rule.Kind = entry.Kind
			r.value(rec, entry, &rule)
			r.when(rec, entry, &rule)
		} else {
			r.unknownRule(rec)
		}
		r.problem.Rules = append(r.problem.Rules, rule)
	}
	r.origins[rulesTable] = t.records
}

func ruleNames() []string {
	var kinds []string
	for _, entry := range problem.Catalogue() {
		kinds = append(kinds, string(entry.Kind))
	}
	return kinds
}

func (r *reader) unknownRule(rec record) {
	hint := r.hint(rec.text(colRule), slices.Values(ruleNames()))
	if hint == "" {
		hint = "; the rules are " + strings.Join(ruleNames(), ", ")
	}
	r.fail(rec.where(colRule), "no rule %q%s", rec.text(colRule), hint)
}

func (r *reader) value(rec record, entry problem.Entry, rule *problem.Rule) {
	switch {
	case entry.Rooms != problem.Unused:
		rule.Rooms = r.rooms(rec, colValue)
	case entry.Value == problem.Unused && rec.filled(colValue):
		r.warn(rec.where(colValue), "%q takes no value, so %q is ignored; a cost belongs in the column weight", entry.Kind, rec.text(colValue))
	case entry.Value == problem.Required && !rec.filled(colValue) && rule.Weight != problem.Off:
		r.fail(rec.where(colValue), "%q needs a value; write a number such as 2", entry.Kind)
	default:
		rule.Value, _ = r.number(rec, colValue)
	}
}

func (r *reader) when(rec record, entry problem.Entry, rule *problem.Rule) {
	switch {
	case entry.When == problem.Unused && len(rule.When) > 0:
		r.warn(rec.where(colWhen), "%q takes no times, so %q is ignored and the rule holds all week", entry.Kind, rec.text(colWhen))
		rule.When = nil
	case entry.When == problem.Required && !rec.filled(colWhen) && rule.Weight != problem.Off:
		r.warn(rec.where(colWhen), "%q has no times, so it sets no limit; write some, such as Fri 11:30-13:10", entry.Kind)
		rule.Weight = problem.Off
	}
}

func (r *reader) weight(rec record) problem.Weight {
	switch cell.Fold(rec.text(colWeight)) {
	case "":
		return 0
	case "hard", "keras", "wajib", "mutlak", "tegar":
		return problem.Hard
	case "off", "mati", "nonaktif", "tidak aktif":
		return problem.Off
	}
	cost, err := cell.Number(rec.stored(colWeight))
	switch {
	case err != nil:
		r.fail(rec.where(colWeight), "%q is not hard, off, or a whole cost up to %d; for fractions, multiply all weights until they are whole",
			rec.stored(colWeight), limit.Weight)
	case cost == 0:
		return problem.Off
	}
	return problem.Weight(cost)
}

func (r *reader) priority(rec record) int {
	priority, given := r.number(rec, colPriority)
	if given && priority == 0 {
		r.fail(rec.where(colPriority), `"0" is not a priority; 1 is the highest`)
	}
	return priority
}
