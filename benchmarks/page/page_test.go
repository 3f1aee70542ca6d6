// Package page_test times the workbench as its user feels it, in Chromium: from a
// pointer's event to the frame that shows the answer.
//
//	go test ./benchmarks/page -bench . -benchtime 30x
package page_test

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/internal/testkit/browsertest"
	"github.com/jadual-go/jadual/internal/testkit/generate"
	"github.com/jadual-go/jadual/internal/workbench"
)

func BenchmarkPage(b *testing.B) {
	browser := browsertest.Start(b)
	for _, departments := range []int{10, 100} {
		b.Run(fmt.Sprintf("%d classes", 211*departments), func(b *testing.B) {
			page, times := open(browser, b, departments), map[string][]float64{}
			for i := 0; b.Loop(); i++ {
				measure := func(name, event, shown string, act func()) {
					times[name] = append(times[name], timed(page, event, shown, act))
				}
				link := fmt.Sprintf(".names a:nth-child(%d)", 2+i%50)
				name := page.Texts(link)[0]
				measure("view", "pointerup", fmt.Sprintf("document.querySelector('h1').textContent === %q",
					name), func() { page.Click(link) })
				tile := fmt.Sprintf(".week > button:nth-of-type(%d)", 1+i%5)
				measure("prices", "pointermove", "document.querySelector('.spot')", func() { page.Grab(tile) })
				if !browsertest.Evaluate[bool](page, "!!document.querySelector('.spot:is(.even, .soft)')") {
					page.Release("h1")
					continue
				}
				moved := "document.querySelector('#toast button')"
				if browsertest.Evaluate[bool](page, "document.querySelector('.spot:is(.even, .soft)').textContent.includes('⇄')") {
					page.Release(".spot:is(.even, .soft)")
					page.Shows("dialog")
					measure("move", "keydown", moved, func() { page.Press(kb.Enter) })
				} else {
					measure("move", "pointerup", moved, func() { page.Release(".spot:is(.even, .soft)") })
				}
				page.Click("#toast svg")
			}
			for name, all := range times {
				slices.Sort(all)
				b.ReportMetric(all[len(all)/2], name+"-median-ms")
				b.ReportMetric(all[len(all)-1], name+"-worst-ms")
			}
			b.ReportMetric(browsertest.Evaluate[float64](page, "document.querySelectorAll('*').length"), "elements")
			b.ReportMetric(0, "ns/op")
		})
	}
}

// timed gives the milliseconds from the last such event to the frame after a condition comes true.
func timed(page browsertest.Page, event, condition string, act func()) float64 {
	browsertest.Evaluate[bool](page, fmt.Sprintf(`!!(window.timing = new Promise((resolve) => {
		let began;
		addEventListener(%q, (event) => { began = event.timeStamp; }, { once: true, capture: true });
		new MutationObserver((_, observer) => {
			if (!(%s)) return;
			observer.disconnect();
			requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - began)));
		}).observe(document.body, { childList: true, subtree: true });
	}))`, event, condition))
	act()
	return browsertest.Evaluate[float64](page, "timing")
}

// open shows the groups of a generated university, in its known timetable.
func open(browser context.Context, b *testing.B, departments int) browsertest.Page {
	p, known, err := generate.University(departments, 1)
	require.NoError(b, err)
	input, timetable := filepath.Join(b.TempDir(), "university"), filepath.Join(b.TempDir(), "known.csv")
	require.NoError(b, (&jadual.Input{Problem: p}).SaveTables(input))
	result, err := jadual.Check(b.Context(), p, known)
	require.NoError(b, err)
	require.NoError(b, jadual.Save(timetable, result, jadual.SaveOptions{}))

	server, err := workbench.Listen(b.Context(), b.TempDir(), 0)
	require.NoError(b, err)
	served := make(chan error)
	go func() { served <- server.Serve(b.Context()) }()
	b.Cleanup(func() { require.NoError(b, <-served) })
	address, err := server.Open(b.Context(), input, jadual.LoadOptions{})
	require.NoError(b, err)

	page := browsertest.Open(browser, b, address)
	page.DropFiles(".ready", timetable)
	page.Click("dialog button|as this term's timetable")
	page.Shows(".week .tile")
	return page
}
