package fitness

import (
	"cmp"
	"slices"
)

// The UPM paper's constants.
const (
	hardPenalty  = 1000
	paperCeiling = 130_000
)

// Score ranks timetables: by Hard, then by Soft in order.
type Score struct {
	Hard int   `json:"hard"` // hard violations, unplaced meetings among them
	Soft []int `json:"soft"` // weighted sum at each priority, highest first
}

// Compare is negative when s is the better score, and 0 on a tie.
func (s Score) Compare(other Score) int {
	return cmp.Or(cmp.Compare(s.Hard, other.Hard), slices.Compare(s.Soft, other.Soft))
}

// KFO is the paper's cost (kos fungsi objektif): 1000 for each hard violation,
// plus all soft costs.
func (s Score) KFO() int {
	kfo := hardPenalty * s.Hard
	for _, cost := range s.Soft {
		kfo += cost
	}
	return kfo
}

// KFK is the paper's fitness (kos fungsi kecergasan): the ceiling less KFO.
func (s Score) KFK(ceiling int) int { return ceiling - s.KFO() }

// Ceiling is the paper's 130,000, raised where a KFK would be negative.
func Ceiling(scores ...Score) int {
	ceiling := paperCeiling
	for _, s := range scores {
		ceiling = max(ceiling, s.KFO())
	}
	return ceiling
}

// KR is the paper's relative fitness (kecergasan relatif): each score's share of
// the total KFK. The shares are equal when that total is 0.
func KR(scores []Score, ceiling int) []float64 {
	total := 0
	for _, s := range scores {
		total += s.KFK(ceiling)
	}
	shares := make([]float64, len(scores))
	for i, s := range scores {
		shares[i] = 1 / float64(len(scores))
		if total > 0 {
			shares[i] = float64(s.KFK(ceiling)) / float64(total)
		}
	}
	return shares
}
