package words_test

import (
	"context"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/report/words"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

func language(t require.TestingT, code string) words.Language {
	l, err := words.New(code)
	require.NoError(t, err)
	return l
}

var (
	quotations = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)
	english    = regexp.MustCompile(`(?:^| )(?:the|is|are|has|with|but|more|row|rows|sheet|periods?|Mon|Tue) `)
)

// translatedBy fails on a message that stays English, or in which some English passes for a name.
func translatedBy(t require.TestingT, codes ...string) func(messages ...string) {
	var languages []words.Language
	for _, code := range codes {
		languages = append(languages, language(t, code))
	}
	return func(messages ...string) {
		for _, message := range messages {
			for _, l := range languages {
				text, ok := l.Message(message)
				if assert.True(t, ok, "no row of messages.tsv fits: %s", message) {
					assert.NotRegexp(t, english, quotations.ReplaceAllString(text, ""), message)
				}
			}
		}
	}
}

func TestMessagesAreTranslatedWithTheirParts(t *testing.T) {
	id := language(t, "id")
	for _, c := range []struct{ name, english, want string }{
		{"a place and a hint", `f.xlsx sheet "MK" rows 4, 5 and 2 more, Ruang: no room "D33"; did you mean "D.33"?`,
			`f.xlsx lembar "MK" baris 4, 5 dan 2 lagi, Ruang: tidak ada ruang "D33"; mungkin maksudnya "D.33"?`},
		{"fixes", `"A" may or may not include "B"; try "A" as total credits or the default "2" for credits`,
			`tidak jelas apakah "A" sudah termasuk "B"; coba "A" sebagai total credits ` +
				`atau nilai bawaan "2" untuk credits`},
		{"a message in a message", `more of the same kind, starting with: there is no date "31/2"`,
			`masih ada yang serupa, mulai dari: tanggal "31/2" tidak ada`},
		{"lines", "a.csv: skipped as a heading\nand 3 more errors",
			"a.csv: dilewati karena berupa judul\ndan 3 kesalahan lagi"},
		{"counts, lists and times",
			"A, B and C have no possible time for a meeting of 1 period: group G is unavailable Mon; Fri 08:00-09:00",
			"A, B dan C tidak punya waktu yang mungkin untuk pertemuan 1 jam kuliah: " +
				"kelompok G tidak tersedia Senin; Jumat 08:00-09:00"},
		{"an and that may be in a name", "Law and Order and Logic are both fixed over Mon 08:00-09:00, and share Ann",
			"Law and Order and Logic sama-sama ditetapkan pada Senin 08:00-09:00, dan sama-sama melibatkan Ann"},
		{"another program's error", "cannot edit a.xlsx: zip: not a valid zip file",
			"tidak dapat menyunting a.xlsx: zip: not a valid zip file"},
	} {
		text, ok := id.Message(c.english)
		assert.True(t, ok, c.name)
		assert.Equal(t, c.want, text, c.name)
	}
}

func TestAnUnknownMessageStaysWhole(t *testing.T) {
	for _, message := range []string{
		"", "a.csv row 3: something new", `no room "A"; something new`, "skipped as a heading\nsomething new",
		"Ann teaches 3 lessons but is available for 2: A (3)", `no room "unclosed`,
	} {
		text, ok := language(t, "ms").Message(message)
		assert.False(t, ok, message)
		assert.Equal(t, message, text)
	}
	text, ok := language(t, "en").Message("skipped as a heading")
	assert.False(t, ok)
	assert.Equal(t, "skipped as a heading", text)
}

