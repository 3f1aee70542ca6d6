package tables

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/mapping"
)

func TestCellsThatFillPartOfAHeading(t *testing.T) {
	const shared, whole = "is shared evenly", "is read as all of it"
	starts := row{"Day", "Room", "11:00 a.m.", nil, "12:00 noon", nil, "1:00 p.m."}
	spans := row{"Day", "Room", "08:00-09:00", nil, "09:00-10:00", nil, "10:00-11:00"}
	down := []row{{"Time", "Monday", "Tuesday"}, {"08:00-09:00"}, {nil, "Art"}, {"09:00-10:00", nil, "Law"}, {},
		{"10:00-11:00"}}
	for name, c := range map[string]struct {
		rows       []row
		merges     []string
		want, says string
	}{
		"merged headings": {[]row{spans, {"Monday", "R1", "Art", nil, nil, "Law"}},
			[]string{"C1:D1", "E1:F1", "G1:H1", "C2:E2", "F2:H2"}, "Art 08:00-09:30;Law 09:30-11:00;", shared},
		"starts with no merges": {[]row{starts, {"Monday", "R1", nil, "Art", nil, "Law"}},
			[]string{"D2:E2", "F2:H2"}, "Art 11:30-12:30;Law 12:30-14:00;", shared},
		"a row of minutes": {[]row{spans, {nil, nil, "00", "30", "00", "30", "00", "30"},
			{"Monday", "R1", "Art", "Law"}},
			[]string{"C1:D1", "E1:F1", "G1:H1"}, "Art 08:00-08:30;Law 08:30-09:00;", shared},
		"classes side by side": {[]row{spans, {"Monday", "R1", "Art", "Law"}},
			[]string{"C1:D1", "E1:F1", "G1:H1"}, "Art 08:00-09:00;Law 08:00-09:00;", whole},
		"headings merged down": {down, []string{"A2:A3", "A4:A5", "B3:B5"},
			"Art 08:30-10:00;Law 09:00-09:30;", shared},
		"rows that may be lines": {[]row{down[0], {"08:00-09:00", "Art"}, {}, down[3], {}, down[5]},
			[]string{"A2:A3", "A4:A5", "B2:B4"}, "Art 08:00-10:00;Law 09:00-10:00;", whole},
	} {
		t.Run(name, func(t *testing.T) {
			b := newBook(t)
			b.sheet("Timetable", c.rows...)
			b.merge("Timetable", c.merges...)
			for _, sheet := range []string{"courses", "week", "rooms"} {
				b.do(b.DeleteSheet(sheet))
			}
			exact := Options{Mapping: mapping.Mapping{ExactTimes: true}}
			in, err := files{"old.xlsx": b.content().String()}.alone(t, exact)
			require.NoError(t, err)
			got := ""
			for _, m := range in.Timetable {
				got += fmt.Sprintf("%s %s-%s;", m.Course, m.Start, m.End)
			}
			assert.Equal(t, c.want, got)
			assert.Contains(t, said(in.Notes, in.Warnings), c.says)
		})
	}
}
