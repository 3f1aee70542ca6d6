package fet

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// roomChangeCounts is for the limits on how someone moves. An activity in no room is passed over.
func roomChangeCounts() map[string]counted {
	moves := steps(func(a, b placed) bool { return a.room != b.room })
	return map[string]counted{
		"MaxRoomChangesPerDay": func(c *constraint) (problem.Kind, counter) {
			return "max room changes", only(hasRoom, daily(beyond(c.count("Max_Room_Changes_Per_Day"), moves)))
		},
		"MaxRoomChangesPerWeek": func(c *constraint) (problem.Kind, counter) {
			return "max weekly room changes", only(hasRoom, beyond(c.count("Max_Room_Changes_Per_Week"), moves))
		},
		"MaxRoomChangesPerDayInInterval": func(c *constraint) (problem.Kind, counter) {
			count := only(hasRoom, daily(beyond(c.count("Max_Room_Changes_Per_Day"), moves)))
			return "max room changes", only(c.interval().meets, count)
		},
		"MaxBuildingChangesPerDayInInterval": func(c *constraint) (problem.Kind, counter) {
			building := c.buildingOf
			trips := steps(func(a, b placed) bool { return building(a.room) != building(b.room) })
			count := daily(beyond(c.count("Max_Building_Changes_Per_Day"), trips))
			inBuilding := func(p placed) bool { return building(p.room) != "" }
			return "max trips in interval", only(c.interval().meets, only(inBuilding, count))
		},
		"MinGapsBetweenRoomChanges": func(c *constraint) (problem.Kind, counter) {
			least := c.count("Min_Gaps_Between_Room_Changes")
			return "room change time", only(hasRoom, steps(func(a, b placed) bool {
				return a.room != b.room && b.hour-a.end() < least
			}))
		},
	}
}

func heldIn(rooms ...int) func(placed) bool {
	return func(p placed) bool { return slices.Contains(rooms, p.room) }
}

func hasRoom(p placed) bool { return p.room != noRoom }

func (f *File) buildingOf(room int) string {
	if room == noRoom {
		return ""
	}
	return f.Problem.Rooms[room].Building
}

// countedRoomTranslations is for the counted constraints on what rooms hold. They
// are read last, when it is known which activities may use each room.
func countedRoomTranslations() translations {
	all := translations{
		"TeacherRoomNotAvailableTimes": (*constraint).teacherRoomClosed,
		"TeacherMaxActivitiesInRoom": func(c *constraint) {
			c.limitVisits(c.oneTeacher(), c.oneRoom(), visitLimit{most: c.count("Max_Activities_In_Room")})
		},
		"BuildingMinOneActivityInEachAvailableTimeSlot": func(c *constraint) {
			if b, ok := c.find(c.where, &c.buildings, c.text("Building")); ok {
				c.inUse(c.buildings.ours[b])
			}
		},
		"BuildingsMinOneActivityInEachAvailableTimeSlot": func(c *constraint) {
			for _, building := range c.buildings.ours {
				c.inUse(building)
			}
		},
	}
	for which, rooms := range map[string]func(*constraint) []int{
		"Room": (*constraint).oneRoom, "Rooms": (*constraint).allRooms,
	} {
		all[which+"MaxActivitiesPerTeacher"] = func(c *constraint) {
			limit := visitLimit{c.count("Max_Activities_Per_Teacher"), isTrue(c.text("Keep_Same_Room_In_A_Building"))}
			c.limitVisits(c.teachers.everyone, rooms(c), limit)
		}
		for kind, read := range selectionCounts() {
			all[which+kind] = func(c *constraint) {
				name, count := read(c)
				for _, room := range rooms(c) {
					c.addCount(name, mayUse(c.activities, room), only(heldIn(room), count))
				}
			}
		}
	}
	return all
}

func (c *constraint) oneRoom() []int {
	if i, ok := c.find(c.where, &c.rooms, c.text("Room")); ok {
		return []int{i}
	}
	return nil
}

func (c *constraint) allRooms() (rooms []int) {
	for i := range c.roomList {
		rooms = append(rooms, i)
	}
	return rooms
}

// mayUse keeps the activities that may be held in any of some rooms.
func mayUse(activities []*activity, rooms ...int) []*activity {
	return slices.DeleteFunc(slices.Clone(activities), func(a *activity) bool {
		return !slices.ContainsFunc(rooms, func(room int) bool { return slices.Contains(a.rooms, room) })
	})
}

func (c *constraint) teacherRoomClosed() {
	closed, teachers := c.slots("Not_Available_Time"), c.oneTeacher()
	for _, room := range c.oneRoom() {
		for _, p := range teachers {
			c.addCount("avoid in room", mayUse(p.activities, room), only(heldIn(room),
				eachSlot(closed, func([]placed) int { return 1 })))
		}
	}
}

// visitLimit is on one teacher's activities in one room.
type visitLimit struct {
	most     int
	onlyRoom bool // who uses it may use no other in its building
}

// limitVisits gathers a teacher's limits in one rule, because files have a constraint
// for each room. FET takes these only at 100%.
func (c *constraint) limitVisits(teachers []*person, rooms []int, limit visitLimit) {
	for _, teacher := range teachers {
		if teacher.visits == nil {
			teacher.visits = map[int]visitLimit{}
			c.addPersonal("max visits", teacher, c.beyondVisits(teacher.visits))
		}
		for _, room := range rooms {
			earlier, limited := teacher.visits[room]
			if !limited {
				earlier = limit
			}
			teacher.visits[room] = visitLimit{min(earlier.most, limit.most), earlier.onlyRoom || limit.onlyRoom}
		}
	}
}

func (f *File) beyondVisits(limits map[int]visitLimit) counter {
	return only(hasRoom, func(list []placed) (count int) {
		for i, p := range list {
			limit, limited := limits[p.room]
			earlier, strays := 0, false
			for j, other := range list {
				earlier += oneIf(j < i && other.room == p.room)
				strays = strays || limit.onlyRoom && other.room != p.room && f.sameBuilding(other.room, p.room)
			}
			count += oneIf(limited && earlier >= limit.most) + oneIf(strays)
		}
		return count
	})
}

func (f *File) sameBuilding(a, b int) bool {
	return f.buildingOf(a) != "" && f.buildingOf(a) == f.buildingOf(b)
}

// inUse wants an activity in a building whenever one of its rooms is open.
func (c *constraint) inUse(name string) {
	building, open := c.buildingOf, c.week.none()
	rooms := slices.DeleteFunc(c.allRooms(), func(room int) bool { return building(room) != name })
	for _, room := range rooms {
		open.add(c.week.all().without(c.breaks).without(c.roomList[room].closed))
	}
	activities := mayUse(c.activities, rooms...)
	if len(activities) == 0 && slices.Max(open) != 0 {
		c.fail(c.where, "no activity may be held in the building %q", name)
	}
	c.addCount("building in use", activities, only(heldIn(rooms...), shortOf(1, open)))
}
