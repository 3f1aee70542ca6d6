package problem

// Timetable lists meetings by name, so it outlives changes to its problem.
// A meeting of the problem that has no entry is unplaced.
type Timetable []Meeting

// Meeting is one row of a timetable.
type Meeting struct {
	ClassKey
	Day   DayName `json:"day,omitempty"` // empty when the meeting is unplaced
	Start Clock   `json:"start,omitzero"`
	End   Clock   `json:"end,omitzero"`
	Room  string  `json:"room,omitempty"` // or several: see [Problem.RoomsIn]

	// Lecturer is the one of its class's LecturerChoices who teaches it.
	Lecturer string `json:"lecturer,omitempty"`

	// Students is who sits in the class's section, where the problem has enrolments.
	Students Roster `json:"roster,omitempty"`
}

// Placed reports whether the meeting has a time.
func (m Meeting) Placed() bool { return m.Day != "" }

// String gives the form "Algebra/A Mon 08:00-10:00 R1".
func (m Meeting) String() string {
	if !m.Placed() {
		return m.ClassKey.String() + " unplaced"
	}
	text := m.ClassKey.String() + " " + Span{m.Day, m.Start, m.End}.String()
	if m.Room != "" {
		text += " " + m.Room
	}
	return text
}
