package workbench

import (
	"context"
	"os"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/testkit/browsertest"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
)

// The whole way with a pointer, and a killed server, are tested on the command.
func TestInABrowser(t *testing.T) {
	browser := browsertest.Start(t)
	t.Run("all by keyboard", func(t *testing.T) { byKeyboard(browser, t) })
	t.Run("every screen", func(t *testing.T) { everyScreen(browser, t) })
}

func (c *client) page(browser context.Context, step string) browsertest.Page {
	return browsertest.Open(browser, c.T, c.server.Address()+"#/"+c.state.ID+"/"+step)
}

func byKeyboard(browser context.Context, t *testing.T) {
	c := withKnownTimetable(t, nil)
	page := c.page(browser, "adjust")
	choose := func(what string) {
		t.Helper()
		page.TabTo(what)
		page.Press(kb.Enter)
	}
	choose(".week .tile|Algebra")
	page.Shows(".spot:focus")
	page.Press(kb.ArrowRight + kb.ArrowDown)
	page.Shows(".offer|Penalty points +2")
	page.Press(kb.Enter)
	page.Shows(".tile:focus|09:00–11:00")
	page.Press("l")
	page.Shows(".tile:focus|Locked")
	assert.Contains(t, c.timetable(), "Algebra,,,Tue,09:00,11:00")
	page.Press("z", chromedp.KeyModifiers(chromedp.ModifierCtrl))
	page.Lacks(".tile|Locked")
	page.Press(kb.Delete)
	choose(".aside .tile|Algebra")
	page.Shows(".spot:focus")
	page.Press(kb.Enter)
	page.Shows(".score|No clashes found · 0 penalty points")

	choose(".stepper a|Data")
	page.TabTo(".sheet td")
	page.Press(kb.ArrowDown + "Calculus" + kb.Enter)
	page.Shows(".score|1 problem to fix")
	page.Press(kb.ArrowDown + kb.ArrowDown + "Art" + kb.Tab + kb.Tab + kb.Tab + kb.Tab + "1" + kb.Enter + kb.Escape)
	page.Shows(".score|2 problems to fix")
	page.Shows(`[data-key="cell 6 1"]:focus`)
	page.Press(kb.ArrowUp + kb.ArrowUp + kb.Insert)
	page.Shows(`[data-key="cell 6 1"]|Art`)
	page.Press(kb.Tab)
	page.Shows(`[data-key="cell 5 2"]:focus`)
	page.Press(kb.Escape)
	choose(".side a|Availability")
	page.TabTo(".week > .paint")
	page.Press(kb.ArrowDown + " ")
	page.Shows(".paint:focus|Never")
	page.Shows("button|Back to the sheets' times")
	assert.Equal(t, never, get[marks](c, "times?kind=lecturer&name=Ani").Marks[1])

	choose(".stepper a|Publish")
	choose("[data-key=publish]")
	page.Shows("dialog|2 classes without a time")
	page.Press(kb.Enter)
	page.Lacks("dialog")
	assert.False(t, get[state](c, "state").Published, "Enter cancels")

	choose(".stepper a|Data")
	choose(".side a|Rules")
	choose("button|Add a rule")
	page.TabTo("[role=combobox]")
	page.Press("y2")
	page.Shows("[role=option][aria-selected=true]|Y2")
	page.Press(kb.Enter)
	choose(".day button|Tuesday")
	choose("button|Add the rule")
	page.Shows(".rules li|group Y2: do not meet during Tuesday 08:00–12:00")

	page.TabTo("#masthead select")
	page.Press(kb.ArrowDown)
	page.Shows(".rules li|kelompok Y2: tidak ada kuliah pada Selasa")
	page.Press(kb.ArrowDown)
	page.Shows(".stepper a|Laraskan")
}

// everyScreen has markup for every name, and lets axe-core judge each screen.
func everyScreen(browser context.Context, t *testing.T) {
	const markup = "<img src=x onerror=document.body.remove()>"
	axe, err := os.ReadFile("node_modules/axe-core/axe.min.js")
	if err != nil {
		testenv.Missing(t, `needs axe-core: run "npm ci" in internal/workbench`)
	}
	c := opened(t, faculty(files{
		"rooms.csv":     []byte("room,capacity\nR1,40\nR2" + markup + ",40\n"),
		"lecturers.csv": []byte("lecturer,preferred\nAni" + markup + ",Mon 08:00-09:00\n"),
		"courses.csv": []byte("course,name,lecturers,groups,meetings," + markup + "\n" +
			"Algebra," + markup + ",Ani" + markup + ",Y1" + markup + ",2\nLogic,,Budi,Y1" + markup + ",2+2\n"),
	}))
	c.change("settings", settings{Name: markup})
	c.change("rule", ruleRequest{rule: rule{Kind: "early", Label: markup}})
	page := browsertest.Open(browser, t, c.server.Address())
	browsertest.Evaluate[bool](page, string(axe)+";true")
	judge := func(what string) {
		t.Helper()
		page.Shows(what)
		faults := browsertest.Evaluate[[]string](page,
			`axe.run({ preload: false, resultTypes: ["violations"] }).then((found) => found.violations
			.filter((v) => ["serious", "critical"].includes(v.impact)).map((v) => v.id + ": " + v.nodes.map((n) => n.html + n.failureSummary)))`)
		assert.Empty(t, faults, what)
		require.Equal(t, []string{""}, page.Texts("img"), "the logo is the only picture beside %s", what)
	}
	judge(".recent a|" + markup)
	page.Click(".recent a")
	judge(".sheet td|" + markup)
	page.Click(".side a|Availability")
	judge("h1|" + markup)
	page.Click(".side a|Rules")
	page.Click("button|Add a rule")
	page.Click("[role=combobox]")
	judge("[role=option]|" + markup)
	page.Press(kb.Escape + kb.Escape)
	judge(".rules li|" + markup)
	page.Click(".side a|Teaching week")
	page.Click("summary|Set another week")
	judge(".hours")
	page.Click(".stepper a|Solve")
	page.Click("button|Make the timetable")
	judge("h1|Your timetable is ready")
	c.state = get[state](c, "state")
	c.change("publish", nil)
	page.Click("a|See the timetable")
	page.Shows("[data-key=undo][title*=publishing]")
	page.Click(".week .tile|" + markup)
	judge(".inspector h2|" + markup)
	page.Grab(".week .tile|" + markup)
	judge(".spot")
	page.Release(".spot|⇄")
	judge("dialog .moves|" + markup)
	page.Click("[data-key=agree]")
	page.Shows("#toast|" + markup)
	page.Click(".stepper a|Publish")
	judge(".listing|" + markup)
	page.Click(".format|Calendar")
	judge("dialog form")
	page.Press(kb.Escape)

	c.state = get[state](c, "state")
	courses := c.sheet("courses.csv")
	c.change("cells", cellsRequest{courses, []cellEdit{{2, 5, markup}}})
	browsertest.Evaluate[string](page, "location.hash = '#/"+c.state.ID+"/data?sheet="+strconv.Itoa(courses)+"'")
	page.Click(".message.hard a")
	judge("td.hard:focus|" + markup)
}
