package incremental

import (
	"encoding/binary"
)

// Cost packs a whole score into one number that ranks as the score does.
type Cost int64

const (
	hardBits = 42
	// Hard is the cost of one hard violation.
	Hard Cost = 1 << hardBits
	// forbidden marks a choice that a hard rule excludes.
	forbidden Cost = 1 << 61
)

// Hards is the number of hard violations in a cost, or in a change of cost.
func (c Cost) Hards() Cost { return (c + Hard/2) >> hardBits }

// Limit is the most that a move may cost. Its zero value lets nothing get worse.
type Limit struct {
	Most Cost
	// Rebate is taken off the price of each hard violation, so that a search
	// can pass through timetables that have some.
	Rebate Cost
}

// Energy is a cost, or a change of cost, with the rebate taken off.
func (l Limit) Energy(c Cost) Cost { return c - c.Hards()*l.Rebate }

// Refuses reports whether a change of cost is over the limit.
func (l Limit) Refuses(change Cost) bool { return l.Energy(change) > l.Most }

func ofOne(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// keyOf turns numbers into a map key, so that equal tables are built once.
func keyOf[T ~int32](numbers []T, more ...int) string {
	key := make([]byte, 0, 4*len(numbers)+8*len(more))
	for _, n := range more {
		key = binary.AppendVarint(key, int64(n))
	}
	for _, n := range numbers {
		key = binary.AppendVarint(key, int64(n))
	}
	return string(key)
}
