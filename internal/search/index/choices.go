package index

import (
	"fmt"
	"math"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/problem"
)

// Choice is what a meeting takes beside a start and one room. It never changes
// once made, so places may share it. Its methods accept nil, which is nothing more.
type Choice struct {
	lecturer int              // position in Class.Choices, or NotChosen
	rooms    []problem.RoomID // the other seating rooms, then one for each of Needs
}

// NotChosen is the position of no lecturer.
const NotChosen = -1

// Absent stands, in Staffed, for a class with choices that has no meeting placed.
const Absent = -2

// Lecturer is the chosen one's position in Class.Choices, or NotChosen.
func (c *Choice) Lecturer() int {
	if c == nil {
		return NotChosen
	}
	return c.lecturer
}

// Rooms lists the rooms beside the place's first. It is only to be read.
func (c *Choice) Rooms() []problem.RoomID {
	if c == nil {
		return nil
	}
	return c.rooms
}

// Choose gives a meeting of the class a lecturer and further rooms. It keeps the
// slice, and allocates only if that holds any.
func (c *Class) Choose(lecturer int, rooms []problem.RoomID) *Choice {
	switch {
	case len(rooms) > 0:
		return &Choice{lecturer, rooms}
	case lecturer == NotChosen:
		return nil
	}
	return &c.alone[lecturer]
}

// HoldersAt is the class's Holders, and the lecturer that a place chose.
func (c *Class) HoldersAt(at Place) []HolderID {
	if lecturer := at.With.Lecturer(); lecturer != NotChosen {
		return append(slices.Clip(c.Holders), c.Choices[lecturer])
	}
	return c.Holders
}

// Uses names the columns by which a problem departs from one lecturer, one room
// and every week.
type Uses struct {
	Weeks, LecturerChoices, Halls, RoomCount, ExtraRooms bool
}

// Suites reports whether some meeting may take several rooms.
func (u Uses) Suites() bool { return u.RoomCount || u.ExtraRooms }

// Refuse is the error of a method or format that honours none of them, or nil.
func (u Uses) Refuse(who string) error {
	var columns []string
	for i, used := range []bool{u.Weeks, u.LecturerChoices, u.RoomCount, u.ExtraRooms, u.Halls} {
		if used {
			columns = append(columns,
				[]string{`"weeks"`, `"lecturer choices"`, `"room count"`, `"extra rooms"`, `a room's "part of"`}[i])
		}
	}
	if columns == nil {
		return nil
	}
	return fmt.Errorf("%s cannot honour %s; use the evolve method", who, phrase.And(columns))
}

// addChoices comes after the holders, to which it adds the candidates.
func (ix *Index) addChoices() {
	for c := range ix.Classes {
		class := &ix.Classes[c]
		class.Original, class.Chosen = problem.ClassID(c), NotChosen
		for i, name := range class.LecturerChoices {
			h := ix.holder(problem.ForLecturer, name)
			class.Choices, class.alone = append(class.Choices, h), append(class.alone, Choice{lecturer: i})
			ix.Holders[h].Candidate = append(ix.Holders[h].Candidate, problem.ClassID(c))
			ix.Uses.LecturerChoices = true
		}
	}
	for i := range ix.Problem.Lecturers {
		if l := &ix.Problem.Lecturers[i]; l.MinLoad > 0 || l.MaxLoad != 0 {
			load := Load{Holder: ix.holder(problem.ForLecturer, l.Name), Min: max(l.MinLoad, 0), Max: max(l.MaxLoad, 0)}
			if l.MaxLoad == 0 {
				load.Max = math.MaxInt32
			}
			ix.Loads = append(ix.Loads, load)
		}
	}
}

// Load limits the periods that a lecturer teaches.
type Load struct {
	Holder   HolderID
	Min, Max int
}

// Breach is the periods by which a load is outside the limits.
func (l Load) Breach(periods int) int { return max(0, l.Min-periods, periods-l.Max) }

// PeriodsOf sums the lengths of the classes' meetings.
func (ix *Index) PeriodsOf(classes ...problem.ClassID) (periods int) {
	for _, c := range classes {
		for _, length := range ix.Classes[c].Meetings {
			periods += length
		}
	}
	return periods
}

