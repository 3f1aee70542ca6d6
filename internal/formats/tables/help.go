package tables

import "github.com/jadual-go/jadual/internal/formats/sheet"

const timesHelp = " A list such as: Mon; Tue-Thu 08:00-12:00; Fri 13:00-15:00"

func required(f field, help string, choices ...string) sheet.Column {
	return sheet.Column{Header: string(f), Required: true, Help: help, Choices: choices}
}

func optional(f field, help string, choices ...string) sheet.Column {
	return sheet.Column{Header: string(f), Help: help, Choices: choices}
}

func pickedFrom(table string, c sheet.Column) sheet.Column {
	c.From = table
	return c
}

func weekColumns() []sheet.Column {
	return []sheet.Column{
		required(colDay, "A day, or a range such as Mon-Thu. Senin and Isnin are understood too.",
			"Mon-Fri", "Mon-Thu", "Mon-Sat", "Sun-Thu", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"),
		required(colStart, "When teaching starts, such as 08:00."),
		required(colEnd, "When it ends, such as 12:00. After a break, start another row."),
		optional(colMinutes, "Cuts the span into periods of this length. Blank makes it one period.", "30", "40", "45", "50", "60", "90"),
		optional(colLabel, "A name to show in place of the period's times. Usually blank."),
	}
}

func roomsColumns() []sheet.Column {
	return append([]sheet.Column{
		required(colRoom, "The room's name."),
		optional(colCapacity, "Its seats. Blank is unlimited."),
		optional(colType, "What it is or has, as a list: lab; projector"),
		optional(colBuilding, "Its building, for rules on travel."),
	}, availabilityColumns()[:2]...)
}

func availabilityColumns() []sheet.Column {
	return []sheet.Column{
		optional(colAvailable, "Only at these times."+timesHelp),
		optional(colUnavailable, "Never at these times."+timesHelp),
		optional(colPreferred, "At these times where possible."+timesHelp),
	}
}

func coursesColumns() []sheet.Column {
	return []sheet.Column{
		required(colCourse, "The subject's code. One row is one class: a subject, its lecturers and its students."),
		optional(colSection, "The parallel class: A, B."),
		optional(colPart, "Tells apart the rows of one section.", "lecture", "lab", "tutorial"),
		optional(colName, "The title to show."),
		pickedFrom(lecturersTable, optional(colLecturers, "Who teaches, with ; between names. All of them attend every meeting.")),
		pickedFrom(groupsTable, optional(colGroups, "Which student groups attend, with ; between names. A group's classes never overlap.")),
		optional(colStudents, "The head count. Blank takes the sum of its groups."),
		required(colMeetings, "Lengths in periods: 3 is one meeting of three, 2+1 is two meetings, 3x2 is three of two.", "1", "2", "3", "4", "1+1", "2+1", "2+2"),
		optional(colRoomType, "The room must have all of these types. Blank is any room."),
		pickedFrom(roomsTable, optional(colRooms, "The rooms allowed, with ; between names. Blank is any room.")),
		optional(colNoRoom, "yes for a class that needs no room, such as one held online.", "yes"),
		optional(colFixed, "A set time, with or without a room: Tue 13:00 R1. A list pins the meetings in order."),
		optional(colTags, "Your own labels, for rules to point at."),
	}
}

func lecturersColumns() []sheet.Column {
	return append([]sheet.Column{
		required(colLecturer, "The name, as in courses. Only lecturers with limits or wishes need a row."),
	}, availabilityColumns()...)
}

func groupsColumns() []sheet.Column {
	return append([]sheet.Column{
		required(colGroup, "The name, as in courses."),
		optional(colStudents, "Its head count."),
		pickedFrom(groupsTable, optional(colPartOf, "The larger group that it is in. A class for that one also occupies this one.")),
	}, availabilityColumns()...)
}

func rulesColumns() []sheet.Column {
	return []sheet.Column{
		required(colRule, "A rule from the list. Clashes are always ruled out, and need no row.", ruleNames()...),
		optional(colFor, "A list of course:X, course:X/SECTION, lecturer:X, group:X, tag:X or room:X. Blank is all.", "all", "lecturer:*", "group:*"),
		optional(colWhen, "The rule's times."+timesHelp),
		optional(colValue, "The rule's number, or its list of rooms."),
		optional(colWeight, "hard, off, or the cost of one violation. Blank is 1.", "hard", "off", "1", "2", "5", "10"),
		optional(colPriority, "1 is the highest, and the default. No gain at a lower priority makes up for a loss at a higher one.", "1", "2", "3"),
		optional(colLabel, "Your own words for the rule, shown in reports."),
	}
}

// helpTable is the page of a workbook that explains the others.
func helpTable(tables []sheet.Table) sheet.Table {
	help := sheet.Table{
		Name:    helpSheet,
		Columns: []sheet.Column{{Header: "sheet"}, {Header: "column"}, {Header: "needed"}, {Header: "what to write"}},
		Rows: [][]string{
			{"all", "", "", "Fill in week, rooms and courses; the other sheets may stay empty."},
			{"all", "", "", "Dark headers are the columns that are needed."},
			{"all", "", "", "To check the workbook: jadual check FILE.xlsx"},
			{"all", "", "", "To make the timetable: jadual solve FILE.xlsx -o timetable.html"},
		},
	}
	for _, t := range tables {
		for _, c := range t.Columns {
			help.Rows = append(help.Rows, []string{t.Name, c.Header, yes(c.Required), c.Help})
		}
	}
	return help
}
