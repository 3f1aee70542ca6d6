package sweep

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// alpha is the chance of error allowed to an interval, and to a whole verdict.
const alpha = 0.05

// Estimate is a figure with its 95% confidence interval.
type Estimate struct {
	Value    float64   `json:"value"`
	Interval *Interval `json:"interval,omitempty"` // nil when there are too few runs for one
}

// Interval is a range of values, both ends included.
type Interval struct {
	Low  float64 `json:"low"`
	High float64 `json:"high"`
}

// proportion has Wilson's score interval.
func proportion(successes, trials int) Estimate {
	n, z := float64(trials), distuv.UnitNormal.Quantile(1-alpha/2)
	share := float64(successes) / n
	centre := (share + z*z/(2*n)) / (1 + z*z/n)
	half := z / (1 + z*z/n) * math.Sqrt(share*(1-share)/n+z*z/(4*n*n))
	return Estimate{share, &Interval{max(0, min(share, centre-half)), min(1, max(share, centre+half))}}
}

// median has the interval between two order statistics, which holds for any
// distribution and needs six values.
func median(values []float64) Estimate {
	sorted, n := slices.Sorted(slices.Values(values)), len(values)
	estimate := Estimate{Value: stat.Mean(sorted[(n-1)/2:n/2+1], nil)}
	below := distuv.Binomial{N: float64(n), P: 0.5}
	for k := 0; below.CDF(float64(k)) <= alpha/2; k++ {
		estimate.Interval = &Interval{sorted[k], sorted[n-1-k]}
	}
	return estimate
}

// doubledRanks ranks values from 1, giving equal ones the mean of their ranks.
// Doubling keeps those whole.
func doubledRanks[T any](values []T, compare func(a, b T) int) []int {
	order := make([]int, len(values))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return compare(values[a], values[b]) })
	ranks := make([]int, len(values))
	for first, end := 0, 0; first < len(order); first = end {
		for end < len(order) && compare(values[order[first]], values[order[end]]) == 0 {
			end++
		}
		for _, i := range order[first:end] {
			ranks[i] = first + 1 + end
		}
	}
	return ranks
}

// signFlipP is the two-sided chance of a sum this far from 0, were each
// difference as likely to have the other sign. Ties, which are 0, add nothing.
func signFlipP(differences []int) float64 {
	const mostExact = 50
	sum, total, squares, untied := 0, 0, 0.0, 0
	for _, d := range differences {
		sum, total, squares = sum+d, total+max(d, -d), squares+float64(d)*float64(d)
		untied += min(1, max(d, -d))
	}
	if untied > mostExact {
		return 2 * distuv.UnitNormal.CDF(-math.Abs(float64(sum))/math.Sqrt(squares))
	}
	// chance[s] is that the differences of the rarer sign add up to s.
	chance := make([]float64, (total-max(sum, -sum))/2+1)
	chance[0] = 1
	for _, d := range differences {
		size := max(d, -d)
		for s := len(chance) - 1; s >= 0 && size > 0; s-- {
			if s >= size {
				chance[s] += chance[s-size]
			}
			chance[s] /= 2
		}
	}
	return min(1, 2*floats.Sum(chance))
}

// holm adjusts p-values so that all may be judged against one alpha together.
func holm(p []float64) []float64 {
	adjusted, order := slices.Clone(p), make([]int, len(p))
	floats.Argsort(slices.Clone(p), order)
	floor := 0.0
	for rank, i := range order {
		floor = max(floor, min(1, float64(len(p)-rank)*p[i]))
		adjusted[i] = floor
	}
	return adjusted
}
