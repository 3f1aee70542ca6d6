package report_test

import (
	"context"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/internal/testkit/browsertest"
)

func startChromium(t *testing.T) context.Context { return browsertest.Start(t) }

// tab is a report open in the browser.
type tab struct {
	*testing.T
	ctx context.Context
}

// open shows a document on a desktop's screen.
func open(ctx context.Context, t *testing.T, doc *report.Document, fragment string) tab {
	t.Helper()
	path := filepath.Join(t.TempDir(), "report.html")
	require.NoError(t, os.WriteFile(path, []byte(written(t, report.HTML, doc)), 0o600))
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), Fragment: fragment}
	b := tab{t, ctx}
	b.do(chromedp.EmulateViewport(1280, 800), chromedp.Navigate(address.String()))
	return b
}

func (b tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	require.NoError(b, chromedp.Do(b.ctx, steps...))
}

func (b tab) click(selector string) { b.do(chromedp.Click(chromedp.CSS(selector))) }

func (b tab) press(keys string) { b.do(chromedp.KeyEvent(keys)) }

func evaluate[T any](b tab, expression string) T {
	b.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](expression))
	require.NoError(b, err)
	return value
}

// visible gives the text of each matching element that is on show.
func (b tab) visible(selector string) []string {
	b.Helper()
	return evaluate[[]string](b, "[...document.querySelectorAll(`"+selector+"`)].filter(e => e.checkVisibility()).map(e => e.textContent.trim())")
}

// shows waits for the one part on show to have this heading.
func (b tab) shows(heading string) {
	b.Helper()
	for deadline := time.Now().Add(20 * time.Second); time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
		if strings.Join(b.visible("h2"), "|") == heading {
			return
		}
	}
	assert.FailNow(b, "wrong part on show", "want %q, have %q", heading, b.visible("h2"))
}

func (b tab) printedPages() int {
	b.Helper()
	pdf, err := chromedp.Run(b.ctx, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize()))
	require.NoError(b, err)
	return strings.Count(string(pdf), "/Type /Page\n")
}

func (b tab) emulateMedia(media string) {
	b.Helper()
	_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: media})
	require.NoError(b, err)
}
