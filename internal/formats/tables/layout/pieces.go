package layout

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// Piece is a line of a grid's cell, or a part of one.
type Piece struct {
	Means mapping.Meaning
	Text  string
}

// joiners part the people, or the semesters, of one piece.
const joiners = ",/&+-"

var (
	pieceEdge  = pattern.Lazy(` / ?| ?/ | [-–|] | ?\| ?`)
	lastAside  = pattern.Lazy(`^(.*\S) ?[(\[]([^()\[\]]{2,})[)\]]$`)
	label      = pattern.Lazy(`^(\pL[\pL ]*?)(?: ?: ?|\.? )(\S.*)$`)
	courseCode = pattern.Lazy(`^(\p{Lu}{2,6}[ -]?\d{3,}[\p{Lu}\d]*|\p{Lu}{3,6}\d\d)` +
		`(?: ?\( ?(\w(?:[ ,+]*\w){0,3}) ?\)| ?[/-] ?(\w{1,2})\b)?(?:[ :-]+(.*))?$`)
	cohortCode = pattern.Lazy(`^(?:\p{Lu}{1,5}\d?[ -]?)?\d{1,4}[ -]?\p{Lu}(?:[ -]?\d{1,2})?$|^(?i:year|tahun) \d$`)
	roomWord   = pattern.Lazy(`(?i)^(?:r[. ] ?|(?:rg|ruang|ruangan|lab|makmal|bilik|dewan|dk|bk|room|hall|` +
		`sala|aula|gedung|gd|derslik)(?:\b|\d))`)
	shortCode   = pattern.Lazy(`^\pL{0,5}[ .-]{0,2}\d[\w.-]{0,7}$`)
	creditsNote = pattern.Lazy(`(?i)^\d ?(?:sks|credits?|kredit)$`)
	intakes     = pattern.Lazy(`^20\d\d(?:\D{1,3}20\d\d)*$`)
	sectionNote = pattern.Lazy(`^\(? ?(\p{Lu}) ?\)?$`)
	firstAside  = pattern.Lazy(`^\(([^()]+)\) ?(\S.*)$`)
	notAName    = pattern.Lazy(`(?i)\b(?:sem(?:ester)?|smt)[ .]*(?:\d|[ivx]+\b)|(?:^|[^(\[\d.,])\d ?sks\b`)
	startNote   = pattern.Lazy(`(?i)\b(?:pukul|pkl|jam|(?:di|ber)?mulai?|at|from|starts?)\.? \d\d?[.:]\d\d\b`)
)

// Lines cuts a cell at its line breaks, or else at slashes, dashes and bars between words.
func Lines(text string) []string {
	lines := strings.Split(text, "\n")
	if len(lines) == 1 {
		return slices.DeleteFunc(pieceEdge().Split(text, -1), cell.IsBlank)
	}
	return unwrapped(slices.DeleteFunc(lines, cell.IsBlank))
}

// unwrapped joins a title's second line to its first. Such a line of plain words
// would be the lecturer, were there not one further down.
func unwrapped(lines []string) []string {
	showsLecturer := func(line string) bool {
		return slices.ContainsFunc(pieceEdge().Split(line, -1), func(part string) bool {
			means, _, labelled := cutLabel(part)
			if !labelled {
				means, _ = evident(part, true, true)
			}
			return means == col.Lecturers
		})
	}
	if len(lines) < 3 || showsLecturer(lines[0]) || showsLecturer(lines[1]) ||
		!slices.ContainsFunc(lines[2:], showsLecturer) {
		return lines
	}
	first := Classify(lines[0], nil, false)
	if len(first) == 1 && first[0].Means == col.Name && Classify(lines[1], first, false)[0].Means == col.Lecturers {
		return append([]string{lines[0] + " " + lines[1]}, lines[2:]...)
	}
	return lines
}