func TestNamesAreUnchanged(t *testing.T) {
	id := language(t, "id")
	for _, name := range []string{
		"100%s %d %!", `Lab 5"`, `the "room"`, "<b>&amp;", "Mon", "3 periods", "Law and Society", "Logic: Part 1",
		"skipped as a heading", `x"; did you mean "y"?`, "a; try b", "%{count}", "Dr. A, M.Kom.", "数学",
	} {
		for format, want := range map[string]string{
			"a.csv sheet %[1]q row 2: no room %[1]q; did you mean %[1]q?": "a.csv lembar %[1]q baris 2: " +
				"tidak ada ruang %[1]q; mungkin maksudnya %[1]q?",
			"%[1]s teaches 3 periods but is available for 2: %[1]s (3)": "%[1]s mengajar 3 jam kuliah, " +
				"tetapi hanya tersedia 2 jam: %[1]s (3)",
			"%[1]s has no possible room: none is among %[1]s": "%[1]s tidak punya ruang yang mungkin: " +
				"tidak ada yang termasuk %[1]s",
			"Make group %s available at more times": "Tambah waktu ketersediaan kelompok %s",
		} {
			text, _ := id.Message(fmt.Sprintf(format, name))
			assert.Equal(t, fmt.Sprintf(want, name), text)
		}
	}
}

func TestALongMessageIsTranslatedOrGivenUp(t *testing.T) {
	id := language(t, "id")
	sheets := strings.Repeat(`in a.xlsx sheet "S", "No", "Ket"; a.xlsx sheet "T"; `, 50)
	translatedBy(t, "id")("ignored: "+sheets+"b.csv", fmt.Sprintf("no room %q", strings.Repeat("x", 1<<15)))
	for _, piece := range []string{"a: ", "A has ", ` "`, "A and B, ", "ignored: ", "; try ", `a \" "`} {
		message := strings.Repeat(piece, 1<<16) + "?"
		if text, ok := id.Message(message); !ok {
			assert.Equal(t, message, text)
		}
	}
}

func TestColumnsHelpIsTranslated(t *testing.T) {
	for _, code := range []string{"id", "ms"} {
		l := language(t, code)
		for _, table := range schema.All() {
			for _, c := range table.Columns {
				_, ok := l.Message(c.Help)
				assert.True(t, ok || c.Help == "", "add this row to messages.tsv:\n%s\tINDONESIAN\tMALAY", c.Help)
			}
		}
	}
}

// readEverything loads each folder and each file below a folder, sound or not, and proves what it can.
func readEverything(t *testing.T, root string) {
	check := translatedBy(t, "id", "ms")
	require.NoError(t, filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() && !slices.Contains([]string{".csv", ".xlsx", ".fet"}, filepath.Ext(path)) {
			return err
		}
		in, err := jadual.Load(t.Context(), path, jadual.LoadOptions{SkipUnsupported: true})
		check(slices.Concat(in.Notes, in.Warnings)...)
		for _, m := range in.Messages {
			check(m.Text)
		}
		if err != nil {
			check(err.Error())
		} else if len(in.Problem.Classes) < 100 {
			prove(t, in.Problem, check)
		}
		return nil
	}))
}

func prove(t require.TestingT, p *problem.Problem, check func(...string)) {
	for i := range p.Rules {
		p.Rules[i].Label = "" // the user's own English
	}
	reasons, err := advice.Prove(context.Background(), p)
	require.NoError(t, err)
	for _, r := range reasons {
		check(r.Message)
		check(r.Remedies...)
	}
}

func TestWhatIsSaidOfTheTestDataIsTranslated(t *testing.T) {
	for _, folder := range []string{"internal/formats/tables/testdata", "cmd/jadual/testdata", "examples"} {
		readEverything(t, testenv.Root(t, folder))
	}
}

func TestWhatIsSaidOfFaultyInputsIsTranslated(t *testing.T) {
	readEverything(t, testenv.Shared(t, "reports"))
}

func TestTheReasonsOfRandomProblemsAreTranslated(t *testing.T) {
	property := func(t *rapid.T, p *problem.Problem, _ *rand.Rand) { prove(t, p, translatedBy(t, "id")) }
	problemtest.Check(t, property)
	problemtest.CheckWithChoices(t, property)
}
