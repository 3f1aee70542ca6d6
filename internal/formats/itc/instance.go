package itc

import (
	"fmt"
	"maps"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/base/near"
)

// instance is a .ctt or .ectt file as written.
type instance struct {
	name                 string
	extended             bool
	days, periods        int // periods in a day
	minPerDay, maxPerDay int
	courses              []course
	rooms                []room
	curricula            []string
}

type course struct {
	name, teacher               string
	lectures, minDays, students int
	double                      bool
	curricula                   []string
	forbidden                   []int // day × periods + period
	unsuitable                  []int // positions in instance.rooms
}

type room struct {
	name, building string
	seats          int
}

// counts is the number of lines that the header promises for each section.
type counts struct{ courses, rooms, curricula, forbidden, unsuitable int }

// names gives the position of each course, room or curriculum.
type names struct {
	kind      string
	positions map[string]int
}

func newNames(kind string) names { return names{kind, map[string]int{}} }

// add reads a new name.
func (n names) add(w *words, position int) string {
	name := w.next("a " + n.kind)
	if _, seen := n.positions[name]; seen {
		w.fail("%s %.40q is listed twice", n.kind, name)
	}
	n.positions[name] = position
	return name
}

// find reads a known name.
func (n names) find(w *words) (int, bool) {
	name := w.next("a " + n.kind)
	position, known := n.positions[name]
	if !known && !w.lost {
		w.fail("no %s %.40q%s", n.kind, name, near.Hint(name, maps.Keys(n.positions)))
	}
	return position, known
}

type parser struct {
	*words
	instance
	courseNames, roomNames, curriculumNames names
	lectures                                int
	hint                                    string // for a fault where the last section ends
}

func parse(w *words) (*instance, error) {
	p := parser{
		words: w, courseNames: newNames("course"), roomNames: newNames("room"), curriculumNames: newNames("curriculum"),
	}
	n := p.header()
	if err := p.err(); err != nil {
		return nil, err
	}
	p.section("COURSES:", n.courses, p.course)
	p.section("ROOMS:", n.rooms, p.room)
	p.section("CURRICULA:", n.curricula, p.curriculum)
	p.section("UNAVAILABILITY_CONSTRAINTS:", n.forbidden, p.forbiddenPeriod)
	if p.extended {
		p.section("ROOM_CONSTRAINTS:", n.unsuitable, p.unsuitableRoom)
	}
	if p.peek() != "" {
		p.expect("END.", p.hint)
	}
	return &p.instance, p.err()
}

func (p *parser) header() (n counts) {
	p.expect("Name:", ", so this is not a .ctt or .ectt file")
	name, _, _ := strings.Cut(p.rest, "\n")
	name, _, _ = strings.Cut(name, "Courses:")
	p.name, p.rest = strings.TrimSpace(name), p.rest[len(name):]
	n.courses = p.field("Courses", 1, limit.Meetings)
	n.rooms = p.field("Rooms", 1, limit.Rooms)
	p.days = p.field("Days", 1, limit.Days)
	p.periods = p.field("Periods_per_day", 1, limit.PeriodsPerDay)
	n.curricula = p.field("Curricula", 0, limit.Meetings)
	if p.extended = !strings.EqualFold(p.peek(), "Constraints:"); !p.extended {
		n.forbidden = p.field("Constraints", 0, limit.Cells)
		return n
	}
	p.minPerDay = p.field("Min_Max_Daily_Lectures", 0, limit.Count)
	p.maxPerDay = p.number("Min_Max_Daily_Lectures", 0, limit.Count)
	n.forbidden = p.field("UnavailabilityConstraints", 0, limit.Cells)
	n.unsuitable = p.field("RoomConstraints", 0, limit.Cells)
	return n
}

func (p *parser) field(name string, least, most int) int {
	p.expect(name+":", "")
	return p.number(name, least, most)
}

func (p *parser) section(title string, count int, readLine func()) {
	p.expect(title, p.hint)
	p.hint = fmt.Sprintf("; the header's count for %s is %d", strings.TrimSuffix(title, ":"), count)
	for i := 0; i < count && !p.lost; i++ {
		switch word := p.peek(); word {
		case "ROOMS:", "CURRICULA:", "UNAVAILABILITY_CONSTRAINTS:", "ROOM_CONSTRAINTS:", "END.":
			p.next(word)
			p.stop("found %s after %d lines%s", word, i, p.hint)
		default:
			readLine()
		}
	}
}

func (p *parser) course() {
	c := course{name: p.courseNames.add(p.words, len(p.courses)), teacher: p.next("a teacher")}
	c.lectures = p.number("lectures", 0, limit.Meetings)
	c.minDays = p.number("minimum days", 0, limit.Count)
	c.students = p.number("students", 0, limit.Count)
	c.double = p.extended && p.number("double lectures", 0, 1) == 1
	if p.lectures += c.lectures; p.lectures > limit.Meetings {
		p.stop("%d lectures are over the limit of %d", p.lectures, limit.Meetings)
	}
	p.courses = append(p.courses, c)
}

func (p *parser) room() {
	r := room{name: p.roomNames.add(p.words, len(p.rooms)), seats: p.number("seats", 0, limit.Count)}
	if p.extended {
		r.building = p.next("a building")
	}
	p.rooms = append(p.rooms, r)
}

func (p *parser) curriculum() {
	name := p.curriculumNames.add(p.words, len(p.curricula))
	p.curricula = append(p.curricula, name)
	for n := p.number("the count of courses", 0, limit.Meetings); n > 0 && !p.lost; n-- {
		if i, known := p.courseNames.find(p.words); known {
			if c := &p.courses[i]; len(c.curricula) == 0 || c.curricula[len(c.curricula)-1] != name {
				c.curricula = append(c.curricula, name)
			}
		}
	}
}

func (p *parser) forbiddenPeriod() {
	i, known := p.courseNames.find(p.words)
	day, period := p.number("day", 0, p.days-1), p.number("period", 0, p.periods-1)
	if known {
		p.courses[i].forbidden = append(p.courses[i].forbidden, day*p.periods+period)
	}
}

func (p *parser) unsuitableRoom() {
	i, knownCourse := p.courseNames.find(p.words)
	if r, knownRoom := p.roomNames.find(p.words); knownCourse && knownRoom {
		p.courses[i].unsuitable = append(p.courses[i].unsuitable, r)
	}
}
