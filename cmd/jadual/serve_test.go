//go:build unix

package main

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/internal/testkit/browsertest"
)

// untidyWorkbook has a title, no week, a slip, and a column of lecturers that only its owner could name.
func untidyWorkbook(t *testing.T) string {
	t.Helper()
	book := excelize.NewFile()
	require.NoError(t, book.SetSheetName("Sheet1", "Penawaran"))
	_, err := book.NewSheet("Ruang")
	require.NoError(t, err)
	for sheet, rows := range map[string][][]any{
		"Penawaran": {
			{"DAFTAR MATA KULIAH SEMESTER GANJIL"}, {},
			{"No", "Kode MK", "Nama Mata Kuliah", "SKS", "Kelompok", "Zq"},
			{1, "IF101", "Aljabar", 3, "IF 1", "Ani"}, {2, "IF102", "Logika", 3, "IF 1", "Budi"},
			{3, "IF103", "Kalkulus", "2 atau 3?", "IF 1", "Ani"}, {4, "IF301", "Jaringan", 2, "IF 3", "Budi"},
		},
		"Ruang": {{"Nama Ruang", "Kapasitas"}, {"R1", 40}, {"R2", 40}},
	} {
		for i, row := range rows {
			require.NoError(t, book.SetSheetRow(sheet, fmt.Sprint("A", i+1), &row))
		}
	}
	path := filepath.Join(t.TempDir(), "Informatika.xlsx")
	require.NoError(t, book.SaveAs(path))
	return path
}

func startServer(t *testing.T, folder string, args ...string) (address string, kill func()) {
	t.Helper()
	cmd := exec.Command("jadual", append([]string{"serve", "--port", "0", "--no-browser", "--folder", folder}, args...)...)
	stdout, err := cmd.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	kill = func() { _, _ = cmd.Process.Kill(), cmd.Wait() }
	t.Cleanup(kill)
	address, err = bufio.NewReader(stdout).ReadString('\n')
	require.NoError(t, err)
	return strings.TrimSpace(address), kill
}

func TestTheWorkbenchGoesTheWholeWay(t *testing.T) {
	browser, folder, workbook := browsertest.Start(t), t.TempDir(), untidyWorkbook(t)
	original, err := os.ReadFile(workbook)
	require.NoError(t, err)
	address, kill := startServer(t, folder)
	page := browsertest.Open(browser, t, address)

	page.DropFiles(".dropzone", workbook)
	page.Click("a|Set the week")
	page.Click("button|Use this week")
	page.Shows("#toast|The week is set")
	page.Click(".message.hard a|row 6")
	page.Shows("td.hard:focus|2 atau 3?")
	page.Press("2" + kb.Enter)
	page.Shows(".census li|0 lecturers")
	page.TabTo("[data-key='means 6']")
	page.Press("L")
	page.Shows(".census li|2 lecturers")

	// No timetable can meet this wish, so that there is a cost to agree on.
	page.Click(".side a|Rules")
	page.Click("button|Add a rule")
	page.Grab("[data-key='paint 1']")
	page.Release(".week > .paint:last-child")
	page.TabTo("[data-key='How much it matters']")
	page.Press("N")
	page.Click("button|Add the rule")
	page.Shows(".rules li|Wish, 1 point")

	page.Click("a|Next: Solve")
	page.Click("button|Make the timetable")
	page.Click("a|See the timetable")
	solved := page.Texts(".week .tile")
	page.Grab(".week .tile|Aljabar")
	page.Shows(".spot")
	taken := browsertest.Evaluate[string](page, `(() => {
		const { x, y } = [...document.querySelectorAll(".tile")].find((e) => e.textContent.includes("Logika")).getBoundingClientRect();
		return document.elementFromPoint(x + 8, y + 8).dataset.key;
	})()`)
	page.Release("[data-key='" + taken + "']")
	page.Shows("dialog .moves li|Logika")
	page.Click("dialog button|Make these")
	page.Shows("#toast|Aljabar")
	assert.NotEqual(t, solved, page.Texts(".week .tile"))

	page.Click(".inspector button|Lock")
	locked := page.Texts(".week .tile|Locked")
	page.Click(".week .tile|Kalkulus")
	page.Click(".inspector button|Set aside")
	page.Shows(".score|1 problem to fix")
	tiles := page.Texts(".tile")

	kill()
	page.Shows("h1|The workbench is closed")
	address, _ = startServer(t, folder)
	page = browsertest.Open(browser, t, address)
	page.Click(".recent a|Informatika")
	page.Shows(".score|1 problem to fix")
	assert.Equal(t, tiles, page.Texts(".tile"))

	page.Click("[data-key=undo]")
	page.Shows(".score|No clashes found")
	page.Click("button|Solve the rest")
	page.Shows(".aside :is(h2, .notice)|search")
	assert.Equal(t, locked, page.Texts(".week .tile|Locked"))

	page.Click("a|Next: Publish")
	published, err := os.ReadFile(page.Download("[data-key=publish]", "Informatika - Timetable.html"))
	require.NoError(t, err)
	assert.Contains(t, string(published), "Jaringan")
	assert.NotContains(t, string(published), "Violations")
	page.Shows("h1|Published")
	checked := succeed(t, "check", filepath.Join(folder, "informatika", "tables"),
		page.Download(".format|Excel", "Informatika - Timetable.xlsx"))
	assert.Positive(t, checked.KFO)
	assert.Equal(t, []string{fmt.Sprintf("No clashes found · %d penalty points", checked.KFO)}, page.Texts(".score"))

	after, err := os.ReadFile(workbook)
	require.NoError(t, err)
	assert.Equal(t, original, after)

	t.Run("killed in a search", func(t *testing.T) {
		input, folder := t.TempDir(), t.TempDir()
		require.NoError(t, os.CopyFS(input, endless))
		address, kill := startServer(t, folder, input)
		page := browsertest.Open(browser, t, address)
		page.Click("a|Next: Solve")
		page.TabTo("main select")
		page.Press(kb.End)
		page.Click("button|Make the timetable")
		page.Shows("[data-key=undo][title*=search]")
		kill()

		address, _ = startServer(t, folder, input)
		page = browsertest.Open(browser, t, address)
		page.Shows(".score|No clashes found · 1 penalty point")
		page.Click(".stepper a|Solve")
		page.TabTo("main select")
		page.Press(kb.End)
		page.Click("button|Keep improving")
		page.Click("button|Stop and keep the best")
		page.Shows(".hero|That search found nothing better")
	})
}
