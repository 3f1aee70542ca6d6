package ga

// longestHistory bounds a run's memory, however long it lasts.
const longestHistory = 1 << 14

// history keeps every generation, or every second one once it is full, and so on.
type history struct {
	kept     []Generation
	halvings int
	last     Generation
}

func (h *history) add(g Generation) {
	if len(h.kept) == longestHistory {
		for i := range longestHistory / 2 {
			h.kept[i] = h.kept[2*i]
		}
		h.kept, h.halvings = h.kept[:longestHistory/2], h.halvings+1
	}
	if h.last = g; (g.Number-1)%(1<<h.halvings) == 0 {
		h.kept = append(h.kept, g)
	}
}

// all ends with the last generation.
func (h *history) all() []Generation {
	if h.kept[len(h.kept)-1].Number != h.last.Number {
		return append(h.kept, h.last)
	}
	return h.kept
}
