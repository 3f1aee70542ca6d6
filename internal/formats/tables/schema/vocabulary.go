package schema

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/lexicon"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/mapping"
)

// Vocabulary is a table's headers by their cell.Key, in the home languages and
// at most one other.
type Vocabulary map[string]Claim

// Claim is what a header may stand for.
type Claim struct {
	Meanings []mapping.Meaning // in order of preference
	Rank     Rank
}

// Rank orders claims: lower ranks get their columns first.
type Rank int

// The ranks. Those from Maybe up follow the order of the topics, and of their words.
const (
	Chosen Rank = iota
	Sure
	Maybe
	Loose Rank = 10_000 // the header has further words
)

type dialect struct {
	table   mapping.Table
	foreign lexicon.Language
}

var vocabularies = sync.OnceValue(func() map[dialect]func() Vocabulary {
	built := map[dialect]func() Vocabulary{}
	for _, t := range All() {
		for _, foreign := range append(lexicon.Foreign(), "") {
			built[dialect{t.Name, foreign}] = sync.OnceValue(func() Vocabulary { return t.words(foreign) })
		}
	}
	return built
})

// Vocabulary is the table's headers. The foreign language may be empty.
func (t *Table) Vocabulary(foreign lexicon.Language) Vocabulary {
	if t.Name == mapping.Lookup {
		return Of(mapping.Timetable).Vocabulary(foreign)
	}
	return vocabularies()[dialect{t.Name, foreign}]()
}

func (t *Table) words(foreign lexicon.Language) Vocabulary {
	const perTopic = 100
	v, languages := Vocabulary{}, append(lexicon.Home(), foreign)
	for _, c := range t.Columns {
		for i, topic := range c.Maybe {
			for j, word := range lexicon.Words(topic, languages...) {
				if claim := v[cell.Key(word)]; !slices.Contains(claim.Meanings, c.Means) {
					v[cell.Key(word)] = Claim{append(claim.Meanings, c.Means),
						cmp.Or(claim.Rank, Maybe+Rank(i*perTopic+j))}
				}
			}
		}
	}
	for _, c := range t.Columns {
		if own := cell.Key(string(c.Means)); v[own].Meanings == nil || c.Clean && len(v[own].Meanings) == 1 {
			v[own] = Claim{[]mapping.Meaning{c.Means}, Sure}
		}
		for _, topic := range c.Sure {
			for _, word := range lexicon.Words(topic, languages...) {
				v[cell.Key(word)] = Claim{[]mapping.Meaning{c.Means}, Sure}
			}
		}
	}
	return v
}

// IsHeader reports whether some table knows the text as a header, as it stands.
func IsHeader(text string) bool {
	key := cell.Key(text)
	return slices.ContainsFunc(All(), func(t *Table) bool { return t.Vocabulary("")[key].Meanings != nil }) ||
		cell.Is(text, "course", "course code", "course name", "code", "day", "room", "lecturer", "time", "name")
}

// Header is a header's text in the forms that are looked up.
type Header struct {
	Text   string
	key    string
	bare   string   // without an aside in brackets
	single string   // without an ordinal
	words  []string // of bare, without numbers
	halves []string // of "Hari / Day"
}

var (
	aside    = pattern.Lazy(`(?s)\s*[(\[].*[)\]]`)
	ordinal  = pattern.Lazy(`(?i)(?:[ _.-]*(?:ke[ -]*)?\d|[ _-]+(?:i{1,3}|iv|v))\)?$`)
	wordEdge = pattern.Lazy(`(\p{Ll})(\p{Lu})`)
)

// NewHeader prepares tidy text for looking up.
func NewHeader(text string) Header {
	const longest = 100
	if text == "" || text[0] == '"' || len(text) > longest {
		return Header{Text: text}
	}
	bare := aside().ReplaceAllString(text, "")
	single := ordinal().ReplaceAllString(bare, "")
	h := Header{Text: text, key: cell.Key(text), bare: cell.Key(bare), single: cell.Key(single)}
	h.words = cell.Words(wordEdge().ReplaceAllString(single, "$1 $2"))
	if one, other, ok := strings.Cut(strings.ReplaceAll(text, "\n", "/"), "/"); ok {
		h.halves = []string{cell.Key(one), cell.Key(other)}
	}
	return h
}

// Words lists the header's words, with those of subjectId apart.
func (h Header) Words() []string { return h.words }

// Lookup also knows "Kapasitas (orang)", "Dosen 2", "Hari Tidak Bisa", "Hari / Day"
// and, loosely, "Bldg Room" and "nomor_kelas".
func (v Vocabulary) Lookup(h Header) (Claim, bool) {
	if claim, ok := v[h.key]; ok {
		return claim, true
	}
	if v[lectureHours].Meanings != nil {
		if kinds, said := h.Hours(); said && kinds != nil {
			return Claim{kinds, Loose}, true
		}
	}
	if claim, ok := v[h.bare]; ok {
		claim.Rank = max(claim.Rank, Maybe)
		return claim, true
	}
	if claim, ok := v[h.single]; ok && claim.Meanings[0] == col.Lecturers {
		return claim, true
	}
	if claim, ok := v[h.single]; ok && slices.Contains(col.Session(), claim.Meanings[0]) {
		return Claim{claim.Meanings[:1], Loose}, true
	}
	if claim, ok := v[strings.TrimSuffix(h.bare, "s")]; ok && len(h.bare) > len("rooms") && claim.Rank == Sure {
		return Claim{claim.Meanings, Loose}, true
	}
	if len(h.words) < 2 {
		return Claim{}, false
	}
	untimed := slices.DeleteFunc(slices.Clone(h.words), func(word string) bool { return cell.Is(word, "time word") })
	if claim, ok := v[strings.Join(untimed, "")]; ok && slices.Contains(col.Limits(), claim.Meanings[0]) {
		return claim, true
	}
	rest := slices.DeleteFunc(untimed, func(word string) bool { return cell.Is(word, "building") })
	if claim, ok := v[strings.Join(rest, "")]; ok && claim.Meanings[0] == col.Room &&
		cell.Mentions(h.Text, "building") {
		return Claim{claim.Meanings, Loose + claim.Rank}, true
	}
	if h.halves != nil {
		first, second := v[h.halves[0]], v[h.halves[1]]
		if first.Meanings != nil && second.Meanings != nil && first.Meanings[0] == second.Meanings[0] {
			return first, true
		} else if first.Meanings != nil && !cell.Is(h.halves[0], "code", "name", "total", "theory", "practicum") {
			return Claim{first.Meanings, Loose + first.Rank}, true
		}
	}
	return v.amongFillers(h.words)
}

// amongFillers finds the longest run of words that is a header, where the others say nothing.
func (v Vocabulary) amongFillers(words []string) (Claim, bool) {
	const mostWords = 6
	says := func(word string) bool { return !cell.Is(word, "filler") }
	for n := len(words) - 1; n > 0 && len(words) <= mostWords; n-- {
		for from := len(words) - n; from >= 0; from-- {
			run := strings.Join(words[from:from+n], "")
			claim, ok := v[run]
			rest := slices.Concat(words[:from], words[from+n:])
			if !ok || cell.Is(run, "code", "name", "theory", "student") || slices.ContainsFunc(rest, says) {
				continue
			}
			if claim.Rank += Loose; slices.ContainsFunc(rest,
				func(word string) bool { return cell.Is(word, "id", "code") }) {
				claim.Rank += Loose
			}
			return claim, true
		}
	}
	return Claim{}, false
}