// Staffed is the index in which each class has the lecturer at a position in its
// Choices, or none for NotChosen, as it has those that it names. Rules pass
// over one that is Absent.
func (ix *Index) Staffed(chosen []int) *Index {
	staffed := ix.detached()
	for c, lecturer := range chosen {
		if lecturer >= 0 {
			staffed.appoint(problem.ClassID(c), lecturer)
		}
	}
	for h := range staffed.Holders {
		slices.Sort(staffed.Holders[h].Classes)
	}
	staffed.resolveRules()
	for i := 0; i < len(staffed.Rules) && slices.Contains(chosen, Absent); i++ {
		rule := &staffed.Rules[i]
		rule.Classes = slices.DeleteFunc(slices.Clone(rule.Classes), func(c problem.ClassID) bool {
			return chosen[c] == Absent
		})
	}
	return staffed
}

// Staffings is the index with one more class for each lecturer that a class may
// choose: its copy, with meetings of its own, as that lecturer teaches it. The
// copies follow the problem's classes, and stand for theirs in holders and rules.
// So whatever reads rules learns what each choice would mean, without knowing of choices.
func (ix *Index) Staffings(onlyHard bool) *Index {
	all, copies := ix.detached(), make([][]problem.ClassID, len(ix.Classes))
	all.Meetings = slices.Clone(ix.Meetings)
	for c := range ix.Classes {
		for lecturer := range ix.Classes[c].Choices {
			class, id := ix.Classes[c], problem.ClassID(len(all.Classes))
			class.First = problem.MeetingID(len(all.Meetings))
			for _, meeting := range ix.Meetings[ix.Classes[c].First:][:len(class.Meetings)] {
				meeting.Class = id
				all.Meetings = append(all.Meetings, meeting)
			}
			for _, h := range class.Holders {
				all.Holders[h].Classes = append(all.Holders[h].Classes, id)
			}
			all.Classes, copies[c] = append(all.Classes, class), append(copies[c], id)
			all.appoint(id, lecturer)
		}
	}
	for h := range all.Holders {
		all.Holders[h].Classes = withCopies(all.Holders[h].Classes, copies)
		slices.SortStableFunc(all.Holders[h].Classes, func(a, b problem.ClassID) int {
			return int(all.Classes[a].Original - all.Classes[b].Original)
		})
	}
	all.resolveRules()
	all.Rules = slices.DeleteFunc(all.Rules, func(rule Rule) bool { return onlyHard && !rule.Hard })
	for i := range all.Rules {
		if rule := &all.Rules[i]; rule.Scope == problem.Between {
			rule.Classes = withCopies(rule.Classes, copies)
		} else {
			rule.Classes = slices.DeleteFunc(slices.Clone(rule.Classes), func(c problem.ClassID) bool {
				return int(c) < len(copies) && copies[c] != nil
			})
		}
	}
	return all
}

// withCopies puts each class's copies in its stead, and keeps the first of any repeated.
func withCopies(classes []problem.ClassID, copies [][]problem.ClassID) []problem.ClassID {
	var list []problem.ClassID
	seen := map[problem.ClassID]bool{}
	for i, c := range classes {
		stead := classes[i : i+1]
		if int(c) < len(copies) && copies[c] != nil {
			stead = copies[c]
		}
		for _, c := range stead {
			if !seen[c] {
				list, seen[c] = append(list, c), true
			}
		}
	}
	return list
}

// detached is a copy whose classes and holders may be added to.
func (ix *Index) detached() *Index {
	twin := *ix
	twin.Rules = nil
	twin.Classes, twin.Holders = slices.Clone(ix.Classes), slices.Clone(ix.Holders)
	for h := range twin.Holders {
		twin.Holders[h].Classes = slices.Clone(twin.Holders[h].Classes)
	}
	return &twin
}

func (ix *Index) appoint(c problem.ClassID, lecturer int) {
	class := &ix.Classes[c]
	h := class.Choices[lecturer]
	class.Chosen, class.Holders = lecturer, sortedSet(append(slices.Clip(class.Holders), h))
	ix.Holders[h].Classes = append(ix.Holders[h].Classes, c)
}

func (ix *Index) resolveRules() {
	if ix.addRules(); ix.halt != nil {
		ix.halt(ix.Rules)
	}
}
