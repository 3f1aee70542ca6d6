package sweep

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

func formatNumber[T int | float64](value T) string {
	return strconv.FormatFloat(float64(value), 'f', -1, 64)
}

func joinNumbers[T int | float64](values []T) string {
	cells := make([]string, len(values))
	for i, value := range values {
		cells[i] = formatNumber(value)
	}
	return strings.Join(cells, ";")
}

// parseNumber reads a number that is not negative, with a decimal point or comma.
// A whole number may have neither, since they could separate its thousands.
func parseNumber[T int | float64](text string) (T, error) {
	_, whole := any(T(0)).(int)
	value, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(text), ",", ".", 1), 64)
	if err != nil || value < 0 || math.IsInf(value, 0) || float64(T(value)) != value ||
		whole && strings.ContainsAny(text, ".,") {
		return 0, fmt.Errorf("%q is not a number that a sweep writes here", text)
	}
	return T(value), nil
}

func splitNumbers[T int | float64](text string) ([]T, error) {
	var values []T
	for cell := range strings.SplitSeq(text, ";") {
		value, err := parseNumber[T](cell)
		if err != nil {
			return nil, err
		}
		values = append(values, value)
	}
	return values, nil
}
