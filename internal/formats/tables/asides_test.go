package tables

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAsidesInALoad(t *testing.T) {
	load := func(text string) files { return files{"load.csv": text, "rooms.csv": "Room\nR1\nGreat Hall"} }
	const taught, grouped = "course,lecturers,meetings\n", "course,groups,meetings\n"
	testHabits(t, []string{"Mon-Fri 08:00-12:00/60"}, []habit{
		{"role tags", load("Code;Credits;Instructor\nX;2;Ann Slate(I+T)\nY;2;Ann Slate (L),Bob(C)"),
			taught + "X,Ann Slate,2\nY,Ann Slate; Bob,2", ""},
		{"signs in brackets", load("Code;Credits;Instructor\nX;2;Ann (maths/physics, guest) / Bob"),
			taught + `X,"Ann (maths/physics, guest); Bob",2`, ""},
		{"rooms after a code", load("Code;Credits;Held\nX;2;Q1 (Great Hall)"), "course,meetings\nX,2",
			`"Held" is ignored, though it looks like rooms`},
		{"a semester and a programme", load("Code;Credits\n5th Sem | B Tech Optics\nX;2\nBSc Art - Semester 4\nY;2"),
			grouped + "X,B Tech Optics 5,2\nY,BSc Art 4,2", ""},
		{"dashes for all hours", load("Code;Credits;L;T;P\nX;3;2;-;-\nY;6;-;-;-"), "course,meetings\nX,2",
			"row 3: left out, as its length is 0"},
		{"a dash for the only lab", load("Code;Credits;Lab hours\nX;3;0\nY;2;-"), "course,meetings\nX,3\nY,2", ""},
	})
}

func TestAnotherHeadingEndsASemesterAndProgramme(t *testing.T) {
	b := newBook(t)
	b.sheet("courses", row{"Code", "Credits"}, row{"5th Sem | B Tech Optics"}, row{"X", 2}, row{"Others"}, row{"Y", 2})
	b.merge("courses", "A2:B2", "A4:B4")
	in, err := files{"x.xlsx": b.content().String()}.alone(t, Options{})
	require.NoError(t, err)
	assert.Equal(t, "course,groups,meetings\nX,5,2\nY,,2", clean(t, in.Problem, "courses"))
}

func TestSlotCodesAreWarnedOf(t *testing.T) {
	in, err := files{
		"load.csv":  "Code;Credits;Held\nX;1;Q1,V2 (Great Hall)",
		"slots.csv": "Slot,M,T,W\n8:00-9:00,Q1,V1,Z1\n9:00-10:00,Q2,V2,Z2",
	}.alone(t, Options{})
	require.NoError(t, err)
	assert.Contains(t, said(nil, in.Warnings), `"Held" is ignored; to keep a class at its time`)
}

func TestPrerequisitesAreNotGroups(t *testing.T) {
	for column, warned := range map[string]bool{
		"Pre-Req\nQA101,2,ZZ100": false, "After\nQA101,2,\nQA102,2,QA101": false, "After\nQA101,2,ZZ100": true,
	} {
		in, err := files{"courses.csv": "Code,Credits," + column}.read(t, nil)
		require.NoError(t, err)
		assert.Equal(t, warned, strings.Contains(said(nil, in.Warnings), "looks like groups"), column)
	}
}
