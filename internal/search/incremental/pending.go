package incremental

// Pending lists the meetings moved since the last commit, each with the place that
// it had then. The list is the state's own, and lasts until the next move begins.
func (s *State) Pending() []Shift { return s.undo }
