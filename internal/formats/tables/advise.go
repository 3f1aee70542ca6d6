package tables

import (
	"maps"
	"slices"
	"strconv"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/problem"
)

// advise warns of what is valid, but is probably not what was meant.
func (r *reader) advise() {
	if r.table(coursesTable).broken {
		return
	}
	r.warnOfTwins("lecturer", r.known.lecturers, personKeys)
	r.warnOfTwins("room", r.known.rooms, nameKeys)
	r.warnOfTwins("group", r.known.groups, nameKeys)
	r.warnOfTwins("course", r.known.courses, nameKeys)
	r.warnOfJoinedNames("lecturer", r.known.lecturers)
	r.warnOfJoinedNames("group", r.known.groups)
	r.warnOfIdleLecturers()
	r.warnOfMissingTypes()
	tree := newGroupTree(r.problem)
	r.warnOfIdleGroups(tree)
	r.warnOfUncoveredParts(tree)
}

func (r *reader) warnOfIdleLecturers() {
	teaching := map[string]bool{}
	for _, class := range r.problem.Classes {
		for _, name := range class.Lecturers {
			teaching[name] = true
		}
	}
	for i, l := range r.problem.Lecturers {
		r.warnIfIdle(r.origins[lecturersTable][i], "lecturer", l.Name, teaching)
	}
}

func (r *reader) warnOfIdleGroups(tree *groupTree) {
	attending := map[string]bool{}
	named := sortedKeys(tree.classes)
	for _, name := range append(tree.reach(named, tree.parts), tree.reach(named, tree.wholes)...) {
		attending[name] = true
	}
	for i, g := range r.problem.Groups {
		r.warnIfIdle(r.origins[groupsTable][i], "group", g.Name, attending)
	}
}

func (r *reader) warnIfIdle(rec record, kind, name string, busy map[string]bool) {
	if busy[name] || name == "" {
		return
	}
	if !rec.filled(colAvailable, colUnavailable, colPreferred) {
		r.warnRow(rec.where(""), "no class names this "+kind+", so the row changes nothing")
		return
	}
	r.warn(rec.where(""), "no class names the %s %q, so its times change nothing%s", kind, name, r.hint(name, maps.Keys(busy)))
}

func (r *reader) warnOfMissingTypes() {
	offered := map[string]bool{}
	for _, room := range r.problem.Rooms {
		for _, name := range room.Types {
			offered[name] = true
		}
	}
	for i, class := range r.problem.Classes {
		for _, name := range class.RoomTypes {
			if !offered[name] && !class.Roomless && !r.table(roomsTable).broken {
				r.warnRow(r.origins[coursesTable][i].where(""), "no room has the type "+strconv.Quote(name)+"; add it to a room's column type")
			}
		}
	}
}

// warnOfUncoveredParts finds a limit on a group that leaves out the classes of its parts.
func (r *reader) warnOfUncoveredParts(tree *groupTree) {
	warn := func(rec record, group string, covered func(part string) bool) {
		if part, ok := tree.uncovered(group, covered); ok {
			r.warn(rec.where(""), "this covers the classes of %q as a whole, but not those of its parts, such as %q; name the parts too", group, part)
		}
	}
	groups := map[string]problem.Group{}
	for _, g := range r.problem.Groups {
		groups[g.Name] = g
	}
	for i, g := range r.problem.Groups {
		if len(g.Available)+len(g.Unavailable)+len(g.Preferred) > 0 {
			warn(r.origins[groupsTable][i], g.Name, func(name string) bool {
				part := groups[name]
				return repeats(part.Available, g.Available) && repeats(part.Unavailable, g.Unavailable) && repeats(part.Preferred, g.Preferred)
			})
		}
	}
	type ruled struct {
		kind  problem.Kind
		group string
	}
	named := map[ruled]bool{}
	for _, rule := range r.problem.Rules {
		for _, t := range rule.For {
			named[ruled{rule.Kind, t.Name}] = named[ruled{rule.Kind, t.Name}] || t.Kind == problem.ForGroup
		}
	}
	for i, rule := range r.problem.Rules {
		for _, t := range rule.For {
			if t.Kind == problem.ForGroup && rule.Weight != problem.Off && !named[ruled{rule.Kind, "*"}] {
				warn(r.origins[rulesTable][i], t.Name, func(part string) bool { return named[ruled{rule.Kind, part}] })
			}
		}
	}
}

// repeats reports whether a part has a limit of its own wherever its whole has one.
func repeats(part, whole problem.Times) bool { return len(whole) == 0 || len(part) > 0 }

// warnOfJoinedNames finds several names in one entry, parted by other than a semicolon.
func (r *reader) warnOfJoinedNames(kind string, n *names) {
	for _, name := range n.settled() {
		pieces := slices.DeleteFunc(nameJoiner().Split(name, -1), cell.IsBlank)
		if len(pieces) > 1 && !n.quoted[name] && looksJoined(name, pieces, n, kind == "lecturer") {
			r.warn(n.first[name], "%q is read as one %s, who then clashes with none of those that it names; part several with a semicolon", name, kind)
		}
	}
}
