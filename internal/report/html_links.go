package report

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"unicode"

	"github.com/jadual-go/jadual/problem"
)

// link is a name, with the id of its timetable if the page has one.
type link struct{ Text, ID string }

// anchors gives each timetable an id that depends on names and not on positions,
// so that a link that was sent to someone still works in the next edition.
type anchors map[problem.Target]string

func newAnchors(views []view) anchors {
	ids, uses := anchors{}, map[string]int{}
	for _, v := range views {
		ids[v.Target] = slug(v.Target)
		uses[ids[v.Target]]++
	}
	for target, id := range ids {
		if uses[id] > 1 {
			sum := sha256.Sum256([]byte(target.Name))
			ids[target] = fmt.Sprintf("%s--%x", id, sum[:6])
		}
	}
	return ids
}

// slug gives lecturer-dr-a for "Dr. A".
func slug(target problem.Target) string {
	parts := strings.FieldsFunc(strings.ToLower(target.Name), func(r rune) bool {
		return !unicode.In(r, unicode.L, unicode.M, unicode.N)
	})
	return strings.Join(append([]string{string(target.Kind)}, parts...), "-")
}

func (a anchors) link(kind problem.TargetKind, name string) link {
	if name == "" {
		return link{}
	}
	return link{name, a[problem.Target{Kind: kind, Name: name}]}
}

func (a anchors) links(kind problem.TargetKind, names []string) []link {
	return each(names, func(name string) link { return a.link(kind, name) })
}
