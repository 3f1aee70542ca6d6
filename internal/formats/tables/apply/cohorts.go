package apply

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// cohorts works out who attends a class where no column lists its groups: its
// study programme, semester and section together.
type cohorts struct {
	*applier
	programmes, sectionNames, groups *table.Names
	bySemester                       bool
	byHeading                        bool // the headings name more than one semester

	homes    map[string]string // by section, where its name tells its programme
	whole    map[string]bool   // the semesters that have a class with no section
	sections []cohort
	seen     map[string]bool
	spelt    map[sectionKey]string // each section's group
}

type cohort struct {
	name string
	sectionKey
	row *table.Row
}

var jointLetter = pattern.Lazy(` ?[,;&+/] ?| dan | and `)

func (a *applier) group() {
	t, groups := a.courses(), a.tables.Of(mapping.Groups).Rows
	rows := slices.DeleteFunc(slices.Clone(t.Rows), func(row *table.Row) bool {
		listed := row.Filled(col.Groups) || row.Has(col.Groups) && !row.Has(col.Semester)
		return listed || row.Groups == mapping.NoGroups || row.Groups == "" ||
			a.fromTimetable() && !row.Filled(col.Course)
	})
	c := &cohorts{
		applier: a, programmes: table.NewNames(), sectionNames: table.NewNames().AddColumn(rows, col.Section),
		groups: table.NewNames().AddLists(t.Rows, col.Groups).AddColumn(groups, col.Group).
			AddLists(groups, col.PartOf),
		whole: map[string]bool{}, seen: map[string]bool{}, spelt: map[sectionKey]string{},
	}
	headings := map[string]bool{}
	for _, row := range rows {
		if programme := programmeOf(row); programme != "" {
			c.programmes.Add(programme, row, col.Programme)
		}
		headings[row.Under.Semester] = true
	}
	c.homes = homesOf(rows)
	// One "Semester 1" above the whole table names the term, not who attends.
	c.byHeading = len(headings) > 1
	c.bySemester = t.Has(col.Semester) || c.byHeading
	for _, row := range rows {
		if row.Groups == mapping.BySection || c.bySemester || row.Has(col.Programme) {
			row.Derive(col.Groups, table.List(c.groupsOf(row)), row.First(col.Section, col.Semester))
		}
	}
	c.finish()
}

// homesOf gives each section the programme of most of its rows, if nearly all sections
// have just one, as TI-3A does. Such a section's class in another programme is still its own.
func homesOf(rows []*table.Row) map[string]string {
	counts, homes := map[[2]string]int{}, map[string]string{}
	for _, row := range rows {
		section, programme := cell.Fold(row.Text(col.Section)), programmeOf(row)
		if row.Groups == mapping.BySection && len(section) > len("3a") && !strings.ContainsAny(section, ",+") {
			if counts[[2]string{section, programme}]++; counts[[2]string{section,
				programme}] > counts[[2]string{section, homes[section]}] {
				homes[section] = programme
			}
		}
	}
	if 4*len(counts) > 5*len(homes) {
		return nil
	}
	return homes
}

func programmeOf(row *table.Row) string { return cmp.Or(row.Text(col.Programme), row.Under.Programme) }

func semesterOf(row *table.Row, byHeading bool) string {
	if !row.Filled(col.Semester) && (byHeading || !row.Has(col.Semester)) {
		return row.Under.Semester
	}
	return row.Text(col.Semester)
}

func (c *cohorts) groupsOf(row *table.Row) []string {
	var groups []string
	for _, semester := range c.semesters(row) {
		for _, programme := range c.programmesOf(row) {
			groups = append(groups, c.join(row, programme, semester)...)
		}
	}
	return slices.Compact(groups)
}

func (c *cohorts) programmesOf(row *table.Row) []string {
	text := programmeOf(row)
	entries := cell.List(text, ";")
	if pieces := jointLetter().Split(text, -1); c.programmes.Knows(pieces...) {
		entries = pieces
	}
	if c.programmes.Len() > 1 && (text == "" || everyone().MatchString(text)) {
		c.log.Warn(row.Place(), "no one programme is named, so the class may overlap those of any programme; "+
			"list the ones that attend, with ; between them")
	}
	list := c.programmes.List(entries)
	if len(list) == 0 || c.programmes.Len() == 1 && c.bySemester {
		return []string{""}
	}
	return list
}

func (c *cohorts) semesters(row *table.Row) []string {
	text := semesterOf(row, c.byHeading)
	semester, isNumber := cell.Semester(text)
	switch {
	case !c.bySemester || row.Groups == mapping.BySection:
		return []string{""}
	case cell.IsTerm(text):
		c.log.Warn(row.Place(), "%q names a term, not a year of students, "+
			"so all its classes of one section are kept apart; "+
			"give numbers such as 3, or a column groups", text)
		return []string{text}
	case isNumber:
		return []string{semester}
	case text == "" && cell.IsCohort(row.Text(col.Section)) && !row.Has(col.Semester):
		return []string{""}
	case text == "":
		c.log.Warn(row.Place(), "no semester, so the class has no group and may overlap any other")
		return nil
	}
	var list []string
	for _, piece := range jointLetter().Split(text, -1) {
		semester, ok := cell.Semester(piece)
		if !ok {
			c.log.Warn(row.Place(),
				"%q is not a semester's number, so the class may overlap those of any numbered semester; "+
					"list its semesters, as in 5; 7", text)
			return []string{text}
		}
		list = append(list, semester)
	}
	return list
}

