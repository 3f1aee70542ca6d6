package fet

import (
	"fmt"
	"maps"
	"strings"

	"github.com/beevik/etree"

	"github.com/jadual-go/jadual/internal/base/near"
)

// names numbers one of FET's lists, and gives each entry a name that tables can hold.
type names struct {
	what     string
	theirs   []string
	ours     []string
	position map[string]int // by FET's name
	taken    map[string]bool
}

func newNames(what string) names {
	return names{what: what, position: map[string]int{}, taken: map[string]bool{"*": true}}
}

func tidy(name string) string { return strings.Join(strings.Fields(name), " ") }

// add keeps semicolons, which separate a list in a cell, out of our names.
func (n *names) add(theirs string) int {
	base := strings.ReplaceAll(tidy(theirs), ";", ",")
	if base == "" {
		base = n.what
	}
	ours := base
	for i := len(n.ours) + 1; n.taken[strings.ToLower(ours)]; i++ {
		ours = fmt.Sprintf("%s (%d)", base, i)
	}
	n.position[theirs], n.taken[strings.ToLower(ours)] = len(n.ours), true
	n.theirs, n.ours = append(n.theirs, theirs), append(n.ours, ours)
	return len(n.ours) - 1
}

// readNames has one entry for each element, even a repeated one.
func (f *faults) readNames(what string, elements []*etree.Element) names {
	n := newNames(what)
	for _, element := range elements {
		name := text(element, "Name")
		if element.Tag == "Name" { // early FET 5 lists days and hours as bare names
			name = element.Text()
		}
		if _, repeated := n.position[name]; repeated {
			f.fail(what+" list", "%q is listed twice", name)
		}
		n.add(name)
	}
	return n
}

// find reports a name that the list lacks.
func (f *faults) find(where string, n *names, theirs string) (int, bool) {
	i, ok := n.position[theirs]
	if !ok {
		hint := ""
		if len(*f) < mostFaults {
			hint = near.Hint(theirs, maps.Keys(n.position))
		}
		f.fail(where, "no %s %q%s", n.what, theirs, hint)
	}
	return i, ok
}

func (f *faults) findAll(where string, n *names, elements []*etree.Element) []int {
	var found []int
	seen := map[int]bool{}
	for _, element := range elements {
		if i, ok := f.find(where, n, element.Text()); ok && !seen[i] {
			found, seen[i] = append(found, i), true
		}
	}
	return found
}

func (n *names) oursOf(positions []int) []string {
	var ours []string
	for _, i := range positions {
		ours = append(ours, n.ours[i])
	}
	return ours
}
