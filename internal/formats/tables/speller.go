package tables

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/apply"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/strict"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// speller writes values so that the reader gives them back. It puts a name in
// double quotes when the reader would tidy it, split it, or take it for
// something else. It must see every name once before its spellings are final.
type speller struct {
	special map[string]bool
	folds   map[kindOfName]string // the first name with each fold
	rivals  map[kindOfName]bool   // folds that several names share
	slashes bool                  // some course, section or part has one
	roomsIn func(list string) []string
}

type kindOfName struct {
	kind mapping.Meaning
	fold string
}

func newSpeller() *speller {
	return &speller{special: map[string]bool{}, folds: map[kindOfName]string{}, rivals: map[kindOfName]bool{}}
}

func (s *speller) name(kind mapping.Meaning, name string) string {
	if name == "" {
		return ""
	}
	key := kindOfName{kind, cell.Fold(name)}
	if first, seen := s.folds[key]; !seen {
		s.folds[key] = name
	} else if first != name {
		s.rivals[key] = true
	}
	if kind == col.Course || kind == col.Section || kind == col.Part {
		s.slashes = s.slashes || strings.Contains(name, "/")
	}
	if _, seen := s.special[name]; !seen {
		s.special[name] = s.isSpecial(name)
	}
	if s.special[name] || s.rivals[key] {
		return cell.Quote(name)
	}
	return name
}

func (s *speller) isSpecial(name string) bool {
	return text(name) != name || strings.ContainsAny(name, ";\n\"") || cell.IsNobody(name) ||
		isSureHeader(name) || apply.IsEither(name)
}

func isSureHeader(name string) bool {
	key := cell.Key(name)
	return slices.ContainsFunc([]mapping.Table{mapping.Rooms, mapping.Lecturers, mapping.Groups},
		func(t mapping.Table) bool {
			return schema.Of(t).Vocabulary("")[key].Rank == schema.Sure
		})
}

func (s *speller) list(kind mapping.Meaning, names []string) string {
	entries := make([]string, len(names))
	for i, name := range names {
		entries[i] = s.name(kind, name)
	}
	return strings.Join(entries, "; ")
}

// text spells a title or a label.
func text(words string) string {
	if words == "" {
		return ""
	}
	// A workbook reads _x0041_ as an escape, and cannot hold every character.
	unsafe := strings.Contains(words, "_x") ||
		strings.ContainsFunc(words, func(r rune) bool { return r >= '\ufffd' && r <= '\uffff' })
	if unsafe || cell.Tidy(words) != words || cell.IsBlank(words) || strings.ContainsAny(words[:1], "\"`([") ||
		cell.IsDitto(words) || cell.IsFailure(words) || cell.IsTotal(words) || cell.IsClosing(words) {
		return cell.Quote(words)
	}
	return words
}

func number(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(max(n, 0))
}

func yes(flag bool) string {
	if flag {
		return "yes"
	}
	return ""
}

func day(name problem.DayName) string {
	_, dated := name.Date()
	if _, weekday := name.Weekday(); weekday || dated || name == "" || cell.IsNumberedDay(string(name)) {
		return string(name)
	}
	return cell.Quote(string(name))
}

// follows reports whether two days are weekdays or dates, one after the other.
func follows(earlier, later problem.DayName) bool {
	if date, dated := earlier.Date(); dated {
		return date.AddDate(0, 0, 1).Format(time.DateOnly) == string(later)
	}
	return len(problem.Days(earlier, later)) == 2
}

func dayRange(first, last problem.DayName) string {
	if first == last {
		return day(first)
	}
	if _, dated := first.Date(); dated {
		return string(first + ".." + last)
	}
	return string(first + "-" + last)
}

// times writes the same hours on successive days as one range.
func times(spans problem.Times) string {
	const week = 7
	var entries []string
	for len(spans) > 0 {
		first, n := spans[0], 1
		for n < min(len(spans), week) && follows(spans[n-1].Day, spans[n].Day) && spans[n].Start == first.Start &&
			spans[n].End == first.End {
			n++
		}
		entry := dayRange(first.Day, spans[n-1].Day)
		if entry == "" || first.Start != 0 || first.End != 0 {
			entry = strings.TrimSpace(entry + " " + problem.Span{Start: first.Start, End: first.End}.String())
		}
		entries, spans = append(entries, entry), spans[n:]
	}
	return strings.Join(entries, "; ")
}

func meetings(lengths []int) string {
	const longList = 4
	var terms []string
	for len(lengths) > 0 {
		n := 1
		for n < len(lengths) && lengths[n] == lengths[0] {
			n++
		}
		if length := strconv.Itoa(lengths[0]); n >= longList {
			terms = append(terms, strconv.Itoa(n)+"x"+length)
		} else {
			terms = append(terms, slices.Repeat([]string{length}, n)...)
		}
		lengths = lengths[n:]
	}
	return strings.Join(terms, "+")
}

func (s *speller) pins(pins []problem.Pin) string {
	var entries []string
	for _, pin := range strict.TrimPins(pins) {
		entry := ""
		if pin != (problem.Pin{}) {
			entry = strings.TrimSpace(day(pin.Day) + " " + pin.Start.String() + " " +
				s.joined(col.Room, s.roomsIn(pin.Room), " + "))
		}
		entries = append(entries, entry)
	}
	return strings.Join(entries, "; ")
}

func (s *speller) targets(targets []problem.Target) string {
	entries := make([]string, len(targets))
	for i, t := range targets {
		kind := mapping.Meaning(t.Kind)
		if t.Kind == problem.ForCohort {
			kind = col.Group
		}
		key := problem.ClassKey{
			Course: s.name(kind, t.Name), Section: s.name(col.Section, t.Section), Part: s.name(col.Part, t.Part),
		}
		if t.Kind == problem.ForCourse && s.slashes {
			key = problem.ClassKey{Course: cell.Quote(t.Name), Section: quoteAny(t.Section), Part: quoteAny(t.Part)}
		}
		entries[i] = string(t.Kind) + ":" + key.String()
	}
	return strings.Join(entries, "; ")
}

func quoteAny(name string) string {
	if name == "" {
		return ""
	}
	return cell.Quote(name)
}
