package strict

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/problem"
)

// classTargets is each course, section and part by the fold of COURSE/SECTION/PART.
// Names may hold slashes, so one spelling may stand for several.
type classTargets map[string][]problem.Target

func (r *reader) classTargets(rules *table.Table) classTargets {
	targets := classTargets{}
	if len(rules.Rows) == 0 {
		return targets
	}
	for _, class := range r.problem.Classes {
		for _, key := range []problem.ClassKey{{Course: class.Course},
			{Course: class.Course, Section: class.Section}, class.Key()} {
			target := problem.Target{Kind: problem.ForCourse, Name: key.Course, Section: key.Section, Part: key.Part}
			if spelling := cell.Fold(key.String()); !slices.Contains(targets[spelling], target) {
				targets[spelling] = append(targets[spelling], target)
			}
		}
	}
	return targets
}

func (r *reader) targets(row *table.Row, classes classTargets) []problem.Target {
	entries := row.Entries(col.For)
	if len(entries) == 1 && slices.Contains([]string{"all", "semua", "*"}, cell.Fold(entries[0])) {
		return nil
	}
	var targets []problem.Target
	for _, entry := range entries {
		prefix, name, _ := strings.Cut(entry, ":")
		name = strings.TrimSpace(name)
		kind, known := r.targetKind(prefix)
		switch {
		case known == nil || name == "":
			r.log.Fail(row.Where(col.For), "%q does not say what it names; write course:X, lecturer:X, group:X, "+
				"cohort:X, student:X, tag:X or room:X, or all alone", entry)
		case kind == problem.ForCourse:
			targets = append(targets, r.classTarget(row, name, classes))
		default:
			targets = append(targets, problem.Target{Kind: kind, Name: known.Name(name)})
		}
	}
	return targets
}

func (r *reader) targetKind(prefix string) (problem.TargetKind, *table.Names) {
	switch cell.Key(prefix) {
	case "course", "courses", "mk", "matakuliah", "kursus":
		return problem.ForCourse, r.known.courses
	case "lecturer", "lecturers", "dosen", "pensyarah":
		return problem.ForLecturer, r.known.lecturers
	case "group", "groups", "kelompok", "kumpulan":
		return problem.ForGroup, r.known.groups
	case "cohort", "cohorts", "kohort", "angkatan":
		return problem.ForCohort, r.known.groups
	case "student", "students", "mahasiswa", "pelajar":
		return problem.ForStudent, r.known.students
	case "tag", "tags":
		return problem.ForTag, r.known.tags
	case "room", "rooms", "ruang", "ruangan", "bilik":
		return problem.ForRoom, r.known.rooms
	}
	return "", nil
}

func (r *reader) classTarget(row *table.Row, name string, classes classTargets) problem.Target {
	pieces := cell.Split(name, "/")
	quoted := slices.ContainsFunc(pieces,
		func(piece string) bool { _, literal := cell.Literal(piece); return literal })
	if found := classes[cell.Fold(name)]; !quoted && len(found) > 0 {
		if len(found) > 1 {
			r.log.Fail(row.Where(col.For),
				`%q could be more than one class; put each name in double quotes, as in course:%s/%s`,
				name, cell.Quote(found[0].Name), cell.Quote(found[0].Section))
		}
		return found[0]
	}
	if len(pieces) > 3 {
		return problem.Target{Kind: problem.ForCourse, Name: name}
	}
	pieces = append(pieces, "", "")
	return problem.Target{
		Kind: problem.ForCourse, Name: r.known.courses.Name(pieces[0]),
		Section: r.known.sections.Name(pieces[1]), Part: r.known.parts.Name(pieces[2]),
	}
}
