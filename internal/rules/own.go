package rules

import (
	"fmt"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// own stands for every rule that a program counts itself.
var own = Definition{
	List: func(v *View, r *index.Rule, list []Held) int {
		v.rows = v.rows[:0]
		for _, h := range list {
			v.rows = append(v.rows, v.Row(h))
		}
		return r.Own(v.rows)
	},
	Says: func(b Breach) string {
		if b.Rule.Scope == problem.Between {
			return fmt.Sprintf("the rule %q is broken %s", b.Rule.Kind, phrase.Count(b.Count, "time"))
		}
		return fmt.Sprintf("breaks the rule %q", b.Rule.Kind)
	},
}

// Own reports whether a program counts the rule itself.
func (d *Definition) Own() bool { return d == &own }
