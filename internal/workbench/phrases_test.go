package workbench

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/report/words"
	"github.com/jadual-go/jadual/problem"
)

func phrasesInUse(t *testing.T) []string {
	t.Helper()
	phrases := []string{
		errNoTerm.text, errStale.text, errSearching.text, errPinned.text, errEnrolled.text, errNotReady.text,
		errReadOnly.text,
	}
	scripts, err := filepath.Glob("page/*.js")
	require.NoError(t, err)
	for _, path := range scripts {
		source, err := os.ReadFile(path)
		require.NoError(t, err)
		for _, found := range regexp.MustCompile(`\b(?:say|count)\(\s*"([^"]{3,})"`).FindAllSubmatch(source, -1) {
			phrases = append(phrases, string(found[1]))
		}
	}
	for _, table := range cleanTableNames() {
		phrases = append(phrases, string(table))
		for _, meaning := range tables.Meanings(table) {
			phrases = append(phrases, meaning.Header)
		}
	}
	require.Contains(t, phrases, "Solve the rest")
	return phrases
}

func TestEveryPhraseIsTranslated(t *testing.T) {
	for _, code := range []string{"id", "ms"} {
		translations := column[string](phraseTable, code)
		for _, english := range phrasesInUse(t) {
			assert.NotEmpty(t, translations[english], "%s lacks %q", code, english)
			assert.Equal(t, strings.Count(english, "%s"), strings.Count(translations[english], "%s"), english)
		}
	}
}

// A rule with no sentence of its own gets the plain one, so that is the measure.
func TestEachSentenceHasABlankForAllThatItsRuleReads(t *testing.T) {
	blanks := func(sentence string) []string {
		return slices.Sorted(slices.Values(regexp.MustCompile(`\{\w+\}`).FindAllString(sentence, -1)))
	}
	for _, code := range []string{"en", "id", "ms"} {
		sentences := column[problem.Kind](sentenceTable, code)
		require.NotEmpty(t, sentences)
		for _, entry := range problem.Catalogue() {
			if sentence, worded := sentences[entry.Kind]; worded {
				assert.Equal(t, blanks(plainSentence(words.Language{}, entry)), blanks(sentence), entry.Kind)
			}
		}
	}
}

func TestAWarningIsShownInThePagesLanguageAndAcceptedInAny(t *testing.T) {
	c := opened(t, faculty(files{"courses.csv": []byte("course,lecturers,meetings\nX,Ani; Budi Santoso,1\nY,Budi Santosa,1\n")}))
	shown := get[dataView](c, "data?lang=ms").Messages[0]
	assert.Contains(t, shown.Text, "pensyarah")
	assert.Equal(t, shown.Text, get[state](c, "state?lang=ms").Doubts[0].Text)
	assert.Contains(t, c.text("sheet?lang=ms&sheet=0"), "pensyarah")
	c.change("accept", map[string]string{"text": shown.English})
	assert.Zero(t, c.state.Warnings)
}
