package strict

import (
	"maps"
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// advise warns of what is valid, but is probably not what was meant.
func (r *reader) advise() {
	if r.tables.Of(mapping.Courses).Broken {
		return
	}
	r.warnOfTwins("lecturer", r.known.lecturers, personKeys, abbreviated(r.known.lecturers.Settled()))
	r.warnOfTwins("room", r.known.rooms, nameKeys, nil)
	r.warnOfTwins("group", r.known.groups, nameKeys, nil)
	r.warnOfTwins("course", r.known.courses, nameKeys, nil)
	r.warnOfJoinedNames("lecturer", r.known.lecturers)
	r.warnOfJoinedNames("group", r.known.groups)
	r.warnOfIdleLecturers()
	r.warnOfMissingTypes()
	r.warnOfCountedWeeks()
	r.warnOfNobody()
	tree := newGroupTree(r.problem)
	r.warnOfIdleGroups(tree)
	r.warnOfUncoveredParts(tree)
}

// warnOfNobody keeps "no hard violations" from reading as "no clashes" where there is
// nobody to clash. A few rows of a clean table are taken to be meant as they are.
func (r *reader) warnOfNobody() {
	const few = 10
	t := r.tables.Of(mapping.Courses)
	if len(t.Rows) == 0 || t.Rows[0].Clean && len(t.Rows) < few {
		return
	}
	untaught, unattended, attending := 0, 0, map[string]bool{}
	for _, row := range t.Rows {
		attending[row.Text(col.Groups)] = true
		if !row.Filled(col.Lecturers, col.LecturerChoices) {
			untaught++
		}
		if !row.Filled(col.Groups) {
			unattended++
		}
	}
	if exams := len(r.problem.Enrolments) > 0 && untaught == len(t.Rows); 2*untaught > len(t.Rows) && !exams {
		r.log.Warn(t.Place, "%d of %d classes have no lecturer, so nothing keeps one lecturer's classes apart; "+
			"add a column lecturers", untaught, len(t.Rows)).HidesClashes()
	}
	if 2*unattended > len(t.Rows) && len(r.tables.Of(mapping.Enrolments).Rows) == 0 {
		r.log.Warn(t.Place, "%d of %d classes have no group, so nothing keeps one student's classes apart; "+
			"add a column semester or groups", unattended, len(t.Rows)).HidesClashes()
	}
	if !t.Rows[0].Clean && len(t.Rows) >= few && 4*len(attending) > 3*len(t.Rows) {
		r.log.Warn(t.Place, "nearly every class has a group of its own, so little keeps one student's classes apart; "+
			"if the sections are only the classes' numbers, ignore that column, or add a column groups").HidesClashes()
	}
}

func (r *reader) warnOfIdleLecturers() {
	teaching := map[string]bool{}
	for _, class := range r.problem.Classes {
		for _, name := range slices.Concat(class.Lecturers, class.LecturerChoices) {
			teaching[name] = true
		}
	}
	for i, l := range r.problem.Lecturers {
		r.warnIfIdle(r.origins[mapping.Lecturers][i], "lecturer", l.Name, teaching)
	}
}

func (r *reader) warnOfIdleGroups(tree *groupTree) {
	attending := map[string]bool{}
	named := slices.Sorted(maps.Keys(tree.classes))
	for _, name := range append(tree.reach(named, tree.parts), tree.reach(named, tree.wholes)...) {
		attending[name] = true
	}
	for i, g := range r.problem.Groups {
		r.warnIfIdle(r.origins[mapping.Groups][i], "group", g.Name, attending)
	}
}

func (r *reader) warnIfIdle(row *table.Row, kind, name string, busy map[string]bool) {
	if busy[name] || name == "" {
		return
	}
	if row.Filled(col.MinLoad) {
		r.log.Warn(row.Place(), "no class names or may choose %q, who so has no load%s", name,
			r.log.Hint(name, maps.Keys(busy)))
		return
	}
	if !row.Filled(col.Available, col.Unavailable, col.Preferred) {
		r.log.Warn(row.Place(), "no class names this %s, so the row changes nothing", kind)
		return
	}
	r.log.Warn(row.Place(), "no class names the %s %q, so its times change nothing%s", kind, name,
		r.log.Hint(name, maps.Keys(busy)))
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
			if !offered[name] && !class.Roomless && !r.tables.Of(mapping.Rooms).Broken {
				r.log.Warn(r.origins[mapping.Courses][i].Place(),
					"no room has the type %q; add it to a room's column type", name)
			}
		}
	}
}

// warnOfUncoveredParts finds a limit on a group that leaves out the classes of its parts.
func (r *reader) warnOfUncoveredParts(tree *groupTree) {
	warn := func(row *table.Row, group string, covered func(part string) bool) {
		if part, ok := tree.uncovered(group, covered); ok {
			r.log.Warn(row.Place(),
				"this covers the classes of %q as a whole, but not those of its parts, such as %q; "+
					"a rule for cohort:%[1]s covers them too", group, part)
		}
	}
	groups := map[string]problem.Group{}
	for _, g := range r.problem.Groups {
		groups[g.Name] = g
	}
	for i, g := range r.problem.Groups {
		if len(g.Available)+len(g.Unavailable)+len(g.Preferred) > 0 {
			warn(r.origins[mapping.Groups][i], g.Name, func(name string) bool {
				part := groups[name]
				return repeats(part.Available, g.Available) && repeats(part.Unavailable, g.Unavailable) &&
					repeats(part.Preferred, g.Preferred)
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
				warn(r.origins[mapping.Rules][i], t.Name,
					func(part string) bool { return named[ruled{rule.Kind, part}] })
			}
		}
	}
}

// repeats reports whether a part has a limit of its own wherever its whole has one.
func repeats(part, whole problem.Times) bool { return len(whole) == 0 || len(part) > 0 }

// warnOfJoinedNames finds several names in one entry, parted by other than a semicolon.
func (r *reader) warnOfJoinedNames(kind string, n *table.Names) {
	for _, name := range n.Settled() {
		pieces := slices.DeleteFunc(nameJoiner().Split(name, -1), cell.IsBlank)
		if len(pieces) > 1 && !n.Quoted[name] && looksJoined(name, pieces, n, kind == "lecturer") {
			r.log.Warn(n.First[name], "%q is read as one %s, who then clashes with none of those that it names; "+
				"part several with a semicolon",
				name, kind).HidesClashes()
		}
	}
}
