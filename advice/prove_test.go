package advice_test

import (
	"context"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/problem"
)

const mon, tue, wed, thu = problem.Mon, problem.Tue, problem.Wed, problem.Thu

type proofCase struct {
	name    string
	problem *problem.Problem
	kind    advice.ReasonKind
	classes string
	says    string
}

// testProofs adds a class and a lecturer that take no part, and expects one reason.
func testProofs(t *testing.T, cases []proofCase) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			p := c.problem
			p.Classes = append(p.Classes, problem.Class{Course: "Bystander", Lecturers: []string{"Zed"}, Meetings: []int{1}, Roomless: true})
			reasons, err := advice.Prove(t.Context(), available(p, "Zed", days(mon)))
			require.NoError(t, err)
			require.Len(t, reasons, 1)
			r := reasons[0]
			assert.Equal(t, c.kind, r.Kind)
			assert.Equal(t, c.classes, courses(r.Classes))
			assert.Contains(t, r.Message, c.says)
			assert.NotContains(t, r.Lecturers, "Zed")
			assert.NotEmpty(t, r.Remedies)
			assert.True(t, r.Proved)
			assertTranslated(t, r)
		})
	}
}

func TestProveOneMeeting(t *testing.T) {
	testProofs(t, []proofCase{
		{"longer than any stretch", term(2, 3, 1, class("A", "", 4)), advice.NoTime, "A", "4 periods, but the longest unbroken stretch of the week has 3"},
		{"longer than its lecturer is free", available(term(2, 4, 1, class("A", "Ann", 3), class("B", "Ann", 3)), "Ann", hours(mon, 8, 10)),
			advice.NoTime, "A B", "A and B have no possible time for a meeting of 3 periods: Ann is available only Mon 08:00-10:00"},
		{"fixed too late", term(1, 4, 1, pinned(class("A", "", 2), mon, 11, "")), advice.NoTime, "A", "leaves 1 period"},
		{"fixed while unavailable", available(term(2, 4, 1, pinned(class("A", "Ann", 1), tue, 8, "")), "Ann", days(mon)), advice.NoTime, "A", "A is fixed at Tue 08:00"},
		{"co-teachers never meet", available(available(term(2, 4, 1, class("A", "Ann Bob Cy", 1)), "Ann", days(mon)), "Bob", days(tue)),
			advice.NoCommonTime, "A", "that Ann and Bob have in common"},
		{"its only room is shut", edited(available(term(2, 4, 2, class("A", "Ann", 1)), "Ann", days(mon)), func(p *problem.Problem) {
			p.Classes[0].Rooms, p.Rooms[0].Unavailable = []string{"R1"}, days(mon)
		}), advice.NoTime, "A", "room R1 is unavailable Mon"},
		{"too many students", edited(term(1, 4, 2, class("A", "", 1)), func(p *problem.Problem) {
			p.Classes[0].Students, p.Rooms[0].Capacity, p.Rooms[1].Capacity = 90, 40, 60
		}), advice.NoRoom, "A", "none seats 90 students; the largest that would do otherwise, R2, seats 60"},
		{"no room of its type", edited(term(1, 4, 1, class("A", "", 1)), func(p *problem.Problem) { p.Classes[0].RoomTypes = []string{"lab"} }),
			advice.NoRoom, "A", "none is of type lab"},
	})
}

func TestProvePins(t *testing.T) {
	testProofs(t, []proofCase{
		{"one lecturer", term(2, 4, 2, pinned(class("A", "Ann", 2), mon, 8, ""), pinned(class("B", "Ann", 2), mon, 9, ""), class("C", "Ann", 1)),
			advice.PinsCollide, "A B", "both fixed over Mon 09:00-10:00, and share Ann"},
		{"one room", term(2, 4, 2, pinned(class("A", "", 1), mon, 8, "R2"), pinned(class("B", "", 1), mon, 8, "R2")), advice.PinsCollide, "A B", "room R2"},
		{"a group and its part", edited(term(2, 4, 2, pinned(class("A", "G", 1), mon, 8, ""), pinned(class("B", "G1", 1), mon, 8, "")), func(p *problem.Problem) {
			p.Groups = []problem.Group{{Name: "G1", PartOf: []string{"G"}}}
		}), advice.PinsCollide, "A B", "group G1"},
		{"more pins than rooms", term(2, 4, 2, pinned(class("A", "", 2), mon, 8, ""), pinned(class("B", "", 1), mon, 8, ""), pinned(class("C", "", 1), mon, 8, ""), class("D", "", 1)),
			advice.RoomOverload, "A B C", "need 3 periods within Mon 08:00-09:00, but rooms R1 and R2 offer 2"},
	})
}

