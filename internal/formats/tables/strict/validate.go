package strict

import (
	"errors"
	"strings"

	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// validate reports the problem's own faults at the rows that they came from.
func (r *reader) validate() {
	faults, _ := errors.AsType[problem.Errors](r.problem.Validate())
	for _, fault := range faults {
		name := mapping.Table(fault.Table)
		switch {
		case r.follows(fault):
		case fault.Index < 0 || fault.Index >= len(r.origins[name]):
			r.log.Fail(r.tables.Of(name).Place, "%s", fault.Reason)
		default:
			row := r.origins[name][fault.Index]
			r.log.Fail(row.Where(mapping.Meaning(fault.Column)), "%s", fault.Reason)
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
	return r.tables.Of(mapping.Table(fault.Table)).Broken && fault.Index < 0 ||
		r.tables.Of(mapping.Week).Broken && says("no day ", "no period ") ||
		r.tables.Of(mapping.Enrolments).Broken && says("no student ") ||
		r.tables.Of(mapping.Rooms).Broken && says("no room ") ||
		r.tables.Of(mapping.Courses).Broken && says("no course ", "no class ", "no lecturer ", "no group ", "no tag ")
}
