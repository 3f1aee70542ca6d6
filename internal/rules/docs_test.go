package rules_test

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/problem"
)

var update = flag.Bool("update", false, "rewrite the tables of docs/rules.md")

func TestTheCatalogueAndTheDefinitionsAgree(t *testing.T) {
	var public, defined []problem.Kind
	for _, entry := range problem.Catalogue() {
		public = append(public, entry.Kind)
	}
	for _, d := range rules.All() {
		defined = append(defined, d.Kind)
		assert.NotEmpty(t, d.Help, d.Kind)
		assert.NotNil(t, d.Says, d.Kind)
	}
	assert.ElementsMatch(t, public, defined)
}

// section is the table of docs/rules.md that holds a rule.
func section(entry problem.Entry) string {
	switch {
	case slices.Contains([]problem.Kind{problem.Capacity, problem.SuitableRoom, problem.DifferentDays}, entry.Kind):
		return "default"
	case entry.Scope == problem.EachClass:
		return "class"
	case entry.Scope == problem.EachPerson:
		return "person"
	}
	return "set"
}

func TestTheManualListsEachRuleAsDefined(t *testing.T) {
	const path = "../../docs/rules.md"
	page, err := os.ReadFile(path)
	require.NoError(t, err)
	want := string(page)
	for _, name := range []string{"default", "class", "person", "set"} {
		table := fmt.Sprintf("<!-- rules: %s -->\n| rule | one violation is |\n|---|---|\n", name)
		for _, entry := range problem.Catalogue() {
			if d := rules.Of(entry.Kind); section(entry) == name && d.When != "" {
				table += fmt.Sprintf("| `%s` | %s. `when` limits %s |\n", d.Kind, d.Help, d.When)
			} else if section(entry) == name {
				table += fmt.Sprintf("| `%s` | %s |\n", d.Kind, d.Help)
			}
		}
		marked := regexp.MustCompile("<!-- rules: " + name + ` -->\n(\|.*\n)*`)
		require.Regexp(t, marked, want)
		want = marked.ReplaceAllLiteralString(want, table)
	}
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(want), 0o644))
		return
	}
	assert.Equal(t, want, string(page), "run: go test ./internal/rules -update")
}