func TestProveOverloads(t *testing.T) {
	testProofs(t, []proofCase{
		{"a lecturer", available(term(2, 6, 2, class("Algebra", "Ann", 3), class("Logic", "Ann", 3)), "Ann", hours(mon, 8, 13)),
			advice.Overload, "Algebra Logic", "Ann teaches 6 periods but is available for 5: Algebra (3), Logic (3)"},
		{"some of a lecturer's classes", withRules(term(3, 3, 2, class("A", "Ann", 2), class("B", "Ann", 2), class("C", "Ann", 2)), only(days(tue), "A", "B")),
			advice.Overload, "A B", "4 periods that can only be held in 3 (Tue 08:00-11:00)"},
		{"a group, and not again each part", edited(term(1, 3, 3, class("A", "G", 2), class("B", "G", 2)), func(p *problem.Problem) {
			p.Groups = []problem.Group{{Name: "G1", PartOf: []string{"G"}}, {Name: "G2", PartOf: []string{"G"}}}
		}), advice.Overload, "A B", "Group G attends 4 periods but is available for 3"},
		{"all rooms", term(1, 2, 2, class("A", "", 2), class("B", "", 2), class("C", "", 1)), advice.RoomOverload, "A B C", "need 5 periods, but rooms R1 and R2 offer 4"},
		{"overlapping lists of rooms", edited(term(1, 1, 6, class("A", "", 1), class("B", "", 1), class("C", "", 1), class("D", "", 1), class("E", "", 1)), func(p *problem.Problem) {
			for c, rooms := range [][]string{{"R1", "R2"}, {"R2", "R3"}, {"R1", "R3"}, {"R1", "R2"}} {
				p.Classes[c].Rooms = rooms
			}
		}), advice.RoomOverload, "A B C D", "rooms R1, R2 and R3 offer 3"},
		{"the large room", edited(term(1, 3, 2, class("A", "", 2), class("B", "", 2), class("C", "", 1)), func(p *problem.Problem) {
			p.Classes[0].Students, p.Classes[1].Students, p.Rooms[0].Capacity = 50, 60, 30
		}), advice.RoomOverload, "A B", "room R2 offers 3"},
		{"max per day", withRules(term(2, 6, 1, class("A", "Ann", 1, 1), class("B", "Ann", 1, 1), class("C", "Ann", 1)), hard(problem.MaxPerDay, 2)),
			advice.Overload, "A B C", `"max per day 2" leaves room for 4`},
		{"max per day on a day of pins", withRules(term(3, 6, 1, pinned(class("A", "Ann", 2), mon, 8, ""), pinned(class("B", "Ann", 2), mon, 11, ""), class("C", "Ann", 1)), hard(problem.MaxPerDay, 3)),
			advice.Overload, "A B", "4 periods, but on Mon"},
		{"max days", withRules(term(3, 3, 1, class("A", "Ann", 2), class("B", "Ann", 2)), hard(problem.MaxDays, 1)), advice.Overload, "A B", "leaves room for 3"},
		{"max in a row", withRules(term(3, 6, 1, class("A", "Ann", 3), class("B", "Ann", 1)), hard(problem.MaxInARow, 2)), advice.Packing, "A", "leaves room for 0"},
		{"min per day", withRules(term(3, 6, 1, class("A", "Ann", 1)), problem.Rule{
			Kind: problem.MinPerDay, Value: 2, Weight: problem.Hard, For: []problem.Target{{Kind: problem.ForLecturer, Name: "Ann"}},
		}), advice.Overload, "A", "min per day 2"},
	})
}

func TestProvePacking(t *testing.T) {
	testProofs(t, []proofCase{
		{"threes into fives", term(2, 5, 3, class("A", "Ann", 3), class("B", "Ann", 3), class("C", "Ann", 3), class("D", "Ann", 1)),
			advice.Packing, "A B C", "3 blocks of 3 unbroken periods"},
		{"threes into the fives of rooms", term(1, 5, 2, class("A", "", 3), class("B", "", 3), class("C", "", 3)), advice.Packing, "A B C", "offer 2"},
		{"mixed lengths", term(2, 6, 4, class("A", "G", 5), class("B", "G", 4), class("C", "G", 3)), advice.Packing, "A B C", "cannot be packed"},
		{"mixed lengths in rooms", term(1, 6, 2, class("A", "", 5), class("B", "", 4), class("C", "", 3)), advice.Packing, "A B C", "in rooms R1 and R2"},
		{"around a pin", term(1, 5, 2, pinned(class("A", "Ann", 1), mon, 10, ""), class("B", "Ann", 3)), advice.Packing, "A B", "cannot be packed"},
		{"on different days", available(term(2, 4, 2, class("A", "Ann", 1, 1), class("B", "Ann", 1, 1)), "Ann", slices.Concat(days(mon), hours(tue, 8, 9))),
			advice.Packing, "A B", "each class on different days"},
	})
}

