package anneal

import (
	"math"
	"math/bits"

	"github.com/jadual-go/jadual/internal/search/incremental"
)

// rng is wyrand. The standard generators do not inline, and a move needs one
// draw in about twenty nanoseconds of work.
type rng uint64

func (r *rng) next() uint64 {
	*r += 0xa0761d6478bd642f
	hi, lo := bits.Mul64(uint64(*r), uint64(*r)^0xe7037ed1a0b428db)
	return hi ^ lo
}

func (r *rng) below(n int) int { return scale(r.next(), n) }

// scale maps the low 32 bits of a draw to a number below n.
func scale(x uint64, n int) int { return int(uint64(uint32(x)) * uint64(n) >> 32) }

// chance uses the low 10 bits of a draw.
func chance(x uint64, probability float64) bool { return int(x&1023) < int(probability*1024) }

// thresholdBits makes the table 16 KiB, which stays in the nearest cache.
const thresholdBits = 12

// newThresholds tabulates -ln u. A move whose cost is at most the temperature
// times a random entry passes the Metropolis rule, so the limit is known before
// the move is priced.
func newThresholds() (table [1 << thresholdBits]float32) {
	for i := range table {
		table[i] = float32(-math.Log((float64(i) + 0.5) / float64(len(table))))
	}
	return table
}

// exponential uses the top bits of a draw.
func (a *Annealer) exponential(x uint64) float64 { return float64(a.thresholds[x>>(64-thresholdBits)]) }

func (a *Annealer) limit(x uint64) incremental.Limit {
	return incremental.Limit{Most: incremental.Cost(a.climate.Temperature * a.exponential(x)), Rebate: a.climate.rebate}
}
