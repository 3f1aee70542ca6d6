package ga

// economise leaves each meeting of the best timetable as few rooms as will do. No
// cost asks for that, so the search itself only leans towards it.
func (e *evolve) economise() {
	if !e.ix.Uses.RoomCount {
		return
	}
	b, best := e.workspace(0), e.elite.grid()
	best.Count(b.places)
	b.LoadSections(best.Sections())
	b.Load(b.places, 0)
	b.Economise()
	if places, cost := b.Current(); cost <= e.elite.cost && !e.halted.Load() {
		best.Set(places)
	}
}