func TestProveDays(t *testing.T) {
	testProofs(t, []proofCase{
		{"different days", available(term(4, 4, 1, class("A", "Ann", 1, 1, 1)), "Ann", days(mon, wed)), advice.TooFewDays, "A", "needs 3 different days for its meetings but has 2: Mon, Wed"},
		{"min days over its meetings", withRules(term(4, 4, 1, class("A", "", 1, 1)), hard(problem.MinDays, 3, "A")), advice.TooFewDays, "A", "has 2 meetings"},
		{"days apart", withRules(term(4, 4, 1, class("A", "", 1, 1, 1)), hard(problem.DaysApart, 2)), advice.TooFewDays, "A", "3 meetings at least 2 days apart"},
		{"paired", withRules(term(3, 4, 1, class("A", "", 1, 1)), hard(problem.Paired, 2), only(slices.Concat(hours(mon, 8, 9), hours(wed, 9, 10)), "A")),
			advice.TooFewDays, "A", "no two such times"},
		{"paired against days apart", withRules(term(5, 4, 1, class("A", "", 1, 1)), hard(problem.Paired, 1), hard(problem.DaysApart, 2)), advice.Contradiction, "A", "days apart 2"},
		{"max days against different days", withRules(term(5, 4, 1, class("A", "Ann", 1, 1, 1), class("B", "Ann", 1)), hard(problem.MaxDays, 2)), advice.TooFewDays, "A", "at least 3 days"},
		{"max days against pins", withRules(term(5, 4, 1, pinned(class("A", "Ann", 1), mon, 8, ""), pinned(class("B", "Ann", 1), thu, 8, "")), hard(problem.MaxDays, 1)),
			advice.TooFewDays, "A B", "at least 2 days"},
	})
}

func TestProveBetweenClasses(t *testing.T) {
	three := func(a, b, c string) *problem.Problem {
		return term(1, 5, 3, class("A", a, 2), class("B", b, 2), class("C", c, 2))
	}
	testProofs(t, []proofCase{
		{"a triangle of clashes", three("Ann G1", "Ann G2", "G1 G2"), advice.MutualClash, "A B C", "through Ann, group G1 and group G2, and together need 6 periods but have 5"},
		{"apart", withRules(three("", "", ""), hard(problem.Apart, 0, "A", "B", "C")), advice.MutualClash, "A B C", `"apart"`},
		{"a triangle closed by a room", edited(three("Ann", "Ann G", "G"), func(p *problem.Problem) { p.Classes[0].Rooms, p.Classes[2].Rooms = []string{"R1"}, []string{"R1"} }),
			advice.MutualClash, "A B C", "room R1"},
		{"a cycle", withRules(three("", "", ""), hard(problem.Before, 0, "A", "B"), hard(problem.Before, 0, "B", "A"), hard(problem.Together, 0, "C", "A")),
			advice.Contradiction, "A B", "A must end before the start of B; B must end before the start of A"},
		{"a chain too long", withRules(three("", "", ""), hard(problem.Consecutive, 0, "A", "B", "C")), advice.Contradiction, "A B C", "B must lead straight into C"},
		{"before against a pin", withRules(term(1, 5, 2, class("A", "", 1), pinned(class("B", "", 1), mon, 8, "")), hard(problem.Before, 0, "A", "B")),
			advice.Contradiction, "A B", "B is fixed at Mon 08:00"},
		{"together with one lecturer", withRules(three("Ann", "", "Ann"), hard(problem.Together, 0, "A", "C")), advice.Contradiction, "A C", "A and C share Ann"},
		{"together in too few rooms", withRules(term(2, 4, 2, class("A", "", 1), class("B", "", 1), class("C", "", 1)), hard(problem.Together, 0, "A", "B", "C")),
			advice.RoomOverload, "A B C", "need 3 rooms"},
	})
}

func TestProveNamesOnlyTheRulesThatMatter(t *testing.T) {
	p := available(term(3, 4, 2, class("A", "Ann", 3), class("B", "Ann", 3)), "Ann", days(mon))
	reasons, err := advice.Prove(t.Context(), withRules(p, only(days(mon, tue)), hard(problem.MaxInARow, 4)))
	require.NoError(t, err)
	require.Len(t, reasons, 1)
	assert.Equal(t, []string{"Ann is available only Mon"}, reasons[0].Rules)
	assert.Equal(t, []string{"Take 2 periods of these classes from Ann", "Make Ann available at more times"}, reasons[0].Remedies)
}

func TestProveReportsBadInputAndCancellation(t *testing.T) {
	_, err := advice.Prove(t.Context(), nil)
	require.Error(t, err)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = advice.Prove(ctx, term(1, 1, 1, class("A", "", 1)))
	require.ErrorIs(t, err, context.Canceled)
}
