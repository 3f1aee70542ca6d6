package reserve

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/problem"
)

func TestGridsCostMoreForEachGroupButAListDoesNot(t *testing.T) {
	few := &problem.Problem{Classes: []problem.Class{{Meetings: []int{1, 1}}}}
	many := &problem.Problem{Classes: []problem.Class{{Meetings: []int{1, 1}, Groups: []string{"A", "B", "C"}}}}
	assert.Equal(t, 4*Writing(few, "html"), Writing(many, "html"))
	assert.Equal(t, Writing(few, "csv"), Writing(many, "csv"))
	assert.GreaterOrEqual(t, Writing(many, "csv", "html"), Writing(many, "html"))
	assert.Zero(t, Writing[string](many))
}
