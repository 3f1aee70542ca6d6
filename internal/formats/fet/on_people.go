package fet

import (
	"fmt"
	"maps"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// longestFor keeps a rule's list of people short enough for a spreadsheet's cell.
const longestFor = 200

type personal func(*constraint, []*person)

// peopleTranslations is for the constraints on teachers and students. Each has
// four forms: for one teacher, all teachers, one set of students and all students.
func peopleTranslations() translations {
	all := translations{
		"TeacherNotAvailableTimes":     func(c *constraint) { c.absent(c.oneTeacher()) },
		"StudentsSetNotAvailableTimes": func(c *constraint) { c.absent(c.oneSet()) },
	}
	kinds := map[string]personal{
		"MaxDaysPerWeek":                          each(problem.MaxDays, "Max_Days_Per_Week"),
		"MinDaysPerWeek":                          each(problem.MinTeachingDays, "Minimum_Days_Per_Week"),
		"IntervalMaxDaysPerWeek":                  inInterval(problem.MaxDays, "Max_Days_Per_Week"),
		"MaxHoursDailyInInterval":                 inInterval(problem.MaxPerDay, "Maximum_Hours_Daily"),
		"MaxHoursDaily":                           each(problem.MaxPerDay, "Maximum_Hours_Daily"),
		"MinHoursDaily":                           (*constraint).minHoursDaily,
		"MaxHoursContinuously":                    each(problem.MaxInARow, "Maximum_Hours_Continuously"),
		"MaxSpanPerDay":                           (*constraint).maxSpan,
		"MaxGapsPerDay":                           whenPresent(problem.MaxGaps, "Max_Gaps"),
		"MaxGapsPerWeek":                          whenPresent(problem.MaxWeeklyGaps, "Max_Gaps"),
		"EarlyMaxBeginningsAtSecondHour":          whenPresent(problem.LateStart, "Max_Beginnings_At_Second_Hour"),
		"ActivityTagMaxHoursDaily":                withTag(problem.DailyPeriods, "Maximum_Hours_Daily"),
		"ActivityTagMaxHoursContinuously":         withTag(problem.MaxStretch, "Maximum_Hours_Continuously"),
		"MinGapsBetweenActivityTag":               withTag(problem.MinGap, "MinGaps"),
		"MinGapsBetweenOrderedPairOfActivityTags": (*constraint).gapBetweenTags,
		"MinRestingHours":                         (*constraint).minRest,
		"MaxBuildingChangesPerDay":                each(problem.MaxTrips, "Max_Building_Changes_Per_Day"),
		"MaxBuildingChangesPerWeek":               each(problem.MaxWeeklyTrips, "Max_Building_Changes_Per_Week"),
		"MinGapsBetweenBuildingChanges":           each(problem.TravelTime, "Min_Gaps_Between_Building_Changes"),
	}
	maps.Copy(kinds, countedPersonal())
	for kind, translate := range kinds {
		all["Teacher"+kind] = func(c *constraint) { translate(c, c.oneTeacher()) }
		all["Teachers"+kind] = func(c *constraint) { translate(c, c.teachers.everyone) }
		all["StudentsSet"+kind] = func(c *constraint) { translate(c, c.oneSet()) }
		all["Students"+kind] = func(c *constraint) { translate(c, c.students.everyone) }
	}
	return all
}

func (c *constraint) oneTeacher() []*person { return c.members(&c.teachers, "Teacher_Name", "Teacher") }
func (c *constraint) oneSet() []*person     { return c.members(&c.students, "Students_Name", "Students") }

func (c *constraint) members(among *roster, tags ...string) []*person {
	if i, ok := c.find(c.where, &among.names, c.text(tags...)); ok {
		return among.members[i]
	}
	return nil
}

func targetsOf(people []*person) []problem.Target {
	targets := make([]problem.Target, len(people))
	for i, p := range people {
		targets[i] = p.target
	}
	return targets
}

func (c *constraint) addEach(people []*person, rule problem.Rule) {
	if len(people) > 1 && len(people) == len(c.teachers.everyone) && people[0].target.Kind == problem.ForLecturer {
		rule.For = []problem.Target{{Kind: problem.ForLecturer, Name: "*"}}
		c.add(rule)
		return
	}
	for some := range slices.Chunk(people, longestFor) {
		rule.For = targetsOf(some)
		c.add(rule)
	}
}

func (c *constraint) absent(people []*person) {
	away := c.slots("Not_Available_Time")
	if c.hard() {
		for _, p := range people {
			p.away.add(away)
		}
	} else if len(people) > 0 {
		c.avoid(targetsOf(people), away)
	}
}

func each(kind problem.Kind, field string) personal {
	return func(c *constraint, people []*person) {
		c.addEach(people, problem.Rule{Kind: c.asFETCounts(kind), Value: c.count(field)})
	}
}

// asFETCounts is the rule for a limit on hours. FET counts a soft one once, however far
// it is passed. For a hard one, the count by degree shows the search its way.
func (c *constraint) asFETCounts(kind problem.Kind) problem.Kind {
	once, differs := map[problem.Kind]problem.Kind{
		problem.MaxPerDay: problem.LongDays, problem.MaxInARow: problem.LongRuns,
		problem.DailyPeriods: problem.FullDays, problem.MaxStretch: problem.LongStretches,
	}[kind]
	if differs && !c.hard() {
		return once
	}
	return kind
}

// minRest names its days, because FET's follow each other by position and not by the calendar.
func (c *constraint) minRest(people []*person) {
	nights := c.week.all()
	if !isTrue(c.text("Circular")) {
		nights[len(nights)-1] = 0
	}
	if value := c.count("Minimum_Resting_Hours"); nights[0] != 0 {
		c.addEach(people, problem.Rule{Kind: problem.MinRest, Value: value, When: c.week.times(nights)})
	}
}

// gapBetweenTags has a rule for each activity with the first tag, on those with the
// second that share one of the people.
func (c *constraint) gapBetweenTags(people []*person) {
	least := c.count("MinGaps")
	firstTag, knownFirst := c.tag("First_Activity_Tag")
	secondTag, knownSecond := c.tag("Second_Activity_Tag")
	if !knownFirst || !knownSecond || least == 0 {
		return
	}
	after := map[*activity][]*activity{}
	for _, p := range unlike(people) {
		seconds := tagged(p.activities, secondTag)
		for _, first := range tagged(p.activities, firstTag) {
			after[first] = append(after[first], seconds...)
		}
	}
	for _, first := range c.activities {
		others := slices.DeleteFunc(distinct(after[first]), func(a *activity) bool { return a == first })
		c.addBetween(slices.Insert(others, 0, first), problem.Rule{Kind: problem.NotAfter, Value: least})
	}
}

// whenPresent is for the rules on idle periods. To FET, nobody is idle in a
// break or while unavailable.
func whenPresent(kind problem.Kind, field string) personal {
	return func(c *constraint, people []*person) {
		value := c.count(field)
		var order []string
		alike := map[string][]*person{}
		for _, p := range people {
			key := fmt.Sprint(p.away)
			if alike[key] == nil {
				order = append(order, key)
			}
			alike[key] = append(alike[key], p)
		}
		for _, key := range order {
			closed := slices.Clone(c.breaks)
			closed.add(alike[key][0].away)
			c.addEach(alike[key], problem.Rule{Kind: kind, Value: value, When: c.week.timesOutside(closed)})
		}
	}
}

// withTag is for a limit on each person's activities that have a tag. Those who
// have the same ones share a hard rule; FET counts a soft one for each of them.
func withTag(kind problem.Kind, field string) personal {
	return func(c *constraint, people []*person) {
		value, seen := c.count(field), map[string]bool{}
		tag, known := c.tag("Activity_Tag_Name", "Activity_Tag")
		if !known {
			return
		}
		for _, p := range people {
			activities := tagged(p.activities, tag)
			if key := fmt.Sprint(idsOf(activities)); !c.hard() || !seen[key] {
				seen[key] = true
				c.addFor(activities, problem.Rule{Kind: c.asFETCounts(kind), Value: value})
			}
		}
	}
}

func (c *constraint) minHoursDaily(people []*person) {
	c.addEach(people, problem.Rule{Kind: problem.MinPerDay, Value: c.count("Minimum_Hours_Daily")})
	// A teacher may always have an empty day.
	if !isTrue(c.text("Allow_Empty_Days")) && len(people) > 0 && people[0].target.Kind == problem.ForGroup {
		c.addEach(people, problem.Rule{Kind: problem.MinTeachingDays, Value: len(c.week.dayNames)})
	}
}

func inInterval(kind problem.Kind, field string) personal {
	return func(c *constraint, people []*person) {
		c.addEach(people, problem.Rule{Kind: kind, Value: c.count(field), When: c.week.times(c.interval())})
	}
}

// interval stops short of its end hour, which is blank for the end of the day.
func (c *constraint) interval() slots {
	from, _ := c.find(c.where, &c.week.hours, c.text("Interval_Start_Hour"))
	to, ends := c.filter(&c.week.hours, "Interval_End_Hour")
	if !ends {
		to = len(c.week.periods)
	}
	if to <= from {
		c.fail(c.where, "the interval must end after it starts")
	}
	return c.week.daily(from, to)
}
