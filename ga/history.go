package ga

// longestHistory bounds a run's memory, however long it lasts.
const longestHistory = 1 << 14

// history keeps every generation, or every second one once it is full, and so on.
// Its fields are exported so that a checkpoint can hold them.
type history struct {
	Kept     []Generation
	Halvings int
	Last     Generation
}

func (h *history) add(g Generation) {
	if len(h.Kept) == longestHistory {
		for i := range longestHistory / 2 {
			h.Kept[i] = h.Kept[2*i]
		}
		h.Kept, h.Halvings = h.Kept[:longestHistory/2], h.Halvings+1
	}
	if h.Last = g; (g.Number-1)%(1<<h.Halvings) == 0 {
		h.Kept = append(h.Kept, g)
	}
}

// all ends with the last generation.
func (h *history) all() []Generation {
	if h.Kept[len(h.Kept)-1].Number != h.Last.Number {
		return append(h.Kept, h.Last)
	}
	return h.Kept
}
