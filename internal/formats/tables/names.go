package tables

import (
	"maps"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
)

// names settles on one spelling for each name of a kind, whatever its case and spacing.
type names struct {
	spelling  map[string]string // by cell.Fold
	aliases   map[string]string // a code or a title, by cell.Fold
	uses      map[string]int
	first     map[string]Place // where each spelling first stands
	quoted    map[string]bool
	withdrawn map[string]bool // placeholders, and cells that were cut into several names
}

func newNames() *names {
	return &names{
		spelling: map[string]string{}, aliases: map[string]string{}, uses: map[string]int{},
		first: map[string]Place{}, quoted: map[string]bool{}, withdrawn: map[string]bool{},
	}
}

// add counts a use. Mixed case wins over capitals, and then the commoner spelling.
func (n *names) add(entry string, rec record, f field) {
	name, literal := cell.Literal(entry)
	if n.uses[name]++; n.uses[name] == 1 {
		n.first[name] = rec.where(f)
	}
	if literal {
		n.quoted[name] = true
	}
	key := cell.Fold(name)
	best, seen := n.spelling[key]
	if !seen || !literal && name != best && slices.Compare(n.merit(name), n.merit(best)) > 0 {
		n.spelling[key] = name
	}
}

func (n *names) merit(name string) []int {
	lower, upper := name == strings.ToLower(name), name == strings.ToUpper(name)
	if !lower && !upper {
		return []int{1, n.uses[name]}
	}
	return []int{0, n.uses[name]}
}

func (n *names) addColumn(t *table, f field) {
	for _, rec := range t.records {
		if text := rec.text(f); text != "" {
			n.add(text, rec, f)
		}
	}
}

func (n *names) addLists(t *table, f field) {
	for _, rec := range t.records {
		for _, entry := range rec.entries(f) {
			n.add(entry, rec, f)
		}
	}
}

// adopt settles a name that was worked out, without unsettling those given before.
func (n *names) adopt(name string, rec record, f field) string {
	if _, known := n.find(name); !known {
		n.add(name, rec, f)
	}
	return n.name(name)
}

// find gives the settled spelling, or the entry itself when the name is new.
func (n *names) find(entry string) (string, bool) {
	name, literal := cell.Literal(entry)
	if literal || name == "" {
		return name, n.uses[name] > 0
	}
	key := cell.Fold(name)
	if meant := n.aliases[key]; meant != "" {
		return meant, true
	}
	if settled, ok := n.spelling[key]; ok {
		return settled, true
	}
	return name, false
}

func (n *names) name(entry string) string {
	name, _ := n.find(entry)
	return name
}

// list settles each entry, and keeps a name once.
func (n *names) list(entries []string) []string {
	var list []string
	seen := map[string]bool{}
	for _, entry := range entries {
		if name := n.name(entry); !seen[name] {
			list, seen[name] = append(list, name), true
		}
	}
	return list
}

// addAliases lets the text in one column stand for the name in another, where it
// stands for only one and is no other row's name.
func (n *names) addAliases(t *table, alias, name field) {
	count := map[string]int{}
	for _, rec := range t.records {
		count[cell.Fold(rec.text(alias))]++
		count[cell.Fold(rec.text(name))]++
	}
	for _, rec := range t.records {
		if key := cell.Fold(rec.text(alias)); key != "" && count[key] == 1 && rec.filled(name) {
			n.aliases[key] = n.name(rec.text(name))
		}
	}
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

// freeText is a cell that is no name, such as a title or a label.
func freeText(rec record, f field) string {
	text, _ := cell.Literal(rec.text(f))
	return text
}
