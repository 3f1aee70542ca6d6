package tables

import (
	"errors"
	"strings"

	"github.com/jadual-go/jadual/problem"
)

// validate reports the problem's own faults at the rows that they came from.
func (r *reader) validate() {
	faults, _ := errors.AsType[problem.Errors](r.problem.Validate())
	for _, fault := range faults {
		t := r.table(fault.Table)
		switch {
		case r.follows(fault):
		case fault.Index < 0 || fault.Index >= len(r.origins[t.name]):
			r.fail(t.place(), "%s", fault.Reason)
		default:
			rec := r.origins[t.name][fault.Index]
			r.fail(rec.where(rec.sourceOf(field(fault.Column))), "%s", fault.Reason)
		}
	}
}

// follows reports whether a fault comes only from a table that could not be read.
func (r *reader) follows(fault problem.Error) bool {
	says := func(prefixes ...string) bool {
		for _, prefix := range prefixes {
			if strings.HasPrefix(fault.Reason, prefix) {
				return true
			}
		}
		return false
	}
	return r.table(fault.Table).broken && fault.Index < 0 ||
		r.table(weekTable).broken && says("no day ", "no period ") ||
		r.table(roomsTable).broken && says("no room ") ||
		r.table(coursesTable).broken && says("no course ", "no class ", "no lecturer ", "no group ", "no tag ")
}

// sourceOf is the column that stands in for one of ours.
func (rec record) sourceOf(f field) field {
	if f != colMeetings || rec.filled(colMeetings) {
		return f
	}
	candidates := []field{colCredits, colTotal, colTheory, colPracticum}
	for _, test := range []func(...field) bool{rec.filled, rec.has} {
		for _, candidate := range candidates {
			if test(candidate) {
				return candidate
			}
		}
	}
	return f
}
