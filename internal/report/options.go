package report

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/near"
	"github.com/jadual-go/jadual/internal/report/calendar"
	"github.com/jadual-go/jadual/internal/report/words"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Options are the reader's choices, as typed. The zero value is the whole
// timetable in English.
type Options struct {
	Language   string // en, id or ms
	For        string // lecturer:NAME, group:NAME, student:NAME or room:NAME
	Term       string // 2027-02-01..2027-05-21; a calendar needs it
	Timezone   string // Asia/Jakarta; without it a calendar has clock times in no zone
	CalendarID string // sets a calendar's events apart from others'; empty picks one
	Width      int    // of the terminal, in columns; 0 is 100
	Holidays   string // 2027-03-10; 2027-04-05..2027-04-09: a calendar has no events then
	Public     bool   // timetables only: no wishes, violations, warnings or students' names
	Edition    string // printed beside the title
}

// Validate reports every option that is wrong, so that no search is wasted.
func (o Options) Validate(p *problem.Problem) error {
	_, language := words.New(o.Language)
	_, zone := calendar.ParseZone(o.Timezone)
	_, holidays := calendar.ParseHolidays(o.Holidays)
	var term, subject error
	if o.Term != "" {
		term = checkTerm(o.Term, p)
	}
	if o.For != "" {
		ix, err := index.New(p)
		if err != nil {
			return err
		}
		_, subject = findSubject(ix, o.For)
	}
	return errors.Join(language, subject, term, zone, holidays)
}

// checkTerm lets a term stand beside a week of dates only if it holds them all.
func checkTerm(text string, p *problem.Problem) error {
	term, err := calendar.ParseTerm(text)
	if err != nil || p == nil {
		return err
	}
	if dates, dated := calendar.TermOf(p.Week); dated && (dates.First.Before(term.First) || dates.Last.After(term.Last)) {
		return fmt.Errorf("--term %q leaves out some of the week's dates; days that are dates need no term", text)
	}
	return nil
}

// ValidateCalendar is Validate with all that a calendar needs besides.
func (o Options) ValidateCalendar(p *problem.Problem) error {
	var term error
	if _, dated := calendar.TermOf(p.Week); o.Term == "" && !dated {
		term = errors.New("a calendar needs the term's first and last dates, such as --term 2027-02-01..2027-05-21")
	}
	return errors.Join(o.Validate(p), term, calendar.CheckWeek(p.Week))
}

// subjectKinds lists those who have a timetable of their own, in the reports' order.
func subjectKinds() []problem.TargetKind {
	return []problem.TargetKind{problem.ForGroup, problem.ForLecturer, problem.ForRoom, problem.ForStudent}
}

// findSubject reads KIND:NAME. As in the tables, case and stray spaces do not matter.
func findSubject(ix *index.Index, typed string) (problem.Target, error) {
	prefix, name, hasName := strings.Cut(typed, ":")
	kind := problem.TargetKind(fold(prefix))
	if !hasName || !slices.Contains(subjectKinds(), kind) {
		const forms = "lecturer:NAME, group:NAME, student:NAME or room:NAME"
		return problem.Target{}, fmt.Errorf("--for %q: write %s%s", typed, forms, kindHint(ix, typed))
	}
	names := namesOf(ix, kind)
	if found, ok := match(names, name); ok {
		return problem.Target{Kind: kind, Name: found}, nil
	}
	hint := kindHint(ix, name)
	if hint == "" {
		hint = nameHint(names, kind, name)
	}
	return problem.Target{}, fmt.Errorf("--for: no %s %q%s", kind, strings.TrimSpace(name), hint)
}

func match(names []string, name string) (string, bool) {
	if slices.Contains(names, name) {
		return name, true
	}
	if i := slices.IndexFunc(names, func(n string) bool { return fold(n) == fold(name) }); i >= 0 {
		return names[i], true
	}
	return "", false
}

// kindHint helps with a right name under a wrong or missing kind.
func kindHint(ix *index.Index, name string) string {
	for _, kind := range subjectKinds() {
		if found, ok := match(namesOf(ix, kind), name); ok {
			return fmt.Sprintf("; did you mean %q?", string(kind)+":"+found)
		}
	}
	return ""
}

func nameHint(names []string, kind problem.TargetKind, name string) string {
	if len(names) == 0 {
		return fmt.Sprintf("; the problem has no %ss", kind)
	}
	if hint := near.Hint(strings.TrimSpace(name), slices.Values(names)); hint != "" {
		return hint
	}
	// People leave out titles: "Sari" for "Dr. Sari Wulandari, M.T.".
	if i := slices.IndexFunc(names, func(n string) bool { return strings.Contains(fold(n), fold(name)) }); i >= 0 {
		return fmt.Sprintf("; did you mean %q?", names[i])
	}
	return fmt.Sprintf("; the %ss are named like %q", kind, names[0])
}

func namesOf(ix *index.Index, kind problem.TargetKind) []string {
	var names []string
	if kind == problem.ForRoom {
		for _, room := range ix.Problem.Rooms {
			names = append(names, room.Name)
		}
	}
	for i := 0; kind == problem.ForStudent && i < len(ix.Profiles); i++ {
		names = append(names, ix.Profiles[i].Names...)
	}
	for _, holder := range ix.Holders {
		if holder.Kind == kind {
			names = append(names, holder.Name)
		}
	}
	return names
}

func fold(name string) string { return strings.ToLower(oneLine(name)) }
