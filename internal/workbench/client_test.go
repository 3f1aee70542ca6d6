package workbench

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"maps"
	"mime/multipart"
	"net/http"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// faculty has a wish that can be met, and room to move.
func faculty(changed files) files {
	all := files{
		"week.csv":      []byte("day,start,end,minutes\nMon-Tue,08:00,12:00,60\n"),
		"rooms.csv":     []byte("room,capacity\nR1,40\nR2,40\n"),
		"lecturers.csv": []byte("lecturer,preferred\nAni,Mon\n"),
		"courses.csv":   []byte("course,lecturers,groups,students,meetings\nAlgebra,Ani,Y1,30,2\nLogic,Budi,Y1,30,2\nSets,Budi,Y2,20,1\n"),
	}
	maps.Copy(all, changed)
	return all
}

const knownTimetable = "course,day,start,end,room\nAlgebra,Mon,08:00,10:00,R1\nLogic,Mon,10:00,12:00,R1\nSets,Tue,08:00,09:00,R2\n"

// The known timetable's meetings.
const algebra, logic, sets = 0, 1, 2

// client is a tab of the page, without the browser.
type client struct {
	*testing.T
	server *Server
	state  state
}

func serve(t *testing.T, folder string, settings ...func(*Server)) *client {
	t.Helper()
	server, err := Listen(t.Context(), folder, 0)
	require.NoError(t, err)
	for _, set := range settings {
		set(server)
	}
	ctx, stop := context.WithCancel(context.Background())
	served := make(chan error)
	go func() { served <- server.Serve(ctx) }()
	t.Cleanup(func() {
		stop()
		require.NoError(t, <-served)
	})
	return &client{T: t, server: server}
}

func opened(t *testing.T, input files) *client {
	t.Helper()
	c := serve(t, t.TempDir())
	status, body := c.send(c.request(http.MethodPost, "api/upload", input))
	require.Equal(t, http.StatusOK, status, body)
	require.NoError(t, json.Unmarshal([]byte(body), &c.state.ID))
	c.state = get[state](c, "state")
	return c
}

func withKnownTimetable(t *testing.T, changed files) *client {
	t.Helper()
	c := opened(t, faculty(changed))
	c.change("timetable", files{"known.csv": []byte(knownTimetable)})
	return c
}

func (c *client) request(method, path string, content any) *http.Request {
	c.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	if uploads, ok := content.(files); ok {
		for name, data := range uploads {
			part, err := form.CreateFormFile("file", name)
			require.NoError(c, err)
			_, err = part.Write(data)
			require.NoError(c, err)
		}
		require.NoError(c, form.Close())
	} else if content != nil {
		require.NoError(c, json.NewEncoder(&body).Encode(content))
	}
	r, err := http.NewRequest(method, c.server.Address()+path, &body)
	require.NoError(c, err)
	r.Header.Set("Content-Type", form.FormDataContentType())
	r.Header.Set("Revision", strconv.Itoa(c.state.Revision))
	return r
}

func (c *client) send(r *http.Request) (status int, body string) {
	c.Helper()
	r.Close = true
	response, err := http.DefaultTransport.RoundTrip(r)
	require.NoError(c, err)
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	require.NoError(c, err)
	return response.StatusCode, string(data)
}

func (c *client) path(name string) string { return "api/terms/" + c.state.ID + "/" + name }

func (c *client) text(name string) string {
	c.Helper()
	status, body := c.send(c.request(http.MethodGet, c.path(name), nil))
	require.Equal(c, http.StatusOK, status, body)
	return body
}

func get[T any](c *client, name string) (value T) {
	c.Helper()
	require.NoError(c, json.Unmarshal([]byte(c.text(name)), &value))
	return value
}

func (c *client) try(name string, content any) (int, string) {
	c.Helper()
	return c.send(c.request(http.MethodPost, c.path(name), content))
}

func (c *client) change(name string, content any) {
	c.Helper()
	status, body := c.try(name, content)
	require.Equal(c, http.StatusOK, status, body)
	c.state = state{}
	require.NoError(c, json.Unmarshal([]byte(body), &c.state))
}

func (c *client) solve(aim aim) {
	c.Helper()
	c.change("search", searchRequest{Aim: aim})
	require.Eventually(c, func() bool { return !get[progress](c, "search").Running }, time.Minute, 10*time.Millisecond)
	require.Empty(c, get[progress](c, "search").Error)
	c.state = get[state](c, "state")
}

func (c *client) timetable() string { return c.text("download?format=csv") }

func (c *client) sheet(file string) int {
	c.Helper()
	for i, tab := range get[dataView](c, "data").Sheets {
		if tab.File == file {
			return i
		}
	}
	require.FailNow(c, "no sheet "+file)
	return 0
}