// join names the groups of a row's sections within one semester: 3A, or TI 3A.
func (c *cohorts) join(row *table.Row, programme, semester string) []string {
	whole := strings.TrimSpace(programme + " " + semester)
	section := c.sectionNames.Name(row.Text(col.Section))
	if whole != "" && everyone().MatchString(section) {
		c.log.Note(row.Place(), "the section %q is read as the whole semester", section)
		section = ""
	}
	if section == "" {
		if whole == "" {
			return nil
		}
		whole = c.groups.Adopt(whole, row, col.Semester)
		c.whole[whole] = true
		return []string{whole}
	}
	var groups []string
	for _, section := range c.jointSections(row, section) {
		key := sectionKey{whole, bareSection(programmeOf(row), semester, section)}
		programme := programme
		if home := c.homes[cell.Fold(section)]; home != "" && programme != "" {
			programme = c.programmes.Name(home)
		}
		name := strings.TrimSpace(programme + " " + sectionName(semester, section))
		if first, ok := c.spelt[key]; ok && cell.Fold(first) != cell.Fold(name) {
			c.log.Note(row.Place(), "the section %q is read as the group %s", section, first)
			name = first
		}
		if name = c.groups.Adopt(name, row, col.Section); !c.seen[name] {
			c.sections, c.seen[name] = append(c.sections, cohort{name, key, row}), true
		}
		c.spelt[key] = name
		groups = append(groups, name)
	}
	return groups
}

// finish puts the sections inside their semesters, and says which reading was taken.
func (c *cohorts) finish() {
	c.warnOfNestedSections()
	nest := c.nester()
	for _, section := range c.sections {
		if whole := c.groups.Name(section.semester); c.whole[whole] && whole != section.name {
			nest(section.name, whole, section.row)
		}
	}
	if groups := append(slices.Sorted(maps.Keys(c.seen)), slices.Sorted(maps.Keys(c.whole))...); len(groups) > 0 {
		c.log.Note(c.courses().Place,
			"no column lists the groups, so a class's students are its programme, semester and section "+
				"together (%s): two classes of one group may not overlap, "+
				"and a row with no section is for the whole semester", table.Some(groups))
	}
}

// nester gives a way to make one group a part of another, in the groups table.
func (a *applier) nester() func(part, whole string, from *table.Row) {
	t, rows := a.tables.Of(mapping.Groups), map[string]*table.Row{}
	for _, row := range t.Rows {
		rows[cell.Fold(row.FreeText(col.Group))] = row
	}
	return func(part, whole string, from *table.Row) {
		row := rows[cell.Fold(part)]
		if row == nil {
			row = newRow(from, col.Group, table.Entry(part))
			t.Rows, rows[cell.Fold(part)] = append(t.Rows, row), row
		}
		row.Set(col.PartOf, strings.Join(union(row.Entries(col.PartOf), []string{table.Entry(whole)}), "; "))
	}
}

// partElectives gives each elective the part of its group that takes it. It then avoids
// the group's compulsory classes, and may overlap its other electives.
func (a *applier) partElectives() {
	groups := a.tables.Of(mapping.Groups)
	electives := slices.DeleteFunc(slices.Clone(a.courses().Rows), func(row *table.Row) bool {
		kind := row.Text(col.Elective)
		if yes, _ := cell.Tick(kind); yes {
			return false
		}
		if title := row.Text(row.First(col.Name, col.Course)); kind == "" && !row.Clean &&
			strings.HasSuffix(title, ")") {
			kind = title[strings.LastIndex(title, "(")+1:]
		}
		return kind == "" && !row.Under.Elective || kind != "" && !cell.Mentions(kind, "elective value") ||
			cell.Mentions(kind, "core value")
	})
	if len(electives) < 2 || groups.Filled(append(col.Limits(), col.Students)...) || a.tables.Of(mapping.Rules).Found {
		return // what is said of a group would not hold for such parts
	}
	parts, taken := map[string][]string{}, map[string]map[string]bool{}
	for _, row := range groups.Rows {
		for _, whole := range row.Entries(col.PartOf) {
			parts[whole] = append(parts[whole], row.Text(col.Group))
		}
	}
	smallest := func(row *table.Row) (list []string) {
		for _, group := range row.Entries(col.Groups) {
			if list = append(list, parts[group]...); parts[group] == nil {
				list = append(list, group)
			}
		}
		return list
	}
	title := func(row *table.Row) string { return strings.TrimSpace(row.FreeText(col.Course) + " " + a.trackOf(row)) }
	for _, row := range electives {
		for _, group := range smallest(row) {
			if taken[group] == nil {
				taken[group] = map[string]bool{}
			}
			taken[group][title(row)] = true
		}
	}
	nest := a.nester()
	for _, row := range electives {
		list := smallest(row)
		if !slices.ContainsFunc(list, func(group string) bool { return len(taken[group]) > 1 }) {
			continue
		}
		for i, group := range list {
			group, _ = cell.Literal(group)
			list[i] = group + " (" + title(row) + ")"
			nest(list[i], group, row)
		}
		row.Set(col.Groups, table.List(list))
		a.log.Note(row.Place(), "an elective: it avoids its group's compulsory classes, "+
			"and may overlap other electives")
	}
}

// trackOf tells apart an old timetable's classes of one course that no section does.
func (a *applier) trackOf(row *table.Row) string {
	if a.fromTimetable() && !row.Filled(col.Section) {
		return strings.Join(row.Entries(col.Lecturers), ", ")
	}
	return ""
}
