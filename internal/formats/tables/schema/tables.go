package schema

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

type meanings = []mapping.Meaning

const timesHelp = " A list such as: Mon; Tue-Thu 08:00-12:00; Fri 13:00-15:00"

func clockColumns() []Column {
	return []Column{
		clean(col.Day, "day",
			"A day, a date such as 2027-05-13, or a range such as Mon-Thu. Senin and Isnin are understood too.",
			"Mon-Fri", "Mon-Thu", "Mon-Sat", "Sun-Thu", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun").required(),
		clean(col.Start, "start", "When teaching starts, such as 08:00.").required(),
		clean(col.End, "end", "When it ends, such as 12:00. After a break, start another row.").required(),
		typed(col.Time, "| time", "The start and the end in one cell, with or without the day."),
	}
}

func limitColumns() []Column {
	return []Column{
		clean(col.Available, "available", "Only at these times."+timesHelp),
		clean(col.Unavailable, "unavailable", "Never at these times."+timesHelp),
		clean(col.Preferred, "preferred", "At these times where possible."+timesHelp),
	}
}

func week() *Table {
	return &Table{
		Name: mapping.Week,
		Columns: append(clockColumns(),
			clean(col.Minutes, "minutes | duration",
				"Cuts the span into periods of this length. Blank makes it one period.", "30", "40", "45", "50",
				"60", "90"),
			clean(col.Label, "", "A name to show in place of the period's times. Usually blank."),
			clean(col.RunsOn, "", "yes if a meeting may run on into the next period across a break. Usually blank.",
				"yes"),
			typed(col.Break, "break", "A break within the row's hours.")),
		Needs:    []meanings{{col.Start, col.Time}, {col.End, col.Time}},
		Evidence: meanings{col.Start, col.End, col.Time},
	}
}

func rooms() *Table {
	return &Table{
		Name: mapping.Rooms,
		Columns: slices.Concat([]Column{
			clean(col.Room, "room", "The room's name.").required(),
			clean(col.Capacity, "capacity | quota", "Its seats. Blank is unlimited."),
			clean(col.Type, "room type | kind", "What it is or has, as a list: lab; projector"),
			clean(col.Building, "building", "Its building, for rules on travel."),
			clean(col.PartOf, "part of",
				"The hall that it is a part of. A meeting in either keeps the other from use.").
				pickedFrom(mapping.Rooms),
			clean(col.ExtraRooms, "", "Rooms that whatever meets here takes too: as in courses. Usually blank."),
			typed(col.Code, "room code | code", "A code that other tables may call the room by."),
			typed(col.Name, "room name | name, class, place", "A title that other tables may call the room by."),
		}, limitColumns()[:2]),
		Needs:    []meanings{{col.Room, col.Code, col.Name}},
		Evidence: meanings{col.Capacity, col.Available, col.Unavailable},
	}
}

// classColumns is what courses and timetables both say of a class.
func classColumns() []Column {
	return []Column{
		clean(col.Course, "course code | code, course",
			"The subject's code. One row is one class: a subject, its lecturers and its students.").required(),
		clean(col.Section, "section | class", "The parallel class: A, B."),
		clean(col.Part, "part", "Tells apart the rows of one section.", "lecture", "lab", "tutorial"),
		clean(col.Name, "course name | course, name", "The title to show."),
		clean(col.Lecturers, "lecturer | lecturer code, staff",
			"Who teaches, with ; between names. All of them attend every meeting.").pickedFrom(mapping.Lecturers),
		clean(col.Groups, "group",
			"Which student groups attend, with ; between names. A group's classes never overlap.").
			pickedFrom(mapping.Groups),
		clean(col.Students, "head count | student, quota, total",
			"The head count. Blank takes its limit, enrolments or groups."),
	}
}

// loadColumns is what a teaching load has in place of meetings and groups.
func loadColumns() []Column {
	return []Column{
		typed(col.CourseSection, "", "A course with its section after it: Logic A, or CS101 (A)."),
		typed(col.Credits, "credits | units", "Credits. Each is a period of one meeting."),
		typed(col.Total, "total credits", "Credits, with the practicum's among them."),
		typed(col.Theory, "theory credits | theory", "Credits, without the practicum's."),
		typed(col.Practicum, "practicum credits | practicum", "Practicum credits. Each is two periods in a lab."),
		typed(col.Duration, "| duration", "The length of a meeting, in periods."),
		typed(col.Minutes, "minutes", "The length of a meeting, in minutes."),
		typed(col.Semester, "semester", "The students' semester or year of study."),
		typed(col.Year, "| year of study, intake, year", ""),
		typed(col.Programme, "programme | department", "The students' study programme."),
		typed(col.Activity, "activity", "Lecture or lab. A lab takes a room of type lab."),
		typed(col.Elective, "| elective", "Compulsory or elective. Electives may overlap each other."),
		typed(col.Status, "", "A row that says cancelled is left out."),
		typed(col.Kind, "| kind", ""),
	}
}

func courses() *Table {
	return &Table{
		Name: mapping.Courses,
		Columns: slices.Concat(classColumns(), []Column{
			clean(col.Meetings, "meetings",
				"Lengths in periods: 3 is one meeting of three, 2+1 is two meetings, 3x2 is three of two.",
				"1", "2", "3", "4", "1+1", "2+1", "2+2").required(),
			clean(col.RoomType, "room type", "The room must have all of these types. Blank is any room."),
			clean(col.Rooms, "room | room code, room name",
				"The rooms allowed, with ; between names. Blank is any room.").pickedFrom(mapping.Rooms),
			clean(col.NoRoom, "no room", "yes for a class that needs no room, such as one held online.", "yes"),
			clean(col.Fixed, "fixed",
				"A set time, with or without a room: Tue 13:00 R1. A list pins the meetings in order."),
			clean(col.Tags, "tags", "Your own labels, for rules to point at."),
			clean(col.Weeks, "weeks",
				"The weeks of term in which it meets: 1-7, odd, even, or 1; 3; 8-10. Blank is all.",
				"odd", "even"),
			clean(col.LecturerChoices, "lecturer choices",
				"Lecturers of whom exactly one is chosen to teach it, with ; between names.").
				pickedFrom(mapping.Lecturers),
			clean(col.RoomCount, "room count",
				"Rooms at once, whose seats add up: 2 is exactly two, 1-3 is as few as will do. Blank is one."),
			clean(col.ExtraRooms, "",
				"One more room for each entry, by type or by name: lab; "+
					"Studio 1 or Studio 2. Its seats do not count."),
			clean(col.Limit, "limit", "The most students that may be enrolled in the section."),
			typed(col.LectureHours, "hours together", "Lecture hours a week. Each is a period. They win over credits."),
			typed(col.TutorialHours, "", "Tutorial hours a week. Each is a period of the part tutorial."),
			typed(col.LabHours, "", "Lab hours a week. Each is a period of the part lab, in a lab."),
			typed(col.MeetingCount, "meeting count", "How many times a week it meets."),
			typed(col.SectionCount, "section count", "How many parallel classes the row stands for."),
		}, loadColumns()),
		Needs:    []meanings{{col.Course, col.Name, col.CourseSection}, col.Lengths()},
		Evidence: append(col.Lengths(), col.Students, col.Semester),
	}
}

func lecturers() *Table {
	return &Table{
		Name: mapping.Lecturers,
		Columns: slices.Concat([]Column{
			clean(col.Lecturer, "lecturer | name, staff",
				"The name, as in courses. Only lecturers with limits or wishes need a row.").required(),
		}, limitColumns(), []Column{
			clean(col.MinLoad, "min load", "The fewest periods that they teach, over all their classes."),
			clean(col.MaxLoad, "max load", "The most periods that they teach, over all their classes."),
			typed(col.Code, "| lecturer code, code", "A code that other tables may call the lecturer by."),
		}),
		Needs:    []meanings{{col.Lecturer, col.Code}},
		Evidence: append(col.Limits(), col.MinLoad, col.MaxLoad),
	}
}

func groups() *Table {
	return &Table{
		Name: mapping.Groups,
		Columns: append([]Column{
			clean(col.Group, "group | class, name", "The name, as in courses.").required(),
			clean(col.Students, "head count | student, quota, total", "Its head count."),
			clean(col.PartOf, "part of",
				"The larger group that it is in. A class for that one also occupies this one.").
				pickedFrom(mapping.Groups),
		}, limitColumns()...),
		Needs:    []meanings{{col.Group}},
		Evidence: append(col.Limits(), col.Students),
	}
}

// RuleNames lists the catalogue's rules.
func RuleNames() []string {
	var kinds []string
	for _, entry := range problem.Catalogue() {
		kinds = append(kinds, string(entry.Kind))
	}
	return kinds
}

func rules() *Table {
	return &Table{
		Name: mapping.Rules,
		Columns: []Column{
			clean(col.Rule, "rule",
				"A rule from the list. Clashes are always ruled out, and need no row.", RuleNames()...).required(),
			clean(col.For, "for",
				"A list of course:X, course:X/SECTION, lecturer:X, group:X, cohort:X, student:X, "+
					"tag:X or room:X. Blank is all.",
				"all", "lecturer:*", "group:*", "student:*"),
			clean(col.When, "when", "The rule's times."+timesHelp),
			clean(col.Value, "value", "The rule's number, or its list of rooms."),
			clean(col.Weight, "weight",
				"hard, off, or the cost of one violation. Blank is 1.", "hard", "off", "1", "2", "5", "10"),
			clean(col.Priority, "priority",
				"1 is the highest, and the default. No gain at a lower priority makes up for a loss at a higher one.",
				"1", "2", "3"),
			clean(col.Label, "| remark", "Your own words for the rule, shown in reports."),
		},
		Needs:    []meanings{{col.Rule}},
		Evidence: meanings{col.When, col.Value, col.Weight, col.Priority},
	}
}

func enrolments() *Table {
	return &Table{
		Name: mapping.Enrolments,
		Columns: []Column{
			clean(col.Student, "| student id, student, name", "The student's name or number.").required(),
			clean(col.Course, "course code | course, code, course name",
				"A course that the student takes.").required().pickedFrom(mapping.Courses),
			clean(col.Section, "section | class", "The student's section. Blank lets the search choose."),
			typed(col.Status, "enrolment status", "A row that says dropped or withdrawn is left out."),
		},
		Needs: []meanings{{col.Student}, {col.Course}},
	}
}

func timetable() *Table {
	return &Table{
		Name: mapping.Timetable,
		Columns: slices.Concat(clockColumns(), classColumns(), []Column{
			clean(col.Room, "room | room name, room code, place", "Where it meets."),
			typed(col.Roster, "", "The students in its section, with ; between them."),
			typed(col.Building, "", "The building or the floor, where a room's name needs it."),
			typed(col.Period, "| period", "The numbers of its periods, such as 1-3."),
			typed(col.Weeks, "weeks", "The weeks of term in which it meets."),
		}, loadColumns()),
		Needs:    []meanings{{col.Course, col.Name, col.CourseSection}, {col.Start, col.Time, col.Period}},
		Evidence: meanings{col.Start, col.End, col.Time, col.Period},
	}
}
