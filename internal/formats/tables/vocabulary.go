package tables

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
)

// vocabulary is a schema's headers by their cell.Key, with the user's own.
type vocabulary struct {
	*schema
	meanings map[string]meaning
}

// meaning is what a header may stand for.
type meaning struct {
	fields []field // in order of preference
	rank   int     // lower ranks get their columns first
	option string  // the entry of Options.Columns that gave it
}

const (
	rankChosen = iota
	rankSure
	rankMaybe // and up, in the order listed
)

func newVocabulary(s *schema, chosen map[string]string) *vocabulary {
	spellings := 0
	for _, c := range s.columns {
		spellings += strings.Count(c.maybe, ",") + strings.Count(c.also, ",") + 2
	}
	v := &vocabulary{s, make(map[string]meaning, spellings)}
	for _, c := range s.columns {
		for i, header := range keys(c.maybe) {
			m := v.meanings[header]
			v.meanings[header] = meaning{fields: append(m.fields, c.field), rank: cmp.Or(m.rank, rankMaybe+i)}
		}
	}
	for _, c := range s.columns {
		if own := cell.Key(string(c.field)); v.meanings[own].fields == nil {
			v.meanings[own] = meaning{fields: []field{c.field}, rank: rankSure}
		}
		for _, header := range keys(c.also) {
			v.meanings[header] = meaning{fields: []field{c.field}, rank: rankSure}
		}
	}
	v.choose(chosen)
	return v
}

func keys(spellings string) []string {
	list := strings.FieldsFunc(spellings, func(r rune) bool { return r == ',' })
	for i, spelling := range list {
		list[i] = cell.Key(spelling)
	}
	return list
}

// choose applies the entries that name a column of this table. An entry such as
// "courses:Jenis" is for that table alone, and wins over a plain one.
func (v *vocabulary) choose(chosen map[string]string) {
	if len(chosen) == 0 {
		return
	}
	builtIn := maps.Clone(v.meanings)
	builtIn[string(colIgnore)] = meaning{fields: []field{colIgnore}}
	for _, scoped := range []bool{false, true} {
		for _, option := range slices.Sorted(maps.Keys(chosen)) {
			header, mine := strings.CutPrefix(option, v.name+":")
			target := builtIn[cell.Key(chosen[option])].fields
			if own := field(cell.Fold(chosen[option])); slices.Contains(target, own) {
				target = []field{own}
			}
			if mine == scoped && len(target) > 0 {
				v.meanings[cell.Key(header)] = meaning{target[:1], rankChosen, option}
			}
		}
	}
}

var (
	aside     = pattern.Lazy(`(?s)\s*[(\[].*[)\]]`)
	timeWords = pattern.Lazy(`(?i)\b(?:hari|jam|waktu|masa|dan|yang|mengajar|days?|times?|hours|and)\b`)
	ordinal   = pattern.Lazy(`(?i)(?:[ _.-]*(?:ke[ -]*)?\d|[ _-]+(?:i{1,3}|iv|v))\)?$`)
)

// lookup also knows "Kapasitas (orang)", "Dosen 2", "Hari Tidak Bisa" and "Hari / Day".
func (v *vocabulary) lookup(header string) (meaning, bool) {
	const longest = 100
	if header == "" || header[0] == '"' || len(header) > longest {
		return meaning{}, false
	}
	if m, ok := v.meanings[cell.Key(header)]; ok {
		return m, true
	}
	if m, ok := v.meanings[cell.Key(aside().ReplaceAllString(header, ""))]; ok {
		m.rank = max(m.rank, rankMaybe)
		return m, true
	}
	if m, ok := v.meanings[cell.Key(ordinal().ReplaceAllString(header, ""))]; ok && m.fields[0] == colLecturers {
		return m, true
	}
	if m, ok := v.meanings[cell.Key(timeWords().ReplaceAllString(header, ""))]; ok && slices.Contains([]field{colAvailable, colUnavailable, colPreferred}, m.fields[0]) {
		return m, true
	}
	one, other, _ := strings.Cut(strings.ReplaceAll(header, "\n", "/"), "/")
	first, second := v.meanings[cell.Key(one)], v.meanings[cell.Key(other)]
	return first, first.fields != nil && second.fields != nil && first.fields[0] == second.fields[0]
}

// isTitle reports whether a file's or sheet's name is this table's, or, loosely,
// has it among its words, as "Daftar Mata Kuliah 2027" does.
func (s *schema) isTitle(name string, loosely bool) bool {
	titles, words := append(keys(s.titles), s.name), cell.Words(name)
	if !loosely {
		return slices.Contains(titles, strings.Join(words, ""))
	}
	for i, word := range words {
		if slices.Contains(titles, word) || i > 0 && slices.Contains(titles, words[i-1]+word) {
			return true
		}
	}
	return false
}
