package report

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// takeRosters reads the students' sections, and leaves the rows without their
// names, so that none is written but through sectionLists.
func (e *edition) takeRosters() {
	e.chosen, _ = e.ix.Sectioning(e.Timetable)
	e.ix, e.Timetable = e.ix.Sectioned(e.chosen), e.Timetable.WithSeats(nil)
}

func (e *edition) attends(student string, c problem.ClassID) bool {
	profile, enrolled := e.ix.ProfileID(student)
	return enrolled && slices.Contains(e.ix.Attended(nil, profile, e.chosen), c)
}

// studentViews is every student's timetable. No document has them all.
func (e *edition) studentViews() []view {
	byClass := map[problem.ClassKey][]*entry{}
	for _, m := range e.entries {
		byClass[m.ClassKey] = append(byClass[m.ClassKey], m)
	}
	var views []view
	for id, profile := range e.ix.Profiles {
		var entries []*entry
		for _, c := range e.ix.Attended(nil, index.ProfileID(id), e.chosen) {
			entries = append(entries, byClass[e.ix.Classes[c].Key()]...)
		}
		slices.SortStableFunc(entries, inReadingOrder)
		for _, name := range profile.Names {
			views = append(views, view{problem.Target{Kind: problem.ForStudent, Name: name}, entries})
		}
	}
	return views
}

// narrowStudents leaves no student's name in the lists but the subject's own.
func (e *edition) narrowStudents() {
	isSubject := func(name string) bool { return e.subject.Kind == problem.ForStudent && name == e.subject.Name }
	e.Transfers = where(e.Transfers, func(t advice.Transfer) bool { return isSubject(t.Student) })
	for i, v := range e.Report.Violations {
		if len(v.Students) > 0 {
			e.Report.Violations[i].Students = []string{e.subject.Name}
		}
	}
	e.Reasons = where(e.Reasons, func(r advice.Reason) bool {
		return !slices.ContainsFunc(r.Students, func(name string) bool { return !isSubject(name) })
	})
}

// inNumberOrder puts S9 before S10 where names are numbers, which most are. It is far
// quicker than naturalOrder, which a list of every student would wait for.
func inNumberOrder(a, b string) int {
	const digits = "0123456789"
	return cmp.Or(cmp.Compare(strings.TrimRight(a, digits), strings.TrimRight(b, digits)), len(a)-len(b),
		cmp.Compare(a, b))
}

// sectionList is a section, or a course with none, and who is in it.
type sectionList struct {
	*index.Section
	Students []string
}

// sectionLists is for the office, and for a lecturer or a student as far as they
// have a part in them. It is empty in anything public.
func (e *edition) sectionLists() []sectionList {
	if e.Public || e.narrowed() && e.subject.Kind != problem.ForLecturer && e.subject.Kind != problem.ForStudent {
		return nil
	}
	var lists []sectionList
	for id, students := range e.ix.Members(e.chosen) {
		section := &e.ix.Sections[id]
		divided := id+1 < len(e.ix.Sections) && e.ix.Sections[id+1].Course == section.Course
		concerned := !e.narrowed() || slices.ContainsFunc(section.Classes, func(c problem.ClassID) bool {
			return e.concerns(problem.Meeting{ClassKey: e.ix.Classes[c].Key()})
		})
		if e.subject.Kind == problem.ForStudent {
			students = []string{e.subject.Name}
		}
		if concerned && (section.Name != "" || !divided) {
			lists = append(lists, sectionList{section, slices.SortedFunc(slices.Values(students), inNumberOrder)})
		}
	}
	return lists
}

// enrolments has a row for each of the problem's that the reader may see, with the
// section filled in. It is nil where the problem has none.
func (e *edition) enrolments() []problem.Enrolment {
	if e.Public || len(e.Problem.Enrolments) == 0 {
		return nil
	}
	sections := map[problem.Enrolment]string{}
	for _, list := range e.sectionLists() {
		for _, student := range list.Students {
			sections[problem.Enrolment{Student: student, Course: list.Course}] = list.Name
		}
	}
	rows := []problem.Enrolment{}
	for _, row := range e.Problem.Enrolments {
		section, listed := sections[problem.Enrolment{Student: row.Student, Course: row.Course}]
		if row.Section = section; listed || !e.narrowed() {
			rows = append(rows, row)
		}
	}
	return rows
}

