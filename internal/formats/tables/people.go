package tables

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/problem"
)

// knownNames is every kind of name that the tables introduce.
type knownNames struct {
	rooms, types, courses, sections, parts, lecturers, groups, tags *names
}

func (r *reader) collectNames() {
	k, courses, lecturers, groups := &r.known, r.table(coursesTable), r.table(lecturersTable), r.table(groupsTable)
	k.courses, k.sections, k.parts, k.lecturers, k.groups, k.tags = newNames(), newNames(), newNames(), newNames(), newNames(), newNames()
	k.courses.addColumn(courses, colCourse)
	k.sections.addColumn(courses, colSection)
	k.parts.addColumn(courses, colPart)
	k.tags.addLists(courses, colTags)
	k.groups.addLists(courses, colGroups)
	k.groups.addColumn(groups, colGroup)
	k.groups.addLists(groups, colPartOf)
	for _, l := range lecturers.layouts {
		if !l.has(colLecturer) {
			l.move(colCode, colLecturer)
		}
	}
	k.lecturers.addLists(courses, colLecturers)
	k.lecturers.addColumn(lecturers, colLecturer)
	for _, rec := range courses.records {
		for _, entry := range rec.entries(colLecturers) {
			if lines := r.lecturerLines(entry); lines[0] != entry {
				k.lecturers.withdrawn[entry] = true
				for _, line := range lines {
					k.lecturers.add(line, rec, colLecturers)
				}
			}
		}
	}
	k.lecturers.addAliases(lecturers, colCode, colLecturer)
}

var (
	listNumber  = pattern.Lazy(`^(?:\d[.)] ?|[-•] )`)
	firstNumber = pattern.Lazy(`^1[.)] ?\pL`)
	laterNumber = pattern.Lazy(` ([2-9][.)] ?\pL)`)
	honorific   = pattern.Lazy(`(?i)^(?:(?:prof|dr|drs|dra|ir|ts|hj?|en|pn|cik|encik|puan|madya|assoc|mr|mrs|ms|ust|dato'?)(?:\. ?| ))+`)
	degree      = pattern.Lazy(`, ?[A-Z]\pL*\.`)
)

// lecturerLines cuts an entry at its line breaks when they part people: the lines
// are numbered, each has a title or a degree, or one is a lecturer elsewhere.
// Otherwise the entry is one name that wraps.
func (r *reader) lecturerLines(entry string) []string {
	if firstNumber().MatchString(entry) && !strings.Contains(entry, "\n") {
		entry = laterNumber().ReplaceAllString(entry, "\n$1")
	}
	if !strings.Contains(entry, "\n") {
		return []string{entry}
	}
	lines, marked, known := strings.Split(entry, "\n"), true, false
	for i, line := range lines {
		lines[i] = strings.TrimRight(listNumber().ReplaceAllString(line, ""), " ,/&")
		_, found := r.known.lecturers.find(lines[i])
		known = known || found
		marked = marked && (listNumber().MatchString(line) || honorific().MatchString(line) ||
			degree().MatchString(line) && !degree().MatchString(", "+line[:min(len(line), 3)]))
	}
	if lines = slices.DeleteFunc(lines, cell.IsBlank); len(lines) > 0 && (marked || known) {
		return lines
	}
	return []string{entry}
}

// lecturers reads a class's lecturers, leaving out placeholders.
func (r *reader) lecturers(rec record) []string {
	var people []string
	for _, entry := range rec.entries(colLecturers) {
		lines := r.lecturerLines(entry)
		if len(lines) > 1 {
			r.noteRow(rec.where(""), "each line of "+rec.header(colLecturers)+" is read as a lecturer")
		} else if strings.Contains(entry, "\n") {
			r.warnRow(rec.where(""), "a lecturer's name has a line break, and is read as one name; part several with a semicolon")
		}
		people = append(people, lines...)
	}
	return r.known.lecturers.list(r.withoutPlaceholders(rec, people, colLecturers))
}

// teamOf is an Indonesian "Tim Fisika". Under an English header, Tim is a first name.
var teamOf = pattern.Lazy(`^(?i:tim) `)

func (r *reader) withoutPlaceholders(rec record, entries []string, f field) []string {
	return slices.DeleteFunc(entries, func(entry string) bool {
		nobody := cell.IsNobody(entry)
		if f == colGroups {
			word, _, _ := strings.Cut(cell.Fold(entry), " ")
			nobody = nobody && !slices.Contains([]string{"tim", "team", "staff"}, word) // a group may be named so
		} else if !nobody && teamOf().MatchString(entry) {
			header := cell.Key(rec.header(f))
			nobody = strings.Contains(header, "dosen") || strings.Contains(header, "peng")
		}
		if nobody {
			r.known.lecturers.withdrawn[entry] = true
			r.noteRow(rec.where(""), cell.Quote(entry)+" is read as a placeholder for nobody")
		}
		return nobody
	})
}

func (r *reader) readLecturers() {
	first := map[string]record{}
	for _, rec := range r.table(lecturersTable).records {
		if text := rec.text(colLecturer); text != "" && cell.IsNobody(text) {
			r.warnRow(rec.where(""), cell.Quote(text)+" is a placeholder for nobody, so the row is skipped; put a real name in double quotes")
			continue
		}
		lecturer := problem.Lecturer{
			Name:        r.known.lecturers.name(rec.text(colLecturer)),
			Available:   r.times(rec, colAvailable),
			Unavailable: r.times(rec, colUnavailable),
			Preferred:   r.times(rec, colPreferred),
		}
		r.once(first, lecturer.Name, rec, colLecturer)
		r.problem.Lecturers = append(r.problem.Lecturers, lecturer)
		r.origins[lecturersTable] = append(r.origins[lecturersTable], rec)
	}
}

// readGroups adds the table's rows to the groups that semesters and sections imply.
func (r *reader) readGroups() {
	implied, impliedBy := r.problem.Groups, r.origins[groupsTable]
	r.problem.Groups, r.origins[groupsTable] = nil, slices.Clone(r.table(groupsTable).records)
	first, position := map[string]record{}, map[string]int{}
	for i, rec := range r.table(groupsTable).records {
		group := problem.Group{
			Name:        r.known.groups.name(rec.text(colGroup)),
			Students:    r.count(rec, colStudents),
			PartOf:      r.known.groups.list(rec.entries(colPartOf)),
			Available:   r.times(rec, colAvailable),
			Unavailable: r.times(rec, colUnavailable),
			Preferred:   r.times(rec, colPreferred),
		}
		r.once(first, group.Name, rec, colGroup)
		r.problem.Groups, position[group.Name] = append(r.problem.Groups, group), i
	}
	for i, group := range implied {
		if at, listed := position[group.Name]; !listed {
			r.problem.Groups = append(r.problem.Groups, group)
			r.origins[groupsTable] = append(r.origins[groupsTable], impliedBy[i])
		} else if own := &r.problem.Groups[at]; !slices.Contains(own.PartOf, group.PartOf[0]) {
			own.PartOf = append(own.PartOf, group.PartOf[0])
		}
	}
}
