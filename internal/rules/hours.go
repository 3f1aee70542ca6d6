package rules

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// OnHours reports whether the rule does nothing but object to some periods, which
// its times name. Those periods then say all that it asks.
func (d *Definition) OnHours() bool {
	return d.Is(PerPeriod) && slices.ContainsFunc(problem.Catalogue(), func(e problem.Entry) bool {
		return e.Kind == d.Kind && e.When == problem.Required
	})
}