// enrolmentTable runs section by section, under headers that the timetable reader knows.
func (e *edition) enrolmentTable() table {
	t := table{
		Title: e.Say("Enrolments"), Columns: []column{
			{Name: e.Say("Student")}, {Name: e.Say("Course")}, {Name: e.Say("Section")},
		},
	}
	for _, list := range e.sectionLists() {
		for _, student := range list.Students {
			t.Rows = append(t.Rows, []string{student, list.Course, list.Name})
		}
	}
	for r, request := range e.ix.Requests {
		if e.chosen[r] == index.NoSection && !e.Public && !e.narrowed() {
			t.Rows = append(t.Rows, []string{e.ix.Profiles[request.Profile].Names[0], e.ix.Sections[request.First].Course, ""})
		}
	}
	return t
}

// sectionTable gives each section's size and, with names, who is in it.
func (e *edition) sectionTable(names bool) table {
	t := table{Title: e.Say("Section lists"), Columns: []column{
		{Name: e.Say("Class")}, {e.Say("Students"), true}, {e.Say("Limit"), true},
	}}
	if names {
		t.Columns = append(t.Columns, column{Name: e.Say("Names")})
	}
	if e.subject.Kind == problem.ForStudent {
		return t
	}
	for _, list := range e.sectionLists() {
		limit := ""
		if list.Limit != index.Unlimited {
			limit = strconv.Itoa(list.Limit)
		}
		name := className(problem.ClassKey{Course: list.Course, Section: list.Name})
		row := []string{name, strconv.Itoa(len(list.Students)), limit, join(list.Students)}
		t.Rows = append(t.Rows, row[:len(t.Columns)])
	}
	return t
}

// ClashingPair is two classes, and how many students have both at once.
type ClashingPair struct {
	Classes  [2]problem.ClassKey `json:"classes"`
	Students int                 `json:"students"`
}

// ClashingPairs lists the pairs among the violations, those of the most students first.
func ClashingPairs(violations []fitness.Violation) []ClashingPair {
	var pairs []ClashingPair
	students := map[[2]problem.ClassKey]map[string]bool{}
	for _, v := range violations {
		if !rules.Of(v.Rule).Is(rules.OfStudents) {
			continue
		}
		classes := slices.SortedFunc(slices.Values(v.Classes), func(a, b problem.ClassKey) int {
			return cmp.Compare(a.String(), b.String())
		})
		for i, one := range classes {
			for _, other := range classes[i+1:] {
				pair := [2]problem.ClassKey{one, other}
				if students[pair] == nil {
					students[pair], pairs = map[string]bool{}, append(pairs, ClashingPair{Classes: pair})
				}
				for _, name := range v.Students {
					students[pair][name] = true
				}
			}
		}
	}
	for i := range pairs {
		pairs[i].Students = len(students[pairs[i].Classes])
	}
	slices.SortStableFunc(pairs, func(a, b ClashingPair) int { return b.Students - a.Students })
	return pairs
}

func (e *edition) clashTable() table {
	return table{
		e.Say("Classes that clash for the most students"),
		[]column{{Name: e.Say("Class")}, {Name: e.Say("Clashes with")}, {e.Say("Students"), true}},
		each(ClashingPairs(e.Report.Violations), func(p ClashingPair) []string {
			return []string{className(p.Classes[0]), className(p.Classes[1]), strconv.Itoa(p.Students)}
		}),
	}
}

func (e *edition) transferTable() table {
	return table{
		e.Say("Changes of section"),
		[]column{{Name: e.Say("Student")}, {Name: e.Say("Course")}, {Name: e.Say("Before")}, {Name: e.Say("Now")}},
		each(e.Transfers, func(t advice.Transfer) []string { return []string{t.Student, t.Course, t.From, t.To} }),
	}
}

// studentTables is the page's lists about students that have anything in them.
func (e *edition) studentTables() []table {
	tables := []table{e.clashTable(), e.transferTable(), e.sectionTable(true)}
	return where(tables, func(t table) bool { return len(t.Rows) > 0 })
}

// rosterCells gives, for a CSV file, who chose each section. A file has no second
// sheet to hold them, and could not be checked or replanned without. It is nil
// where no one chose, or the file is not for the office.
func (e *edition) rosterCells() map[problem.ClassKey]string {
	if len(e.chosen) == 0 || e.Public || e.narrowed() {
		return nil
	}
	cells := map[problem.ClassKey]string{}
	for _, list := range e.sectionLists() {
		if list.Name != "" {
			cells[e.ix.Classes[list.Classes[0]].Key()] = join(each(list.Students, listed))
		}
	}
	return cells
}

// listed quotes a name that would not be read back from a list as it is.
func listed(name string) string {
	if strings.ContainsAny(name, `;"`) || cell.IsBlank(name) || cell.Tidy(name) != name {
		return cell.Quote(name)
	}
	return name
}
