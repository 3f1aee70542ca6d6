package col

import "github.com/jadual-go/jadual/mapping"

// Session is the columns that a timetable's row may have once for each of its meetings.
func Session() []mapping.Meaning { return []mapping.Meaning{Day, Start, End, Time, Room} }