// Meetings reads a cell's lines by the given meanings where there is one for each,
// and otherwise by what each line looks like. A second course starts another meeting.
func Meetings(text string, meanings []mapping.Meaning, hasRoom bool) [][]Piece {
	lines := Lines(text)
	if strings.Contains(text, "\n") &&
		!slices.ContainsFunc(lines, func(line string) bool { return !isWhole(line, hasRoom) }) {
		var meetings [][]Piece
		for _, line := range lines {
			meetings = append(meetings, Meetings(line, nil, hasRoom)...)
		}
		return meetings
	}
	if !repeats(lines, meanings, hasRoom) {
		meanings = nil
	}
	meetings := [][]Piece{nil}
	for i, line := range lines {
		last := len(meetings) - 1
		var given mapping.Meaning
		if meanings != nil {
			given = meanings[i%len(meanings)]
		}
		pieces := Classify(line, meetings[last], hasRoom)
		if given != "" && !has(pieces, given) && len(pieces) == 1 && given != col.Semester && given != col.Credits &&
			(given != col.Lecturers || !notAName().MatchString(line) && !startNote().MatchString(line)) {
			pieces = []Piece{{given, line}}
		}
		isCourse := pieces[0].Means == col.Course || pieces[0].Means == col.Name
		if given != "" && i > 0 && i%len(meanings) == 0 ||
			given == "" && isCourse && has(meetings[last], pieces[0].Means) {
			meetings, last = append(meetings, nil), last+1
		}
		meetings[last] = append(meetings[last], pieces...)
	}
	return meetings
}

// repeats reports whether the lines are the meanings once, or several times over. A line
// that shows itself to be a detail or a remark does not start another meeting.
func repeats(lines []string, meanings []mapping.Meaning, hasRoom bool) bool {
	if len(meanings) == 0 || len(lines)%len(meanings) != 0 {
		return false
	}
	for i := len(meanings); i < len(lines); i += len(meanings) {
		means := Classify(lines[i], nil, hasRoom)[0].Means
		if means != meanings[0] && (means == col.Semester || means == col.Credits || means == mapping.Ignore) {
			return false
		}
	}
	return true
}

// isWhole reports whether one line has a course and more, and so is a meeting by itself.
func isWhole(line string, hasRoom bool) bool {
	pieces := Meetings(line, nil, hasRoom)[0]
	return (has(pieces, col.Name) || has(pieces, col.Course)) && (has(pieces, col.Lecturers) || has(pieces, col.Room))
}

// Details reads a cell that only says more of the meeting in the cell above, or gives nil.
func Details(text string, above []Piece, hasRoom bool) []Piece {
	var pieces []Piece
	for _, line := range Lines(text) {
		means, value, ok := cutLabel(line)
		if !ok {
			value = strings.Trim(line, "()[] ")
			means, ok = evident(value, true, !hasRoom && !has(above, col.Room) && roomWord().MatchString(value))
		}
		if !ok || means == col.Name || has(above, means) && means != col.Lecturers || cell.IsInitials(text) {
			return nil
		}
		pieces = append(pieces, Piece{means, value})
	}
	return pieces
}

func has(pieces []Piece, means mapping.Meaning) bool {
	return slices.ContainsFunc(pieces, func(p Piece) bool { return p.Means == means })
}

