package fet_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/formats/fet"
)

// xml expands "Tag=value" into an element, and passes other parts through.
func xml(tag string, parts ...string) string {
	var body strings.Builder
	for _, part := range parts {
		if name, value, isField := strings.Cut(part, "="); isField && !strings.HasPrefix(part, "<") {
			part = xml(name, value)
		}
		body.WriteString(part)
	}
	return "<" + tag + ">" + body.String() + "</" + tag + ">"
}

func namedList(list, tag string, names ...string) string {
	var entries []string
	if tag == "Day" || tag == "Hour" {
		entries = append(entries, fmt.Sprint("Number_of_", tag, "s=", len(names)))
	}
	for _, name := range names {
		entries = append(entries, xml(tag, "Name="+name))
	}
	return xml(list, entries...)
}

// constraint takes its fields separated by spaces. A field such as
// "Break_Time@D1h3" is a time slot.
func constraint(kind string, percent int, fields string) string {
	parts := []string{fmt.Sprint("Weight_Percentage=", percent)}
	for field := range strings.FieldsSeq(fields) {
		if tag, slot, isSlot := strings.Cut(field, "@"); isSlot {
			prefix := map[string]string{
				"Preferred_Time_Slot": "Preferred_", "Preferred_Starting_Time": "Preferred_Starting_", "Selected_Time_Slot": "Selected_",
			}[tag]
			field = xml(tag, prefix+"Day="+slot[:2], prefix+"Hour="+slot[2:])
		}
		parts = append(parts, field)
	}
	return xml("Constraint"+kind, parts...) + "\n"
}

func activity(id, group, duration int, fields string) string {
	total := duration
	if group != 0 {
		total = 3
	}
	numbers := fmt.Sprintf(" Duration=%d Total_Duration=%d Id=%d Activity_Group_Id=%d", duration, total, id, group)
	return xml("Activity", strings.Fields(fields+numbers)...) + "\n"
}

// college has days D1 to D3 of hours h1 to h6. Activities 1 to 3 are a split
// one, 4 lasts two hours, 5 shares nobody with the others, and 6 is inactive.
func college(constraints ...string) string {
	lists := map[bool]string{false: constraint("BasicCompulsoryTime", 100, ""), true: constraint("BasicCompulsorySpace", 100, "")}
	for _, c := range constraints {
		kind, _, _ := strings.Cut(c, ">")
		lists[strings.Contains(kind, "Room") || strings.Contains(kind, "Building")] += c
	}
	set := func(tag, name string, size int, parts ...string) string {
		return xml(tag, append([]string{"Name=" + name, fmt.Sprint("Number_of_Students=", size)}, parts...)...)
	}
	return `<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<fet version="6.8.5">` + strings.Join([]string{
		xml("Mode", "Official"), xml("Institution_Name", "College &amp; Co"),
		namedList("Days_List", "Day", "D1", "D2", "D3"),
		namedList("Hours_List", "Hour", "h1", "h2", "h3", "h4", "h5", "h6"),
		namedList("Subjects_List", "Subject", "Maths", "Art"),
		namedList("Activity_Tags_List", "Activity_Tag", "lab"),
		namedList("Teachers_List", "Teacher", "TA", "TB"),
		xml("Students_List", set("Year", "Y1", 30, set("Group", "G1", 20, set("Subgroup", "S1", 10), set("Subgroup", "S2", 10)))),
		xml("Activities_List",
			activity(1, 1, 1, "Teacher=TA Subject=Maths Students=Y1"),
			activity(2, 1, 1, "Teacher=TA Subject=Maths Activity_Tag=lab Students=Y1"),
			activity(3, 1, 1, "Teacher=TA Subject=Maths Activity_Tag=lab Students=Y1"),
			activity(4, 0, 2, "Teacher=TA Subject=Art Students=S1"),
			activity(5, 0, 1, "Teacher=TB Subject=Art"),
			activity(6, 0, 1, "Teacher=TB Subject=Art Active=false")),
		namedList("Buildings_List", "Building", "North", "South"),
		xml("Rooms_List",
			xml("Room", "Name=R1", "Building=North", "Capacity=30"), xml("Room", "Name=R2", "Building=South", "Capacity=30"),
			xml("Room", "Name=R3", "Capacity=10")),
		xml("Time_Constraints_List", lists[false]), xml("Space_Constraints_List", lists[true]),
	}, "\n") + "</fet>\n"
}

func read(t *testing.T, text string) *fet.File {
	t.Helper()
	file, err := fet.Read(strings.NewReader(text), fet.Options{})
	require.NoError(t, err)
	return file
}

// activitiesXML takes places such as "D1h1 D2h3R1", for activities 1, 2 and so on.
func activitiesXML(places string) string {
	var entries []string
	for i, place := range strings.Fields(places) {
		entries = append(entries, xml("Activity", fmt.Sprint("Id=", i+1), "Day="+place[:2], "Hour="+place[2:4], "Room="+place[4:]))
	}
	return xml("Activities_Timetable", entries...)
}
