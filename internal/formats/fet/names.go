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
	n.position[theirs] = len(n.ours)
	n.theirs, n.ours = append(n.theirs, theirs), append(n.ours, n.claim(base, len(n.ours)+1))
	return len(n.ours) - 1
}

// claim takes a name, with a number after it if it is taken already.
func (n *names) claim(base string, number int) string {
	name := base
	for ; n.taken[strings.ToLower(name)]; number++ {
		name = fmt.Sprintf("%s (%d)", base, number)
	}
	n.taken[strings.ToLower(name)] = true
	return name
}

// readNames gives a list's names, and the element of each. Of a name that is
// listed twice the later element counts, as in FET.
func (r *reader) readNames(what string, elements []*etree.Element) (names, []*etree.Element) {
	n := newNames(what)
	var kept []*etree.Element
	for _, element := range elements {
		name := text(element, "Name")
		if i, repeated := n.position[name]; repeated {
			r.warn("the %s %q is listed twice, and is taken as one", what, name)
			kept[i] = element
			continue
		}
		n.add(name)
		kept = append(kept, element)
	}
	return n, kept
}

// find reports a name that the list lacks.
func (f *faults) find(where string, n *names, theirs string) (int, bool) {
	i, ok := n.position[theirs]
	if !ok {
		f.fail(where, "no %s %q%s", n.what, theirs, n.hint(theirs, len(*f)))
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

// hint costs a pass over the list, so it is given only to the first messages.
func (n *names) hint(theirs string, earlier int) string {
	if earlier >= mostFaults {
		return ""
	}
	return near.Hint(theirs, maps.Keys(n.position))
}
