package problem

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Always hard. They appear in violations, never in Problem.Rules.
const (
	LecturerChoice Kind = "lecturer choice" // a meeting that lacks its class's one chosen lecturer
	RoomsAtOnce    Kind = "room count"      // a meeting in too many rooms, or too few
	MinLoad        Kind = "min load"        // a period short of a lecturer's least load
	MaxLoad        Kind = "max load"        // a period over a lecturer's greatest load
)

// FirstChoice is the rule that wishes for the earlier of a class's LecturerChoices.
const FirstChoice Kind = "first choice"

// RoomCount is how many rooms seat a meeting at once: as few as will do, from
// Min to Max. A Min of 0 is 1, and a Max of 0 is Min.
type RoomCount struct {
	Min, Max int
}

// Bounds is Min and Max with their zeros filled in.
func (c RoomCount) Bounds() (least, most int) {
	if least, most = max(c.Min, 1), c.Max; most == 0 {
		most = least
	}
	return least, most
}

// String gives 2 or 1-3.
func (c RoomCount) String() string {
	least, most := c.Bounds()
	if least == most {
		return strconv.Itoa(least)
	}
	return fmt.Sprintf("%d-%d", least, most)
}

// RoomNeed is one more room that a meeting takes, beside those that seat it.
type RoomNeed struct {
	Types []string // the room must have all of them
	Rooms []string // allowed rooms; empty is any room
}

// String gives the form of the tables: "lab + wet", or "North or South".
func (n RoomNeed) String() string {
	words := slices.Clone(n.Types)
	if len(n.Rooms) > 0 {
		words = append(words, strings.Join(n.Rooms, " or "))
	}
	if len(words) == 0 {
		return "any"
	}
	return strings.Join(words, " + ")
}

// RoomSeparator stands between the rooms in Meeting.Room and Pin.Room.
const RoomSeparator = "; "

// RoomsIn lists the rooms in a Meeting.Room or a Pin.Room.
func (p *Problem) RoomsIn(list string) []string {
	if list == "" {
		return nil
	}
	isRoom := func(name string) bool {
		return slices.ContainsFunc(p.Rooms, func(r Room) bool { return r.Name == name })
	}
	if !strings.Contains(list, ";") || isRoom(list) {
		return []string{list}
	}
	var names []string
	for name := range strings.SplitSeq(strings.ReplaceAll(list, RoomSeparator, ";"), ";") {
		if trimmed := strings.TrimSpace(name); trimmed != name && !isRoom(name) {
			name = trimmed
		}
		if name != "" {
			names = append(names, name)
		}
	}
	return names
}

// Staffed is the problem with the lecturers that a timetable chose added to their
// classes' Lecturers. A class for which it chose nobody keeps its choices. The
// result shares what it does not change, and is p itself if nobody was chosen.
func (p *Problem) Staffed(t Timetable) *Problem {
	chosen := map[ClassKey][]string{}
	for i := range t {
		if t[i].Lecturer != "" && t[i].Placed() {
			chosen[t[i].ClassKey] = append(chosen[t[i].ClassKey], t[i].Lecturer)
		}
	}
	if len(chosen) == 0 {
		return p
	}
	staffed, listed := *p, nameSet{}
	staffed.Classes, staffed.Lecturers = slices.Clone(p.Classes), slices.Clone(p.Lecturers)
	for i := range p.Lecturers {
		listed[p.Lecturers[i].Name] = true
	}
	for c := range staffed.Classes {
		class := &staffed.Classes[c]
		names := chosen[class.Key()]
		i := slices.IndexFunc(names, func(name string) bool { return slices.Contains(class.LecturerChoices, name) })
		if i < 0 {
			continue
		}
		for _, name := range class.LecturerChoices { // rules may name those who were passed over
			if !listed[name] {
				staffed.Lecturers, listed[name] = append(staffed.Lecturers, Lecturer{Name: name}), true
			}
		}
		class.Lecturers, class.LecturerChoices = append(slices.Clip(class.Lecturers), names[i]), nil
	}
	return &staffed
}
