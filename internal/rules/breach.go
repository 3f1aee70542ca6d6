package rules

import (
	"fmt"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Breach is violations of one rule at one spot, to be put into words.
type Breach struct {
	*View
	Rule     *index.Rule
	Count    int
	Meetings []Held
	Time     problem.Span
}

// count gives "2 meetings" for a count of 2.
func (b Breach) count(noun string) string { return phrase.Count(b.Count, noun) }

// value gives "2 days" for a rule whose value is 2.
func (b Breach) value(noun string) string { return phrase.Count(b.Rule.Value, noun) }

// over gives "5 periods<detail>, over the limit of 3".
func (b Breach) over(noun, detail string) string {
	return fmt.Sprintf("%s%s, over the limit of %d", phrase.Count(b.Rule.Value+b.Count, noun), detail, b.Rule.Value)
}

// short gives "1 day<detail>, short of 3".
func (b Breach) short(noun, detail string) string {
	return fmt.Sprintf("%s%s, short of %d", phrase.Count(b.Rule.Value-b.Count, noun), detail, b.Rule.Value)
}

func (b Breach) times() string { return phrase.Few(b.Rule.Source.When) }

// within names the rule's times, if it has any.
func (b Breach) within() string {
	if len(b.Rule.Source.When) == 0 {
		return ""
	}
	return " within " + b.times()
}

func says(words string) func(Breach) string { return func(Breach) string { return words } }