// Classify says what a line is, after the pieces of its meeting so far. The first piece is the main one.
func Classify(line string, before []Piece, hasRoom bool) []Piece {
	line = strings.TrimSpace(line)
	titled := has(before, col.Name) || has(before, col.Course)
	needsRoom := titled && !hasRoom && !has(before, col.Room)
	if titled && startNote().MatchString(line) && !cell.IsHours(line) && !pieceEdge().MatchString(line) {
		return []Piece{{mapping.Ignore, line}}
	} else if means, value, ok := cutLabel(line); ok {
		return []Piece{{means, value}}
	} else if strings.HasPrefix(line, "*") {
		return []Piece{{mapping.Ignore, line}} // a remark
	}
	if aside := firstAside().FindStringSubmatch(line); aside != nil && titled && creditsNote().MatchString(aside[1]) {
		return append(Classify(aside[2], before, hasRoom), Piece{col.Credits, aside[1]})
	}
	if room, rest, ok := strings.Cut(line, ": "); ok && !hasRoom && roomWord().MatchString(room) {
		return append(Classify(rest, before, true), Piece{col.Room, room})
	}
	if code := courseCode().FindStringSubmatch(line); code != nil && (!needsRoom || code[4] != "") && !cohortCode().
		MatchString(line) {
		pieces := []Piece{{col.Course, code[1]}}
		if section := code[2] + code[3]; section != "" {
			pieces = append(pieces, Piece{col.Section, section})
		}
		for _, rest := range Lines(code[4]) {
			pieces = append(pieces, Classify(rest, slices.Concat(before, pieces), hasRoom)...)
		}
		return pieces
	}
	if aside := lastAside().FindStringSubmatch(line); aside != nil {
		outer := Classify(aside[1], before, hasRoom)
		inner := Classify(aside[2], slices.Concat(before, outer), hasRoom)
		if means, ok := evident(aside[2], true, !hasRoom); ok && means != outer[0].Means {
			return append(outer, inner...)
		}
	}
	bare := strings.Trim(line, "()[] ")
	if means, ok := evident(bare, titled, needsRoom); ok {
		return []Piece{{means, bare}}
	}
	if parts := Lines(line); len(parts) > 1 && (!has(before, col.Name) ||
		slices.ContainsFunc(parts, func(part string) bool {
			_, ok := evident(part, true, needsRoom)
			return ok
		})) {
		var pieces []Piece
		for _, part := range parts {
			pieces = append(pieces, Classify(part, slices.Concat(before, pieces), hasRoom)...)
		}
		return pieces
	}
	if has(before, col.Name) && (!has(before, col.Lecturers) || len(before) == 1) {
		if notAName().MatchString(line) {
			return []Piece{{mapping.Ignore, line}}
		}
		return []Piece{{col.Lecturers, line}}
	}
	if at := strings.LastIndex(line, " "); at > 0 && len(line)-at > len(" 3A") &&
		cohortCode().MatchString(line[at+1:]) {
		return []Piece{{col.Name, line[:at]}, {col.Groups, line[at+1:]}}
	}
	return []Piece{{col.Name, line}}
}

// evident is the meaning of text that shows it by its form.
func evident(text string, titled, needsRoom bool) (mapping.Meaning, bool) {
	_, isSemester := cell.SemesterWithin(text)
	_, isDay := cell.Weekday(text)
	names := cell.People(text, joiners)
	switch {
	case text == "":
	case text[0] <= '9' && len(text) < len("08:00 AM - 09:00 AM .") && cell.IsHours(text):
		return col.Time, true
	case pieceEdge().MatchString(text) &&
		!slices.ContainsFunc(names, func(name string) bool { return !cell.IsInitials(name) }):
		return col.Lecturers, titled
	case pieceEdge().MatchString(text):
	case showsPeople(text, names), cell.IsNobody(text):
		return col.Lecturers, true
	case creditsNote().MatchString(text):
		return col.Credits, true
	case titled && sectionNote().MatchString(text):
		return col.Section, true
	case titled && cohortCode().MatchString(text) && !roomWord().MatchString(text):
		return col.Groups, true
	case isSemester && !slices.ContainsFunc(names,
		func(name string) bool { _, ok := cell.Semester(name); return !ok }),
		titled && new(table.Headings).Read(text) && !isDay:
		return col.Semester, true
	case titled && intakes().MatchString(text):
		return mapping.Ignore, true
	case titled && cell.Is(text, "lab value", "lecture value") && (!needsRoom || !roomWord().MatchString(text)):
		return col.Activity, true
	case needsRoom && (roomWord().MatchString(text) || shortCode().MatchString(text) || cell.Is(text, "online")):
		return col.Room, true
	case titled && len(names) > 0 &&
		!slices.ContainsFunc(names, func(name string) bool { return !cell.IsInitials(name) }):
		return col.Lecturers, true
	}
	return "", false
}

// showsPeople is false of a title with commas, in which a word such as AI only looks like a degree.
func showsPeople(text string, names []string) bool {
	return cell.IsPerson(text) && (strings.Contains(text, ".") || cell.IsPerson(strings.Split(text, ",")[0]) ||
		len(names) == 0 || cell.IsPerson(names[len(names)-1]))
}
