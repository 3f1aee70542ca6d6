package fet

import (
	"cmp"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// roomTranslations is for the constraints on where each activity is held.
func roomTranslations() translations {
	all := translations{"RoomNotAvailableTimes": (*constraint).roomClosed}
	for _, rooms := range []string{"Room", "Rooms"} {
		for _, which := range []string{"Activity", "Subject", "ActivityTag", "SubjectActivityTag"} {
			all[which+"Preferred"+rooms] = (*constraint).preferredRooms
		}
		all["TeacherHome"+rooms] = func(c *constraint) {
			c.homeRooms(&c.teachers, "Teacher", func(a *activity) []int { return a.teachers })
		}
		all["StudentsSetHome"+rooms] = func(c *constraint) {
			c.homeRooms(&c.students, "Students", func(a *activity) []int { return a.students })
		}
	}
	return all
}

func (c *constraint) roomClosed() {
	closed := c.slots("Not_Available_Time")
	switch i, ok := c.find(c.where, &c.rooms, c.text("Room")); {
	case ok && c.hard():
		c.roomList[i].closed.add(closed)
	case ok:
		c.avoid([]problem.Target{{Kind: problem.ForRoom, Name: c.rooms.ours[i]}}, closed)
	}
}

// roomWish is the rooms that one constraint offers an activity.
type roomWish struct {
	from  *constraint
	rooms []int
}

func (c *constraint) wish() roomWish {
	elements := c.all("Room", "Preferred_Room")
	if len(elements) == 0 {
		c.fail(c.where, "it names no room")
	}
	return roomWish{c, c.findAll(c.where, &c.rooms, elements)}
}

func (c *constraint) preferredRooms() {
	wish, reals := c.wish(), c.findAll(c.where, &c.rooms, c.all("Real_Room"))
	for _, a := range c.chosen() {
		a.preferred = append(a.preferred, wish)
		if len(reals) == 0 || len(wish.rooms) != 1 || !c.hard() { // FET heeds real rooms only at 100%
			continue
		}
		virtual := wish.rooms[0]
		if ordered, fit := bySet(sortedSet(reals), c.roomList[virtual].sets); fit {
			a.pinnedRooms = map[int]problem.RoomID{virtual: c.pinnedRoom(virtual, ordered)}
		} else {
			c.fail(c.where, "its real rooms are not one from each set of the room %q", c.rooms.theirs[virtual])
		}
	}
}

// homeRooms is for the activities that have this teacher, or this very set of
// students, and no other.
func (c *constraint) homeRooms(among *roster, tag string, of func(*activity) []int) {
	wish := c.wish()
	if i, ok := c.findOrLapse(&among.names, c.text(tag)); ok {
		for _, a := range among.members[i][0].activities {
			if slices.Equal(of(a), []int{i}) {
				a.home = append(a.home, wish)
			}
		}
	}
}

// settleRooms turns an activity's wishes into its class's rooms. FET gives an
// activity a preferred room, failing that a home room, and failing that none.
func (r *reader) settleRooms(a *activity) {
	class := &r.Problem.Classes[a.class]
	preferred, needsPreferred := offered(a.preferred)
	home, needsHome := offered(a.home)
	rooms := preferred
	if !needsPreferred {
		rooms = sortedSet(slices.Concat(preferred, home))
	}
	a.rooms = rooms
	class.Rooms, class.Roomless = r.standIns(a, rooms), !needsPreferred && !needsHome
	for _, wish := range a.preferred {
		wish.require(a, rooms, class.Roomless, nil)
	}
	for _, wish := range a.home {
		wish.require(a, rooms, class.Roomless, preferred)
	}
}

// offered is the rooms that all the hard wishes share or, with no hard wish, the
// rooms of any. Where hard wishes share none, it keeps the first one's, and
// require then states the conflict as rules.
func offered(wishes []roomWish) (rooms []int, hard bool) {
	for _, wish := range wishes {
		switch {
		case wish.from.hard() && !hard:
			rooms, hard = slices.Clone(wish.rooms), true
		case wish.from.hard():
			if shared := slices.DeleteFunc(slices.Clone(rooms), wish.lacks); len(shared) > 0 {
				rooms = shared
			}
		case !hard:
			rooms = append(rooms, wish.rooms...)
		}
	}
	return sortedSet(rooms), hard
}

func (w roomWish) lacks(room int) bool { return !slices.Contains(w.rooms, room) }

// require adds the wish as a rule, unless every choice left to the activity meets it.
func (w roomWish) require(a *activity, choices []int, roomless bool, excused []int) {
	w.rooms = sortedSet(slices.Concat(w.rooms, excused))
	if roomless || slices.ContainsFunc(choices, w.lacks) {
		w.from.addFor([]*activity{a}, problem.Rule{Kind: problem.PreferRooms, Rooms: w.from.standIns(a, w.rooms)})
	}
}

func sortedSet[T cmp.Ordered](items []T) []T {
	return slices.Compact(slices.Sorted(slices.Values(items)))
}
