package table

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/mapping"
)

// Names settles on one spelling for each name of a kind, whatever its case and spacing.
type Names struct {
	spelling map[string]string // by cell.Fold
	aliases  map[string]string // a code or a title, by cell.Fold
	uses     map[string]int
	First    map[string]mapping.Place // where each spelling first stands
	Quoted   map[string]bool
}

// NewNames knows no name yet.
func NewNames() *Names {
	return &Names{
		spelling: map[string]string{}, aliases: map[string]string{}, uses: map[string]int{},
		First: map[string]mapping.Place{}, Quoted: map[string]bool{},
	}
}

// Add counts a use. Mixed case wins over capitals, and then the commoner spelling.
func (n *Names) Add(entry string, row *Row, means mapping.Meaning) {
	name, literal := cell.Literal(entry)
	if n.uses[name]++; n.uses[name] == 1 {
		n.First[name] = row.Where(means)
	}
	if literal {
		n.Quoted[name] = true
	}
	key := cell.Fold(name)
	best, seen := n.spelling[key]
	if !seen || !literal && name != best && slices.Compare(n.merit(name), n.merit(best)) > 0 {
		n.spelling[key] = name
	}
}

func (n *Names) merit(name string) []int {
	lower, upper := name == strings.ToLower(name), name == strings.ToUpper(name)
	if !lower && !upper {
		return []int{1, n.uses[name]}
	}
	return []int{0, n.uses[name]}
}

// AddColumn adds the name in each row.
func (n *Names) AddColumn(rows []*Row, means mapping.Meaning) *Names {
	for _, row := range rows {
		if text := row.Text(means); text != "" {
			n.Add(text, row, means)
		}
	}
	return n
}

// AddLists adds the list of names in each row.
func (n *Names) AddLists(rows []*Row, means mapping.Meaning) *Names {
	for _, row := range rows {
		for _, entry := range row.Entries(means) {
			n.Add(entry, row, means)
		}
	}
	return n
}

// AddAliases lets the text in one column stand for the name in another, where it
// stands for only one and is no other row's name.
func (n *Names) AddAliases(rows []*Row, alias, name mapping.Meaning) *Names {
	count := map[string]int{}
	for _, row := range rows {
		count[cell.Fold(row.Text(alias))]++
		count[cell.Fold(row.Text(name))]++
	}
	for _, row := range rows {
		if key := cell.Fold(row.Text(alias)); key != "" && count[key] == 1 && row.Filled(name) {
			n.aliases[key] = n.Name(row.Text(name))
		}
	}
	return n
}

// Adopt settles a name that was worked out, without unsettling those given before.
func (n *Names) Adopt(name string, row *Row, means mapping.Meaning) string {
	if !n.Knows(name) {
		n.Add(name, row, means)
	}
	return n.Name(name)
}

// Find gives the settled spelling, or the entry itself when the name is new.
func (n *Names) Find(entry string) (string, bool) {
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

// Name is Find's spelling.
func (n *Names) Name(entry string) string {
	name, _ := n.Find(entry)
	return name
}

// Knows reports whether there are entries, and each is a name that was added.
func (n *Names) Knows(entries ...string) bool {
	return len(entries) > 0 && !slices.ContainsFunc(entries, func(e string) bool { _, ok := n.Find(e); return !ok })
}

// List settles each entry, and keeps a name once.
func (n *Names) List(entries []string) []string {
	var list []string
	seen := map[string]bool{}
	for _, entry := range entries {
		if name := n.Name(entry); !seen[name] {
			list, seen[name] = append(list, name), true
		}
	}
	return list
}

// Len counts the names.
func (n *Names) Len() int { return len(n.spelling) }

// Settled lists the names in order, each under its chosen spelling.
func (n *Names) Settled() []string { return slices.Sorted(maps.Values(n.spelling)) }

// NameKey ignores punctuation and accents, but keeps 1.11 apart from 11.1, and C from C++.
func NameKey(name string) string {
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
		return ""
	}
	return key.String() + name[len(strings.TrimRight(name, "+#*'")):]
}

// Entry spells a name for a list, in double quotes where it would be cut or unquoted.
func Entry(name string) string {
	if strings.ContainsAny(name, `;"`) || cell.Tidy(name) != name || name != "" && cell.IsBlank(name) {
		return cell.Quote(name)
	}
	return name
}

// List spells names as a cell.
func List(names []string) string {
	entries := make([]string, len(names))
	for i, name := range names {
		entries[i] = Entry(name)
	}
	return strings.Join(entries, "; ")
}
