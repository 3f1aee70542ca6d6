// Package browsertest drives a real Chromium with the events that a pointer and a
// keyboard make.
//
// An element is found by a CSS selector, with "|text" after it for the first
// that holds some text. Every step waits for its element.
package browsertest

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/testkit/testenv"
)

// patience allows for a loaded machine under the race detector.
const patience = 60 * time.Second

// Start gives the context of a browser that lasts as long as the test.
func Start(tb testing.TB) context.Context {
	tb.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(testenv.Program(tb, "chromium", "chromium-browser", "google-chrome")), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // it will not start as root otherwise
		chromedp.Flag("accept-lang", "en"), chromedp.WSURLReadTimeout(patience),
	)
	ctx, cancel := context.WithTimeout(context.Background(), 9*time.Minute)
	tb.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	tb.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	tb.Cleanup(cancel)
	require.NoError(tb, chromedp.Do(ctx))
	return ctx
}

// Page is a tab on a laptop's screen.
type Page struct {
	testing.TB
	ctx context.Context
}

// Open shows an address in a browser from Start.
func Open(ctx context.Context, tb testing.TB, address string) Page {
	tb.Helper()
	p := Page{tb, ctx}
	p.do(chromedp.EmulateViewport(1366, 768), chromedp.Navigate("about:blank"), chromedp.Navigate(address))
	return p
}

func (p Page) do(steps ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	require.NoError(p, chromedp.Do(p.ctx, steps...))
}

// Evaluate gives the value of an expression, or of its promise.
func Evaluate[T any](p Page, expression string) T {
	p.Helper()
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	require.NoError(p, err)
	return value
}

// all is an expression for the list of matching elements that are on show.
func all(what string) string {
	selector, text, _ := strings.Cut(what, "|")
	quoted, _ := json.Marshal([]string{selector, text}) // strings always marshal
	return fmt.Sprintf(`(([selector, text]) => [...document.querySelectorAll(selector)]
		.filter((e) => e.checkVisibility() && e.textContent.includes(text)))(%s)`, quoted)
}

// Until waits for an expression to be true while no change is being saved.
func (p Page) Until(condition string) {
	p.Helper()
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(15 * time.Millisecond) {
		if Evaluate[bool](p, `!document.querySelector(".saving") && !!(`+condition+`)`) {
			return
		}
	}
	require.FailNow(p, "the page did not come to this", "%s\nIt says:\n%s",
		condition, Evaluate[string](p, "document.body.innerText"))
}

// Shows waits for an element.
func (p Page) Shows(what string) { p.Helper(); p.Until(all(what) + ".length") }

// Lacks waits for there to be no such element.
func (p Page) Lacks(what string) { p.Helper(); p.Until("!" + all(what) + ".length") }

// Texts waits for an element, and gives the text of every match.
func (p Page) Texts(what string) []string {
	p.Helper()
	p.Shows(what)
	return Evaluate[[]string](p, all(what)+".map((e) => e.textContent)")
}

// Point is a place on the screen.
type Point struct{ X, Y float64 }

// Find scrolls to an element, and gives its middle once nothing covers that.
func (p Page) Find(what string) Point {
	p.Helper()
	p.Until(`((e) => {
		if (!e) return false;
		e.scrollIntoView({ block: "nearest", inline: "nearest" });
		const box = e.getBoundingClientRect();
		window.found = { X: box.x + box.width / 2, Y: box.y + box.height / 2 };
		return e.contains(document.elementFromPoint(found.X, found.Y));
	})(` + all(what) + "[0])")
	return Evaluate[Point](p, "found")
}

func (p Page) mouse(event input.DispatchMouseEventType, at Point, buttons int64) {
	p.Helper()
	_, err := chromedp.Call(p.ctx, input.DispatchMouseEvent, input.DispatchMouseEventParams{
		Type: event, X: at.X, Y: at.Y, Button: input.MouseButtonLeft, Buttons: buttons, ClickCount: 1,
	})
	require.NoError(p, err)
}

// Click presses and releases the left button on an element.
func (p Page) Click(what string) {
	p.Helper()
	at := p.Find(what)
	p.mouse(input.DispatchMouseEventTypeMousePressed, at, 1)
	p.mouse(input.DispatchMouseEventTypeMouseReleased, at, 0)
}

// Grab presses on an element, and pulls it a little way.
func (p Page) Grab(what string) {
	p.Helper()
	at := p.Find(what)
	p.mouse(input.DispatchMouseEventTypeMousePressed, at, 1)
	p.mouse(input.DispatchMouseEventTypeMouseMoved, Point{at.X + 8, at.Y + 2}, 1)
}

// Release carries what was grabbed to an element, and lets go.
func (p Page) Release(what string) {
	p.Helper()
	at := p.Find(what)
	p.mouse(input.DispatchMouseEventTypeMouseMoved, at, 1)
	p.mouse(input.DispatchMouseEventTypeMouseReleased, at, 0)
}

// Press types keys, which package kb names.
func (p Page) Press(keys string, options ...chromedp.KeyOption) {
	p.Helper()
	p.do(chromedp.KeyEvent(keys, options...))
}

// TabTo presses Tab until an element has the focus.
func (p Page) TabTo(what string) {
	p.Helper()
	const mostStops = 150
	p.Shows(what)
	for range mostStops {
		if Evaluate[bool](p, all(what)+".includes(document.activeElement)") {
			return
		}
		p.Press("\t")
	}
	require.FailNow(p, "Tab does not lead to "+what)
}

// DropFiles drags files in from outside the browser.
func (p Page) DropFiles(what string, paths ...string) {
	p.Helper()
	at, data := p.Find(what), &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1}
	for _, event := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		_, err := chromedp.Call(p.ctx, input.DispatchDragEvent, input.DispatchDragEventParams{
			Type: event, X: at.X, Y: at.Y, Data: data,
		})
		require.NoError(p, err)
	}
}

// Download clicks an element, and gives the path of the file that this brings.
func (p Page) Download(what, name string) string {
	p.Helper()
	folder := p.TempDir()
	_, err := chromedp.Call(p.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: "allow", DownloadPath: folder,
	})
	require.NoError(p, err)
	p.Click(what)
	path := folder + string(os.PathSeparator) + name
	require.Eventually(p, func() bool {
		info, err := os.Stat(path)
		return err == nil && info.Size() > 0
	}, patience, 15*time.Millisecond, "no download named %s", name)
	return path
}
