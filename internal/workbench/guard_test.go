package workbench

import (
	"bytes"
	"io"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestOnlyItsOwnPageGetsIn(t *testing.T) {
	c := withKnownTimetable(t, nil)
	address, err := url.Parse(c.server.Address())
	require.NoError(t, err)
	require.Equal(t, "127.0.0.1", address.Hostname())
	withKey := func(key string) func(*http.Request) {
		return func(r *http.Request) { r.URL.Path = strings.Replace(r.URL.Path, "/"+c.server.key, key, 1) }
	}
	for name, spoil := range map[string]func(*http.Request){
		"no key":                withKey(""),
		"a wrong key":           withKey("/" + strings.Repeat("A", len(c.server.key))),
		"a part of the key":     withKey("/" + c.server.key[:10]),
		"a foreign Host":        func(r *http.Request) { r.Host = "other.example:" + address.Port() },
		"a foreign Origin":      func(r *http.Request) { r.Header.Set("Origin", "http://other.example") },
		"another port's Origin": func(r *http.Request) { r.Header.Set("Origin", "http://127.0.0.1:1") },
		"an opaque Origin":      func(r *http.Request) { r.Header.Set("Origin", "null") },
	} {
		for _, r := range []*http.Request{
			c.request(http.MethodGet, "", nil), c.request(http.MethodGet, c.path("download?format=csv"), nil),
			c.request(http.MethodPost, c.path("unplace"), hand{}),
		} {
			spoil(r)
			status, body := c.send(r)
			assert.Equal(t, http.StatusForbidden, status, name)
			assert.NotContains(t, body, c.server.key, name)
		}
	}
	assert.Equal(t, c.state, get[state](c, "state"), "nothing has changed")

	own := c.request(http.MethodPost, c.path("unplace"), hand{})
	own.Header.Set("Origin", "http://"+address.Host)
	status, _ := c.send(own)
	assert.Equal(t, http.StatusOK, status)
}

func TestNoPathLeadsOutOfTheFolder(t *testing.T) {
	parent := t.TempDir()
	outside := filepath.Join(parent, "outside")
	require.NoError(t, os.Mkdir(outside, 0o700))
	require.NoError(t, os.WriteFile(filepath.Join(outside, settingsFile), []byte(`{"name": "private"}`), 0o600))
	c := serve(t, filepath.Join(parent, "work"))
	_ = os.Symlink(outside, filepath.Join(parent, "work", "link")) // Windows may not allow it

	for _, path := range []string{
		"../outside/settings.json", "..%2Foutside%2Fsettings.json", "%2e%2e/outside/settings.json", "..%5Coutside",
		"api/terms/..%2Foutside/state", "api/terms/../state", "api/terms/link/state", "types.d.ts",
	} {
		status, body := c.send(c.request(http.MethodGet, path, nil))
		assert.Contains(t, []int{http.StatusBadRequest, http.StatusNotFound}, status, path)
		assert.NotContains(t, body, "private", path)
	}
	for _, name := range []string{"../../outside/new.csv", `..\new.csv`, filepath.Join(outside, "new.csv")} {
		status, _ := c.send(c.request(http.MethodPost, "api/upload", files{name: []byte("course\n")}))
		assert.Equal(t, http.StatusBadRequest, status, name)
	}
	status, id := c.send(c.request(http.MethodPost, "api/example", map[string]string{"name": "../outside"}))
	require.Equal(t, http.StatusOK, status)
	assert.DirExists(t, filepath.Join(parent, "work", strings.Trim(id, "\"\n")))
	left, err := os.ReadDir(outside)
	require.NoError(t, err)
	assert.Len(t, left, 1)
}

func TestAnOversizedUploadIsRefused(t *testing.T) {
	c := serve(t, t.TempDir())
	declared := c.request(http.MethodPost, "api/upload", nil)
	declared.Body, declared.ContentLength = io.NopCloser(endless{}), 64<<20+1
	declared.Header.Set("Expect", "100-continue")
	status, body := c.send(declared)
	assert.Equal(t, http.StatusRequestEntityTooLarge, status)
	assert.Contains(t, body, "64 MiB")

	// With no length declared, reading stops at the limit.
	const mostBytes = 1 << 20
	c = serve(t, t.TempDir(), func(s *Server) { s.mostBytes = mostBytes })
	streamed := c.request(http.MethodPost, "api/upload", files{"big.csv": []byte("HERE")})
	whole, err := io.ReadAll(streamed.Body)
	require.NoError(t, err)
	start, end, _ := bytes.Cut(whole, []byte("HERE"))
	streamed.Body = io.NopCloser(io.MultiReader(bytes.NewReader(start), io.LimitReader(endless{}, mostBytes),
		bytes.NewReader(end)))
	streamed.ContentLength = -1
	status, _ = c.send(streamed)
	assert.Equal(t, http.StatusRequestEntityTooLarge, status)
	terms, err := c.server.saved()
	require.NoError(t, err)
	assert.Empty(t, terms)
}

type endless struct{}

func (endless) Read(p []byte) (int, error) {
	clear(p)
	return len(p), nil
}
