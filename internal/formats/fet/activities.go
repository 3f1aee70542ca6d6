package fet

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/beevik/etree"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/problem"
)

// activity is an active activity. Its lists hold positions among FET's names.
type activity struct {
	id        int
	class     problem.ClassID
	duration  int
	component int // its number in a split activity, from 1

	subject                  int
	teachers, students, tags []int

	size            int // students
	preferred, home []roomWish
	rooms           []int                  // where it may be held, in order
	pinnedRooms     map[int]problem.RoomID // for a virtual room whose real ones are given
}

func (r *reader) readActivities(root *etree.Element) {
	r.byID, r.classesOf = map[int]*activity{}, map[int]int{}
	for i, element := range root.FindElements("Activities_List/Activity") {
		id, ok := r.activityID("entry "+strconv.Itoa(i+1)+" of Activities_List", text(element, "Id"))
		if !ok {
			continue
		}
		if _, repeated := r.byID[id]; repeated {
			r.fail("Activities_List", "two activities have the id %d", id)
			continue
		}
		r.byID[id] = nil
		if isActive(element) {
			r.readActivity(element, id)
		}
	}
	if inactive := len(r.byID) - len(r.activities); inactive > 0 && len(r.faults) == 0 {
		r.Notes = append(r.Notes, "inactive activities left out: "+strconv.Itoa(inactive))
	}
	if len(r.activities) == 0 && len(r.faults) == 0 {
		r.fail("Activities_List", "there is no active activity")
	}
}

func (r *reader) readActivity(element *etree.Element, id int) {
	where := "activity " + strconv.Itoa(id)
	a := &activity{
		id: id, class: problem.ClassID(len(r.activities)), component: 1,
		teachers: r.findAll(where, &r.teachers.names, children(element, "Teacher")),
		students: r.findAll(where, &r.students.names, children(element, "Students")),
		tags:     r.findAll(where, &r.tags, slices.DeleteFunc(children(element, "Activity_Tag"), isBlank)),
	}
	duration := tidy(text(element, "Duration"))
	if a.duration, _ = strconv.Atoi(duration); a.duration < 1 || a.duration > limit.PeriodsPerDay {
		r.fail(where, "Duration %q is not a number from 1 to %d", duration, limit.PeriodsPerDay)
		return
	}
	if first, _ := r.activityID(where, cmp.Or(text(element, "Activity_Group_Id"), "0")); first != 0 {
		a.component = id - first + 1
	}
	var known bool
	if a.subject, known = r.find(where, &r.subjects, text(element, "Subject")); !known {
		return
	}
	r.byID[id], r.activities = a, append(r.activities, a)
	r.classesOf[a.subject]++
	r.teachers.attend(a, a.teachers)
	r.students.attend(a, a.students)
	size := text(element, "Number_Of_Students", "Number_of_Students")
	r.Problem.Classes = append(r.Problem.Classes, r.classOf(a, where, size))
}

func isBlank(element *etree.Element) bool { return element.Text() == "" }

func (r *reader) classOf(a *activity, where, size string) problem.Class {
	class := problem.Class{
		Course: r.subjects.ours[a.subject], Section: strconv.Itoa(a.id), Meetings: []int{a.duration}, Roomless: true,
		Lecturers: r.teachers.oursOf(a.teachers), Groups: r.students.oursOf(a.students), Tags: r.tags.oursOf(a.tags),
	}
	if long := tidy(text(r.subjectEntries[a.subject], "Long_Name")); long != class.Course {
		class.Name = long
	}
	if size != "" && tidy(size) != "-1" { // -1 is FET's own mark for the sum of its sets
		class.Students = cmp.Or(r.headCount(where, "Number_Of_Students", size), problem.Zero)
	}
	if a.size = max(class.Students, 0); class.Students == 0 {
		for _, set := range a.students {
			a.size += r.Problem.Groups[set].Students
		}
	}
	return class
}

// listed names each activity, in order.
func (r *reader) listed(activities []*activity) []problem.Target {
	targets := make([]problem.Target, len(activities))
	for i, a := range activities {
		class := &r.Problem.Classes[a.class]
		targets[i] = problem.Target{Kind: problem.ForCourse, Name: class.Course, Section: class.Section}
	}
	return targets
}

// selected is a shorter listed, for rules that take their classes in any order.
func (r *reader) selected(activities []*activity) []problem.Target {
	if len(activities) == len(r.activities) {
		return nil
	}
	chosen := map[int]int{}
	for _, a := range activities {
		chosen[a.subject]++
	}
	var targets []problem.Target
	for i, target := range r.listed(activities) {
		switch subject := activities[i].subject; chosen[subject] {
		case 0: // named already, as a whole
		case r.classesOf[subject]:
			target.Section, chosen[subject] = "", 0
			fallthrough
		default:
			targets = append(targets, target)
		}
	}
	return targets
}
