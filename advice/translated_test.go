package advice_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/report/words"
)

// assertTranslated keeps the reasons' wording in step with the table that translates it.
func assertTranslated(t *testing.T, reasons ...advice.Reason) {
	t.Helper()
	language, err := words.New("id")
	require.NoError(t, err)
	for _, r := range reasons {
		for _, english := range append([]string{r.Message}, r.Remedies...) {
			text, ok := language.Message(english)
			assert.True(t, ok, "no row of internal/report/words/messages.tsv fits: %s", english)
			assert.NotRegexp(t, ` (the|is|but|periods?) `, text)
		}
	}
}
