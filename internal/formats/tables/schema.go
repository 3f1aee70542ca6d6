package tables

// field is a column under our own name for it.
type field string

// The columns of the clean tables.
const (
	colDay         field = "day"
	colStart       field = "start"
	colEnd         field = "end"
	colMinutes     field = "minutes"
	colLabel       field = "label"
	colRoom        field = "room"
	colCapacity    field = "capacity"
	colType        field = "type"
	colBuilding    field = "building"
	colAvailable   field = "available"
	colUnavailable field = "unavailable"
	colPreferred   field = "preferred"
	colCourse      field = "course"
	colSection     field = "section"
	colPart        field = "part"
	colName        field = "name"
	colLecturers   field = "lecturers"
	colGroups      field = "groups"
	colStudents    field = "students"
	colMeetings    field = "meetings"
	colRoomType    field = "room type"
	colRooms       field = "rooms"
	colNoRoom      field = "no room"
	colFixed       field = "fixed"
	colTags        field = "tags"
	colLecturer    field = "lecturer"
	colGroup       field = "group"
	colPartOf      field = "part of"
	colRule        field = "rule"
	colFor         field = "for"
	colWhen        field = "when"
	colValue       field = "value"
	colWeight      field = "weight"
	colPriority    field = "priority"
)

// The columns that faculties have in their place.
const (
	colTime      field = "time"
	colBreak     field = "break"
	colCode      field = "code"
	colCredits   field = "credits"
	colTotal     field = "total credits"
	colTheory    field = "theory credits"
	colPracticum field = "practicum credits"
	colSemester  field = "semester"
	colYear      field = "year"
	colProgramme field = "programme"
	colKind      field = "kind" // a room type or a course type, until its values tell
	colIgnore    field = "ignore"
)

// The tables' names.
const (
	weekTable      = "week"
	roomsTable     = "rooms"
	coursesTable   = "courses"
	lecturersTable = "lecturers"
	groupsTable    = "groups"
	rulesTable     = "rules"
	timetableTable = "timetable"
)

// schema describes one table. Its lists of spellings are separated by commas.
type schema struct {
	name     string
	titles   string // other names of its file or sheet
	required bool
	columns  []column
	needs    [][]field // one column of each list; the first list names a row
	evidence []field   // a number or a day in one of these marks a row as data
}

type column struct {
	field field
	also  string // headers that mean this column
	maybe string // headers that mean it unless another column does
}

func problemSchemas() []*schema {
	return []*schema{weekSchema(), roomsSchema(), coursesSchema(), lecturersSchema(), groupsSchema(), rulesSchema()}
}
