package fet

import (
	"slices"

	"github.com/beevik/etree"

	"github.com/jadual-go/jadual/problem"
)

// person is a teacher, or a set of students with no parts: whoever FET's
// constraints on teachers and students are about.
type person struct {
	target     problem.Target
	activities []*activity
	away       slots
	visits     map[int]visitLimit // by room
}

// roster is the teachers or the sets of students, with the people in each.
type roster struct {
	names
	members  [][]*person // by position in names
	everyone []*person
}

func (r *reader) enrol(to *roster, kind problem.TargetKind, i int) *person {
	p := &person{target: problem.Target{Kind: kind, Name: to.ours[i]}, away: r.week.none()}
	to.everyone = append(to.everyone, p)
	return p
}

func (r *reader) readTeachers(root *etree.Element) {
	r.teachers.names, _ = r.readNames("teacher", root.FindElements("Teachers_List/Teacher"))
	for i, name := range r.teachers.ours {
		r.teachers.members = append(r.teachers.members, []*person{r.enrol(&r.teachers, problem.ForLecturer, i)})
		r.Problem.Lecturers = append(r.Problem.Lecturers, problem.Lecturer{Name: name})
	}
}

// studentSets is FET's years, groups and subgroups. A group may be in several
// years, and a subgroup in several groups.
type studentSets struct {
	levels []string
	parts  [][]int
}

func (r *reader) readStudents(root *etree.Element) {
	r.students.names = newNames("students set")
	var sets studentSets
	for _, year := range root.FindElements("Students_List/Year") {
		r.readSet(&sets, year, -1, "Group", "Subgroup")
	}
	r.students.members = make([][]*person, len(sets.parts))
	for i := range sets.parts {
		r.gather(&sets, i)
	}
}

func (r *reader) readSet(sets *studentSets, element *etree.Element, whole int, below ...string) {
	name := text(element, "Name")
	i, seen := r.students.position[name]
	if !seen {
		i = r.students.add(name)
		sets.levels, sets.parts = append(sets.levels, element.Tag), append(sets.parts, nil)
		group := problem.Group{Name: r.students.ours[i]}
		if size := text(element, "Number_of_Students"); size != "" {
			group.Students = r.headCount(element.Tag+" "+name, "Number_of_Students", size)
		}
		r.Problem.Groups = append(r.Problem.Groups, group)
	}
	if sets.levels[i] != element.Tag {
		r.fail("students list", "%q is both a %s and a %s", name, sets.levels[i], element.Tag)
		return
	}
	if group := &r.Problem.Groups[i]; whole >= 0 && !slices.Contains(group.PartOf, r.students.ours[whole]) {
		group.PartOf = append(group.PartOf, r.students.ours[whole])
		sets.parts[whole] = append(sets.parts[whole], i)
	}
	if len(below) > 0 {
		for _, part := range children(element, below[0]) {
			r.readSet(sets, part, i, below[1:]...)
		}
	}
}

// gather finds a set's members, once.
func (r *reader) gather(sets *studentSets, i int) []*person {
	members := &r.students.members[i]
	if *members != nil {
		return *members
	}
	if len(sets.parts[i]) == 0 {
		*members = []*person{r.enrol(&r.students, problem.ForGroup, i)}
	}
	seen := map[*person]bool{}
	for _, part := range sets.parts[i] {
		for _, p := range r.gather(sets, part) {
			if !seen[p] {
				*members, seen[p] = append(*members, p), true
			}
		}
	}
	return *members
}

func (ro *roster) membersOf(entries []int) (people []*person) {
	for _, i := range entries {
		people = append(people, ro.members[i]...)
	}
	return people
}

// attend gives an activity to the members of some entries.
func (ro *roster) attend(a *activity, entries []int) {
	for _, p := range ro.membersOf(entries) {
		if n := len(p.activities); n == 0 || p.activities[n-1] != a {
			p.activities = append(p.activities, a)
		}
	}
}

// settleAbsences writes the hard absences into the tables.
func (r *reader) settleAbsences() {
	for i, p := range r.teachers.everyone {
		r.Problem.Lecturers[i].Unavailable = r.week.times(p.away)
	}
	for i, members := range r.students.members {
		if group := &r.Problem.Groups[i]; members[0].target.Name == group.Name {
			group.Unavailable = r.week.times(members[0].away)
		}
	}
}
