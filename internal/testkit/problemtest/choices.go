package problemtest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/problem"
)

// CheckWithChoices is Check on problems that also mix weeks, lecturer choices,
// loads, halls and several rooms at once.
func CheckWithChoices(t *testing.T, property func(t *rapid.T, p *problem.Problem, rng *rand.Rand)) {
	t.Helper()
	Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		AddChoices(t, p)
		property(t, p, rng)
	})
}

// AddChoices gives one of Problems its choices.
func AddChoices(t *rapid.T, p *problem.Problem) {
	d := drawer{t: t, p: p}
	d.halls()
	for c := range p.Classes {
		d.choices(&p.Classes[c])
	}
	for l := range p.Lecturers {
		if d.oneIn(3) {
			p.Lecturers[l].MinLoad, p.Lecturers[l].MaxLoad = d.number(0, 3), oneOf(d, 0, 3, 6, 10)
		}
	}
	t.Logf("with choices: %#v", p)
}

// halls adds rooms, some of them parts of earlier ones, and at times one that takes another with it.
func (d drawer) halls() {
	for range d.number(1, 4) {
		room := problem.Room{
			Name: fmt.Sprint("R", len(d.p.Rooms)+1), Capacity: oneOf(d, 10, 15, 20, 40), Types: oneOf(d, nil, []string{"lab"}),
			PartOf: d.names("R", len(d.p.Rooms), oneOf(d, 0, 1, 2)), Unavailable: d.sometimes(8),
		}
		if d.oneIn(10) {
			room.ExtraRooms = []problem.RoomNeed{d.need()}
		}
		d.p.Rooms = append(d.p.Rooms, room)
	}
}

func (d drawer) need() problem.RoomNeed {
	return problem.RoomNeed{Types: oneOf(d, nil, []string{"lab"}), Rooms: d.names("R", len(d.p.Rooms), 3)}
}

func (d drawer) choices(class *problem.Class) {
	class.Weeks = oneOf(d, 0, problem.OddWeeks, problem.EvenWeeks, 0b000111, 0b111000, 0b001100)
	for _, name := range d.names("L", 3, oneOf(d, 0, 4)) {
		if !slices.Contains(class.Lecturers, name) && !slices.Contains(class.LecturerChoices, name) {
			class.LecturerChoices = append(class.LecturerChoices, name)
		}
	}
	switch {
	case len(class.Fixed) > 0 && class.Fixed[0].Room != "":
		if !class.Roomless && len(d.p.Rooms[1].ExtraRooms) == 0 && d.oneIn(2) {
			class.RoomCount.Min, class.Fixed[0].Room = 2, "R2; R1"
		}
	case class.Roomless:
		class.RoomCount = oneOf(d, problem.RoomCount{}, problem.RoomCount{Min: 1, Max: 2})
	default:
		class.RoomCount = oneOf(d, []problem.RoomCount{{}, {}, {Min: 2}, {Min: 1, Max: 3}}...)
		if d.oneIn(6) {
			class.ExtraRooms = []problem.RoomNeed{d.need(), d.need()}[:d.number(1, 2)]
		}
	}
}
