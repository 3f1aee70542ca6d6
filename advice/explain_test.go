package advice_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/problem"
)

func TestExplainListsTheTightest(t *testing.T) {
	p := available(term(2, 4, 2, class("A", "Ann G", 3), class("B", "Bob G", 1)), "Ann", days(mon))
	p.Classes[0].Rooms = []string{"R2"}
	e, err := advice.Explain(t.Context(), p, advice.SearchOptions{})
	require.NoError(t, err)
	assert.Equal(t, advice.Possible, e.Verdict)
	assert.Empty(t, e.Reasons)
	var lines []string
	for _, load := range e.Tightest {
		lines = append(lines, load.Message)
	}
	assert.Equal(t, []string{
		"lecturer Ann: 3 of 4 periods (75%)", "lecturer Bob: 1 of 8 periods (12%)", "group G: 4 of 8 periods (50%)",
		"room R2: 3 of 4 periods (75%)", "rooms R1, R2: 4 of 16 periods (25%)",
	}, lines)
}

// ring has five classes that each clash with the next, and two periods for them.
// No three all clash, so counting cannot show that they do not fit.
func ring() *problem.Problem {
	p := term(2, 2, 5)
	for i := range 5 {
		c := class(fmt.Sprint("Ring", i), fmt.Sprintf("L%d L%d", i, (i+1)%5), 1)
		c.Tags = []string{"ring"}
		p.Classes = append(p.Classes, c, class(fmt.Sprint("Other", i), fmt.Sprint("L", i), 1))
	}
	onMonday := only(days(mon))
	onMonday.For = []problem.Target{{Kind: problem.ForTag, Name: "ring"}}
	return withRules(p, hard(problem.MaxInARow, 2), onMonday, problem.Rule{Kind: problem.Early})
}

func TestExplainNarrowsWhatItCannotProve(t *testing.T) {
	e, err := advice.Explain(t.Context(), ring(), advice.SearchOptions{})
	require.NoError(t, err)
	assert.Equal(t, advice.Unsolved, e.Verdict)
	require.Len(t, e.Reasons, 1)
	r := e.Reasons[0]
	assert.False(t, r.Proved)
	assert.Contains(t, r.Message, "not a proof")
	assertTranslated(t, r)
	assert.Equal(t, "Ring0 Ring1 Ring2 Ring3 Ring4", courses(r.Classes))
	assert.Equal(t, []string{`the hard rule "only Mon" for tag:ring`}, r.Rules)
}

func TestExplainClaimsNothingWhenTheTimeIsUp(t *testing.T) {
	e, err := advice.Explain(t.Context(), ring(), advice.SearchOptions{Time: time.Nanosecond})
	require.NoError(t, err)
	assert.Equal(t, advice.Unsolved, e.Verdict)
	_, err = advice.Explain(t.Context(), ring(), advice.SearchOptions{Time: -1})
	require.ErrorContains(t, err, "negative")
}
