package tables

import (
	"cmp"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/problem"
)

// cohorts works out who attends a class where no column lists its groups: its
// study programme, semester and section together.
type cohorts struct {
	*reader
	courses    *table
	programmes *names
	bySemester bool
	byHeading  bool // the headings name more than one semester
	bySection  bool // the sections are cohorts themselves, such as TI-3A

	whole    map[string]bool // the semesters that have a class with no section
	sections []cohort
	seen     map[string]bool
	spelt    map[sectionKey]string // each section's group
}

type cohort struct {
	name string
	sectionKey
	rec record
}

var (
	namedCohort = pattern.Lazy(`\d.*\pL|\pL{2}.*\d`)
	jointLetter = pattern.Lazy(` ?[,;&+/] ?| dan | and `)
	termName    = pattern.Lazy(`(?i)ganjil|gasal|genap|odd|even|\d{4}/\d{2}|^20\d{3}$`)
)

func (r *reader) newCohorts(t *table) *cohorts {
	c := &cohorts{reader: r, courses: t, programmes: newNames(), whole: map[string]bool{}, seen: map[string]bool{}, spelt: map[sectionKey]string{}}
	c.bySection = !t.has(colGroups)
	headings := map[string]bool{}
	for _, rec := range t.records {
		if programme := programmeOf(rec); programme != "" {
			c.programmes.add(programme, rec, colProgramme)
		}
		headings[rec.under.semester] = true
		c.bySection = c.bySection && !rec.isOwn(colSection) && (!rec.filled(colSection) || namedCohort().MatchString(rec.text(colSection)))
	}
	// One "Semester 1" above the whole table names the term, not who attends.
	c.byHeading = len(headings) > 1
	c.bySemester = t.has(colSemester) || c.byHeading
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
	text := programmeOf(rec)
	entries := cell.List(text, ";")
	if pieces := jointLetter().Split(text, -1); allKnown(pieces, c.programmes) {
		entries = pieces
	}
	if len(c.programmes.spelling) > 1 && (text == "" || everyone().MatchString(text)) {
		c.warnRow(rec.where(""), "no one programme is named, so the class may overlap those of any programme; list the ones that attend, with ; between them")
	}
	list := c.programmes.list(entries)
	if len(list) == 0 || len(c.programmes.spelling) == 1 && c.bySemester {
		return []string{""}
	}
	return list
}

func (c *cohorts) semesters(rec record) []string {
	if !c.bySemester {
		return []string{""}
	}
	text := rec.text(colSemester)
	if text == "" && (c.byHeading || !rec.has(colSemester)) {
		text = rec.under.semester
	}
	if semester, ok := cell.Semester(text); ok && !termName().MatchString(text) {
		return []string{semester}
	}
	if text == "" {
		c.warnRow(rec.where(""), "no semester, so the class has no group and may overlap any other")
		return nil
	} else if termName().MatchString(text) {
		c.warnRow(rec.where(""), cell.Quote(text)+" names a term, not a year of students, so all its classes of one section are kept apart; give numbers such as 3, or a column groups")
	}
	var list []string
	for _, piece := range jointLetter().Split(text, -1) {
		semester, ok := cell.Semester(piece)
		if termName().MatchString(text) {
			return []string{text}
		} else if !ok {
			c.warnRow(rec.where(""), cell.Quote(text)+" is not a semester's number, so the class may overlap those of any numbered semester; list its semesters, as in 5; 7")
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
	if whole != "" && everyone().MatchString(section) {
		c.noteRow(rec.where(""), "the section "+cell.Quote(section)+" is read as the whole semester")
		section = ""
	}
	if section == "" {
		if whole == "" {
			return nil
		}
		c.whole[c.known.groups.adopt(whole, rec, colSemester)] = true
		return []string{whole}
	}
	var groups []string
	for _, section := range c.jointSections(rec, section) {
		key := sectionKey{whole, bareSection(programmeOf(rec), semester, section)}
		name := strings.TrimSpace(programme + " " + sectionName(semester, section))
		if first, ok := c.spelt[key]; ok && cell.Fold(first) != cell.Fold(name) {
			c.noteRow(rec.where(""), "the section "+cell.Quote(section)+" is read as the group "+first)
			name = first
		}
		if name = c.known.groups.adopt(name, rec, colSection); !c.seen[name] {
			c.sections, c.seen[name] = append(c.sections, cohort{name, key, rec}), true
		}
		c.spelt[key] = name
		groups = append(groups, name)
	}
	return groups
}

// finish puts the sections inside their semesters, and says which reading was taken.
func (c *cohorts) finish() {
	for _, section := range c.sections {
		if whole := c.known.groups.name(section.semester); c.whole[whole] && whole != section.name {
			c.problem.Groups = append(c.problem.Groups, problem.Group{Name: section.name, PartOf: []string{whole}})
			c.origins[groupsTable] = append(c.origins[groupsTable], section.rec)
		}
	}
	c.warnOfNestedSections()
	t := c.courses
	if groups := append(sortedKeys(c.seen), sortedKeys(c.whole)...); len(groups) > 0 {
		c.note(t.place(), "no column lists the groups, so a class's students are its programme, semester and section together (%s): "+
			"two classes of one group may not overlap, and a row with no section is for the whole semester", some(groups))
	} else if len(t.records) > 0 && !t.has(colGroups) && !t.layouts[0].isOwn(colMeetings) {
		c.warn(t.place(), "no column gives the groups or the semester, so nothing keeps one student's classes apart; add a column semester or groups")
	}
}
