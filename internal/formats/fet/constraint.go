package fet

import (
	"cmp"
	"slices"
	"strings"

	"github.com/beevik/etree"

	"github.com/jadual-go/jadual/problem"
)

// constraint is one active constraint being translated. It remembers which of
// its fields were read, so that no option is passed over unseen.
type constraint struct {
	*reader
	element *etree.Element
	kind    string // its tag without "Constraint"
	where   string
	weight  problem.Weight
	read    []string
}

func (c *constraint) hard() bool { return c.weight == problem.Hard }

func (c *constraint) all(tags ...string) []*etree.Element {
	c.read = append(c.read, tags...)
	return children(c.element, tags...)
}

func (c *constraint) text(tags ...string) string {
	c.read = append(c.read, tags...)
	return text(c.element, tags...)
}

func (c *constraint) count(tags ...string) int { return c.number(c.where, tags[0], c.text(tags...)) }

// unread is a field that may change the constraint's meaning, or "".
func (c *constraint) unread() string {
	for _, child := range c.element.ChildElements() {
		harmless := strings.HasPrefix(child.Tag, "Number_of_") || child.Tag == "Number" ||
			len(child.ChildElements()) == 0 && slices.Contains([]string{"", "false"}, tidy(child.Text()))
		if !harmless && !slices.Contains(c.read, child.Tag) {
			return child.Tag
		}
	}
	return ""
}

// add gives a rule the constraint's label, and its weight unless it has one.
func (c *constraint) add(rule problem.Rule) {
	rule.Weight, rule.Label = cmp.Or(rule.Weight, c.weight), cmp.Or(tidy(text(c.element, "Comments")), "FET "+c.kind)
	c.Problem.Rules = append(c.Problem.Rules, rule)
}

// addFor adds a rule on some activities, if there are any.
func (c *constraint) addFor(activities []*activity, rule problem.Rule) {
	if len(activities) > 0 {
		rule.For = c.selected(activities)
		c.add(rule)
	}
}

// slots reads a list of days and hours.
func (c *constraint) slots(tag string) slots { return c.slotsOf(c.all(tag)) }

func (c *constraint) slotsOf(elements []*etree.Element) slots {
	set := c.week.none()
	for _, slot := range elements {
		dayName := text(slot, "Day", "Preferred_Day", "Preferred_Starting_Day", "Selected_Day")
		hourName := text(slot, "Hour", "Preferred_Hour", "Preferred_Starting_Hour", "Selected_Hour")
		day, knownDay := c.find(c.where, &c.week.days, dayName)
		hour, knownHour := c.find(c.where, &c.week.hours, hourName)
		if knownDay && knownHour {
			set[day] |= 1 << hour
		}
	}
	return set
}

func (c *constraint) tag(fields ...string) (int, bool) {
	return c.find(c.where, &c.tags, c.text(fields...))
}

// named gives the active ones among the activities that some fields name, in
// the order of the tags.
func (c *constraint) named(tags ...string) []*activity {
	var elements []*etree.Element
	for _, tag := range tags {
		elements = append(elements, c.all(tag)...)
	}
	return c.withIDs(elements)
}

func (c *constraint) withIDs(elements []*etree.Element) []*activity {
	var found []*activity
	seen := map[*activity]bool{nil: true}
	for _, element := range elements {
		id, ok := c.activityID(c.where, element.Text())
		a, exists := c.byID[id]
		if ok && !exists {
			c.warn("%s: no activity has the id %d, which is left out", c.where, id)
		}
		if ok && !seen[a] {
			found, seen[a] = append(found, a), true
		}
	}
	return found
}

// chosen gives the activities that a constraint names by id, or else those that
// pass all its filters. A blank filter passes any.
func (c *constraint) chosen() []*activity {
	if strings.HasPrefix(c.kind, "Activity") && !strings.HasPrefix(c.kind, "ActivityTag") {
		return c.named("Activity_Id")
	}
	chosen := slices.Clone(c.activities)
	keep := func(passes func(*activity) bool) {
		chosen = slices.DeleteFunc(chosen, func(a *activity) bool { return !passes(a) })
	}
	filter := func(among *names, tags ...string) (int, bool) {
		name := c.text(tags...)
		if name == "" {
			return 0, false
		}
		i, ok := c.findOrLapse(among, name)
		if !ok {
			chosen = nil
		}
		return i, ok
	}
	if i, ok := filter(&c.subjects, "Subject_Name", "Subject"); ok {
		keep(func(a *activity) bool { return a.subject == i })
	}
	if i, ok := filter(&c.tags, "Activity_Tag_Name", "Activity_Tag"); ok {
		keep(func(a *activity) bool { return slices.Contains(a.tags, i) })
	}
	if i, ok := filter(&c.teachers.names, "Teacher_Name", "Teacher"); ok {
		keep(func(a *activity) bool { return slices.Contains(a.teachers, i) })
	}
	if i, ok := filter(&c.students.names, "Students_Name", "Students"); ok {
		keep(attendedBy(c.students.members[i]))
	}
	if tidy(c.text("Duration")) != "" {
		duration := c.count("Duration")
		keep(func(a *activity) bool { return a.duration == duration })
	}
	if strings.HasPrefix(c.kind, "Subactivities") {
		component := c.count("Component_Number")
		keep(func(a *activity) bool { return a.component == component })
	}
	return chosen
}

// findOrLapse is for a name that only selects activities. When it is gone, the
// constraint has none to apply to.
func (c *constraint) findOrLapse(among *names, name string) (int, bool) {
	const lapsed = "%s: no %s %q, so the constraint applies to nothing%s"
	i, ok := among.position[name]
	if !ok {
		c.warn(lapsed, c.where, among.what, name, among.hint(name, c.warned[lapsed]))
	}
	return i, ok
}

func (c *constraint) filter(among *names, tags ...string) (int, bool) {
	if name := c.text(tags...); name != "" {
		return c.find(c.where, among, name)
	}
	return 0, false
}

func attendedBy(people []*person) func(*activity) bool {
	attended := map[*activity]bool{}
	for _, p := range people {
		for _, a := range p.activities {
			attended[a] = true
		}
	}
	return func(a *activity) bool { return attended[a] }
}
