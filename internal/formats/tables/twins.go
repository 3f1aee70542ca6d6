package tables

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
)

// warnOfTwins finds one name spelled two ways: two names that share a key.
func (r *reader) warnOfTwins(kind string, n *names, keysOf func(string) []string) {
	const mostWarnings = 50
	owners, warned := map[string]string{}, 0
	for _, name := range n.settled() {
		twin := ""
		for _, key := range keysOf(name) {
			if owner, taken := owners[key]; !taken {
				owners[key] = name
			} else if owner != name && twin == "" {
				twin = owner
			}
		}
		if twin != "" && (!n.quoted[name] || !n.quoted[twin]) {
			r.warn(n.first[name], "%q and %q (%s) look like one %s spelled twice, and are read as two; if they are one, spell them alike",
				name, twin, n.first[twin], kind)
			if warned++; warned == mostWarnings {
				return
			}
		}
	}
}

// settled lists the names in use, each under its chosen spelling.
func (n *names) settled() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Values(n.spelling)), func(name string) bool { return n.withdrawn[name] })
}

// nameKeys ignores punctuation and accents, but keeps 1.11 apart from 11.1, and C from C++.
func nameKeys(name string) []string {
	var key strings.Builder
	endsInDigit := false
	for _, word := range cell.Words(name) {
		if endsInDigit && unicode.IsDigit(rune(word[0])) {
			key.WriteByte('.')
		}
		key.WriteString(word)
		endsInDigit = unicode.IsDigit(rune(word[len(word)-1]))
	}
	if key.Len() == 0 {
		return nil
	}
	return []string{key.String() + name[len(strings.TrimRight(name, "+#*'")):]}
}

// role is a remark after a name, such as "(Koord.)", or a footnote's star.
var role = pattern.Lazy(` ?(?:\(\D*\)|\*+\)?)$`)

// personKeys also ignores titles, degrees and roles, and one slip inside a long word.
// Dropping each such letter in turn finds the slips without comparing every pair.
func personKeys(name string) []string {
	const longestName, shortestWord = 80, 5
	core := honorific().ReplaceAllString(role().ReplaceAllString(name, ""), "")
	if at := degree().FindStringIndex(core); at != nil && at[1]-at[0] > len(", A.") || strings.Count(core, ".") > 1 && at != nil {
		core = core[:at[0]]
	}
	keys, words := append(nameKeys(name), nameKeys(core)...), cell.Words(core)
	if len(core) > longestName || strings.ContainsFunc(core, unicode.IsDigit) {
		return keys
	}
	whole, start := strings.Join(words, ""), 0
	for _, word := range words {
		for i := 1; i < len(word) && len(word) >= shortestWord; i++ {
			keys = append(keys, whole[:start+i]+whole[start+i+1:])
		}
		start += len(word)
	}
	return keys
}

var nameJoiner = pattern.Lazy(` ?[,&+/] ?| (?i:dan|and) `)

// twoPeople matches two full names around a comma, two names around a slash (but not
// "a/l"), and a name between two degrees.
var twoPeople = pattern.Lazy(`^\pL+ \pL[\pL ]+, ?\p{Lu}\p{Ll}{2,} \p{Lu}\p{Ll}{2,}|\pL{3}\.? ?/ ?\pL{3}|` +
	`, ?\pL+\.[\pL.]*, ?\p{Lu}\p{Ll}{3}[\pL ]*, ?\pL+\.`)

// looksJoined reports whether a name starts or ends with another that is in use,
// or holds a second person's title or conjunction.
func looksJoined(name string, pieces []string, n *names, isPerson bool) bool {
	const mostPieces = 20
	for _, cut := range nameJoiner().FindAllStringIndex(name, mostPieces) {
		before, joiner, after := name[:cut[0]], name[cut[0]:cut[1]], name[cut[1]:]
		_, knownBefore := n.find(before)
		_, knownAfter := n.find(after)
		isComma := strings.HasPrefix(joiner, ",")
		switch {
		case knownAfter && (knownBefore || isPerson), knownBefore && (isComma != isPerson || isPerson && !degree().MatchString(joiner+after)):
			return true
		case isPerson && (honorific().MatchString(after) && len(after) > len("Dr. Abcd") || !isComma && strings.HasPrefix(joiner, " ")):
			return true
		}
	}
	if isPerson {
		return twoPeople().MatchString(name)
	}
	return strings.Contains(name, ",") && !slices.ContainsFunc(pieces, func(piece string) bool { return !namedCohort().MatchString(piece) })
}
