package tables

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/cell"
	"github.com/jadual-go/jadual/problem"
)

// cohorts works out who attends a class where no column lists its groups: its
// study programme, semester and section together.
type cohorts struct {
	*reader
	courses    *table
	programmes *names
	bySemester bool
	bySection  bool // the sections are cohorts themselves, such as TI-3A

	whole    map[string]bool // the semesters that have a class with no section
	sections []cohort
	seen     map[string]bool
}

type cohort struct {
	name, semester string
	rec            record
}

var (
	namedCohort = regexp.MustCompile(`\d.*\pL|\pL{2}.*\d`)
	jointLetter = regexp.MustCompile(` ?[,;&+/] ?| dan | and `)
	termName    = regexp.MustCompile(`(?i)ganjil|gasal|genap|odd|even|\d{4}/\d{2}|^20\d{3}$`)
)

func (r *reader) newCohorts(t *table) *cohorts {
	c := &cohorts{reader: r, courses: t, programmes: newNames(), whole: map[string]bool{}, seen: map[string]bool{}}
	c.bySection = !t.has(colGroups)
	headings := map[string]bool{}
	for _, rec := range t.records {
		if programme := programmeOf(rec); programme != "" {
			c.programmes.add(programme, rec, colProgramme)
		}
		headings[rec.under.semester] = true
		c.bySection = c.bySection && !rec.isOwn(colSection) && (!rec.filled(colSection) || namedCohort.MatchString(rec.text(colSection)))
	}
	// One "Semester 1" above the whole table names the term, not who attends.
	c.bySemester = t.has(colSemester) || len(headings) > 1
	return c
}

func programmeOf(rec record) string { return cmp.Or(rec.text(colProgramme), rec.under.programme) }

func (c *cohorts) groupsOf(rec record) []string {
	if !c.bySemester && !c.bySection && !rec.has(colProgramme) {
		return nil
	}
	var groups []string
	for _, semester := range c.semesters(rec) {
		for _, programme := range c.programmesOf(rec) {
			groups = append(groups, c.join(rec, programme, semester)...)
		}
	}
	return c.known.groups.list(groups)
}

func (c *cohorts) programmesOf(rec record) []string {
	list := c.programmes.list(cell.List(programmeOf(rec), ";"))
	if len(list) == 0 || len(c.programmes.spelling) == 1 && c.bySemester {
		return []string{""}
	}
	return list
}

func (c *cohorts) semesters(rec record) []string {
	if !c.bySemester {
		return []string{""}
	}
	text := cmp.Or(rec.text(colSemester), rec.under.semester)
	if semester, ok := cell.Semester(text); ok && !termName.MatchString(text) {
		return []string{semester}
	}
	if text == "" {
		c.warnRow(rec.where(""), "no semester, so the class has no group and may overlap any other")
		return nil
	} else if termName.MatchString(text) {
		c.warnRow(rec.where(""), cell.Quote(text)+" names a term, not a year of students, so all its classes of one section are kept apart; give numbers such as 3, or a column groups")
	}
	var list []string
	for _, piece := range jointLetter.Split(text, -1) {
		semester, ok := cell.Semester(piece)
		if !ok || termName.MatchString(text) {
			return []string{text}
		}
		list = append(list, semester)
	}
	return list
}

// join names the groups of a row's sections within one semester: 3A, or TI 3A.
func (c *cohorts) join(rec record, programme, semester string) []string {
	whole := strings.TrimSpace(programme + " " + semester)
	section := c.known.sections.name(rec.text(colSection))
	if section == "" {
		if whole == "" {
			return nil
		}
		c.whole[c.known.groups.adopt(whole, rec, colSemester)] = true
		return []string{whole}
	}
	var groups []string
	for _, section := range c.jointSections(rec, section) {
		name := strings.TrimSpace(programme + " " + sectionName(semester, section))
		if name = c.known.groups.adopt(name, rec, colSection); !c.seen[name] {
			c.sections, c.seen[name] = append(c.sections, cohort{name, whole, rec}), true
		}
		groups = append(groups, name)
	}
	return groups
}

func sectionName(semester, section string) string {
	isDigit := func(b byte) bool { return '0' <= b && b <= '9' }
	rest, repeats := strings.CutPrefix(section, semester)
	switch {
	case semester == "", repeats && rest != "" && !isDigit(rest[0]):
		return section
	case isDigit(section[0]) || !isDigit(semester[len(semester)-1]):
		return semester + "-" + section
	}
	return semester + section
}

// jointSections reads "A, B" or "A+B" as the two together.
func (c *cohorts) jointSections(rec record, section string) []string {
	pieces := jointLetter.Split(section, -1)
	if len(pieces) == 1 || slices.ContainsFunc(pieces, func(piece string) bool {
		_, known := c.known.sections.find(piece)
		return piece == "" || !known && len(piece) > 1
	}) {
		return []string{section}
	}
	c.warnRow(rec.where(""), "several sections in one row are read as one class that they attend together; if they meet apart, give each a row")
	return c.known.sections.list(pieces)
}

// finish puts the sections inside their semesters, and says which reading was taken.
func (c *cohorts) finish() {
	for _, section := range c.sections {
		if whole := c.known.groups.name(section.semester); c.whole[whole] && whole != section.name {
			c.problem.Groups = append(c.problem.Groups, problem.Group{Name: section.name, PartOf: []string{whole}})
			c.origins[groupsTable] = append(c.origins[groupsTable], section.rec)
		}
	}
	t := c.courses
	if groups := append(sortedKeys(c.seen), sortedKeys(c.whole)...); len(groups) > 0 {
		c.note(t.place(), "no column lists the groups, so a class's students are its programme, semester and section together (%s): "+
			"two classes of one group may not overlap, and a row with no section is for the whole semester", some(groups))
	} else if len(t.records) > 0 && !t.has(colGroups) && !t.layouts[0].isOwn(colMeetings) {
		c.warn(t.place(), "no column gives the groups or the semester, so nothing keeps one student's classes apart; add a column semester or groups")
	}
}
