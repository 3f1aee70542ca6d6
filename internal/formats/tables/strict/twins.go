package strict

import (
	"slices"
	"strings"
	"unicode"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// warnOfTwins finds one name spelled two ways: two names that share a key, or are known as twins.
func (r *reader) warnOfTwins(kind string, n *table.Names, keysOf func(string) []string, known map[string]string) {
	const mostWarnings = 50
	owners, warned := map[string]string{}, 0
	for _, name := range n.Settled() {
		twin := ""
		for _, key := range keysOf(name) {
			if owner, taken := owners[key]; !taken {
				owners[key] = name
			} else if owner != name && twin == "" {
				twin = owner
			}
		}
		owns := func(key string) bool { return owners[key] == name } // its twin is then warned of already
		if twin == "" && known[name] != "" && !slices.ContainsFunc(keysOf(known[name]), owns) {
			twin = known[name]
		}
		if twin != "" && (!n.Quoted[name] || !n.Quoted[twin]) {
			r.log.Warn(n.First[name], "%q and %q (%s) look like one %s spelled twice, and are read as two; "+
				"if they are one, spell them alike",
				name, twin, n.First[twin], kind).HidesClashesIf(kind != "course").
				Try(mapping.Fix{Names: map[string]string{name: twin}},
					mapping.Fix{Names: map[string]string{twin: name}})
			if warned++; warned == mostWarnings {
				return
			}
		}
	}
}

func nameKeys(name string) []string {
	if key := table.NameKey(name); key != "" {
		return []string{key}
	}
	return nil
}

// personKeys also ignores titles, degrees and roles, and one slip: inside a long word, or
// anywhere in a long name. Dropping each such letter in turn finds the slips without
// comparing every pair.
func personKeys(name string) []string {
	const longestName = 80
	core := cell.BareName(name)
	keys, words := append(nameKeys(name), nameKeys(core)...), cell.Words(core)
	if before, after, cut := strings.Cut(core, " B. "); cut { // bin, or an initial
		keys = append(keys, nameKeys(before+after)...)
	}
	if len(core) > longestName || strings.ContainsFunc(core, unicode.IsDigit) {
		return keys
	}
	whole, start := strings.Join(words, ""), 0
	for _, word := range words {
		for i := firstSlip(len(word), len(whole)-len(word)); i < len(word); i++ {
			keys = append(keys, whole[:start+i]+whole[start+i+1:])
		}
		start += len(word)
	}
	return keys
}

// firstSlip is the first letter of a word at which a difference is likelier a slip than
// another person, given how many letters the word and the rest of its name have.
func firstSlip(word, rest int) int {
	switch {
	case word < 5, word < 7 && (rest == 1 || rest == 2): // Rina is not Dina, nor A Flint A Faint
		return word
	case rest >= 8 && word+rest >= 16:
		return 0
	}
	return 1
}

var nameJoiner = pattern.Lazy(` ?[,&+/] ?| (?i:dan|and) `)

// twoPeople matches two full names around a comma, two names around a slash (but not
// "a/l"), and a name between two degrees.
var twoPeople = pattern.Lazy(`^\pL+ \pL[\pL ]+, ?\p{Lu}\p{Ll}{2,} \p{Lu}\p{Ll}{2,}|\pL{3}\.? ?/ ?\pL{3}|` +
	`, ?\pL+\.[\pL.]*, ?\p{Lu}\p{Ll}{3}[\pL ]*, ?\pL+\.`)

// looksJoined reports whether a name starts or ends with another that is in use,
// or holds a second person's title or conjunction.
func looksJoined(name string, pieces []string, n *table.Names, isPerson bool) bool {
	const mostPieces = 20
	for _, cut := range nameJoiner().FindAllStringIndex(name, mostPieces) {
		before, joiner, after := name[:cut[0]], name[cut[0]:cut[1]], name[cut[1]:]
		_, knownBefore := n.Find(before)
		_, knownAfter := n.Find(after)
		isComma := strings.HasPrefix(joiner, ",")
		switch {
		case isPerson && isComma && cell.IsPerson(name) && cell.IsDegree(strings.Split(after, ",")[0]):
		case knownAfter && (knownBefore || isPerson), knownBefore && (isComma != isPerson ||
			isPerson && !cell.IsDegree(strings.Split(after, ",")[0])):
			return true
		case isPerson && (cell.HasHonorific(after) && len(after) > len("Dr. Abcd") ||
			!isComma && strings.HasPrefix(joiner, " ")):
			return true
		}
	}
	if isPerson {
		return twoPeople().MatchString(name)
	}
	return strings.Contains(name, ",") &&
		!slices.ContainsFunc(pieces, func(piece string) bool { return !cell.IsCohort(piece) })
}
