package words_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/report/words"
	"github.com/jadual-go/jadual/problem"
)

// phrasesInUse finds the phrases that the reports' code and templates ask for.
func phrasesInUse(t *testing.T) []string {
	t.Helper()
	code, err := filepath.Glob("../*.go")
	require.NoError(t, err)
	templates, err := filepath.Glob("../page/*.html")
	require.NoError(t, err)
	var phrases []string
	for _, path := range append(code, templates...) {
		source, err := os.ReadFile(path)
		require.NoError(t, err)
		for _, found := range regexp.MustCompile(`(?:\.Say\(|\.Count\(|\{\{say )"([^"]+)"`).FindAllSubmatch(source, -1) {
			phrases = append(phrases, string(found[1]))
		}
	}
	require.Contains(t, phrases, "Room use")
	return phrases
}

func TestEveryPhraseIsTranslated(t *testing.T) {
	for _, code := range []string{"id", "ms"} {
		language, err := words.New(code)
		require.NoError(t, err)
		for _, english := range phrasesInUse(t) {
			phrase, ok := language.Lookup(english)
			assert.True(t, ok, "%s lacks %q", code, english)
			assert.Equal(t, strings.Count(english, "%d"), strings.Count(phrase, "%"), phrase)
		}
	}
}

func TestDaysAndCounts(t *testing.T) {
	for code, want := range map[string][]string{
		"":   {"Sunday", "Week 2", "1 meeting", "2 meetings"},
		"ID": {"Minggu", "Week 2", "1 pertemuan", "2 pertemuan"},
		"ms": {"Ahad", "Week 2", "1 sesi", "2 sesi"},
	} {
		l, err := words.New(code)
		require.NoError(t, err)
		assert.Equal(t, want, []string{l.Day(problem.Sun), l.Day("Week 2"), l.Count("%d meeting(s)", 1), l.Count("%d meeting(s)", 2)})
	}
}
