package problem

func (v *validator) lecturers() {
	seen := nameSet{}
	for i, lecturer := range v.Lecturers {
		v.at("lecturers", i)
		v.unique(ForLecturer, lecturer.Name, seen)
		v.availability(lecturer.Available, lecturer.Unavailable, lecturer.Preferred)
	}
}

func (v *validator) groups() {
	seen, parents := nameSet{}, map[string][]string{}
	for i, group := range v.Groups {
		v.at("groups", i)
		v.unique(ForGroup, group.Name, seen)
		v.count("students", group.Students)
		v.availability(group.Available, group.Unavailable, group.Preferred)
		v.introduce("part of", ForGroup, group.PartOf)
		parents[group.Name] = group.PartOf
	}
	finished := map[string]bool{}
	for i, group := range v.Groups {
		if name, found := findCycle(group.Name, parents, finished); found {
			v.at("groups", i)
			v.fail("part of", "group %q ends up as a part of itself", name)
		}
	}
}

// findCycle walks up from a group. finished holds false for the groups on the
// current path and true for those done with.
func findCycle(name string, parents map[string][]string, finished map[string]bool) (string, bool) {
	if done, visited := finished[name]; visited {
		return name, !done
	}
	finished[name] = false
	defer func() { finished[name] = true }()
	for _, parent := range parents[name] {
		if culprit, found := findCycle(parent, parents, finished); found {
			return culprit, true
		}
	}
	return "", false
}

func (v *validator) availability(available, unavailable, preferred Times) {
	v.times("available", available)
	v.times("unavailable", unavailable)
	v.times("preferred", preferred)
}
