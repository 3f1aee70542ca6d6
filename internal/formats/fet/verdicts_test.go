package fet_test

import (
	"bytes"
	"context"
	"flag"
	"fmt"
	"hash/crc32"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/formats/fet/fetcl"
)

var record = flag.String("record", "", "ask fet-cl for new verdicts on the constraints that match this")

var drawnPart = regexp.MustCompile(`ids\d|\w+[@*]\d`)

const (
	verdictsFile = "testdata/verdicts.txt"
	draws        = 16

	rejected = "x" // FET found no way to keep the locks
	refused  = "?" // FET would not start on the file, so there is nothing to compare
)

// TestWeJudgeRandomTimetablesAsFETDid replays FET's verdicts; verdicts.txt says how to record more.
func TestWeJudgeRandomTimetablesAsFETDid(t *testing.T) {
	data, err := os.ReadFile(verdictsFile)
	require.NoError(t, err)
	lines := strings.Split(string(data), "\n")
	for i, line := range lines {
		pattern, recorded, isCase := strings.Cut(line, " :")
		if !isCase || line[0] == '#' {
			continue
		}
		t.Run(strings.Join(strings.Fields(pattern)[:2], " "), func(t *testing.T) {
			if *record == "" { // FET is judged by the clock, so it is asked one case at a time
				t.Parallel()
			}
			random := rand.New(rand.NewPCG(uint64(crc32.ChecksumIEEE([]byte(pattern))), 0))
			theirs, asking := strings.Fields(recorded), *record != "" && regexp.MustCompile(*record).MatchString(pattern)
			if asking {
				theirs = make([]string, draws)
			}
			require.Len(t, theirs, draws)
			for n := range draws {
				d := draw(t, random, pattern, n%2 == 0)
				if asking {
					theirs[n] = d.ask(t)
				}
				if theirs[n] != refused {
					assert.Equal(t, theirs[n], d.verdict, "%s\n%s", d.fields, d.places)
				}
			}
			lines[i] = pattern + " : " + strings.Join(theirs, " ")
			kinds := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(theirs))), func(v string) bool { return v == refused })
			assert.Greater(t, len(kinds), 1, "the verdicts must differ: %v", theirs)
		})
	}
	if *record != "" {
		require.NoError(t, os.WriteFile(verdictsFile, []byte(strings.Join(lines, "\n")), 0o600))
	}
}

type drawn struct {
	fields, places string
	verdict        string // ours: rejected, or the number of broken soft constraints
	locked         []byte
}

// draw tries for a timetable that keeps the constraint, or one that does not.
func draw(t *testing.T, random *rand.Rand, pattern string, keeps bool) (d drawn) {
	t.Helper()
	for range 12 {
		d = drawn{fields: fill(random, pattern)}
		constraints := []string{hard("SubjectPreferredRooms", "Subject=Maths "+threeRooms)}
		for part := range strings.SplitSeq(d.fields, " + ") {
			words := strings.SplitN(part+" ", " ", 3)
			percent, _ := strconv.Atoi(words[1])
			constraints = append(constraints, constraint(words[0], percent, words[2]))
		}
		file := read(t, edit(college(constraints...), "<Capacity>10<", "<Building>North</Building><Capacity>30<",
			"</Activity_Tags_List>", xml("Activity_Tag", "Name=oral")+xml("Activity_Tag", "Name=exam")+"</Activity_Tags_List>",
			"<Id>4<", "<Activity_Tag>oral</Activity_Tag><Id>4<", "<Id>5<", "<Activity_Tag>exam</Activity_Tag><Id>5<"))
		for range 8 {
			d.places = scatter(random, strings.Contains(pattern, "Activity_Id=4 Room=R3"))
			timetable, report := score(t, file, d.places)
			if d.verdict = verdictOf(report); *record != "" {
				var locked bytes.Buffer
				require.NoError(t, file.WriteLocked(&locked, timetable))
				d.locked = locked.Bytes()
			}
			if keeps == (d.verdict == "0") {
				return d
			}
		}
	}
	return d
}

const threeRooms = "Number_of_Preferred_Rooms=3 Preferred_Room=R1 Preferred_Room=R2 Preferred_Room=R3"

// verdictOf relies on each case having one percentage, which costs 1 a violation.
func verdictOf(report fitness.Report) string {
	if report.Hard > 0 {
		return rejected
	}
	return strconv.Itoa(report.Soft[0])
}

// scatter places the five activities with no clash, more often than not on few days.
func scatter(random *rand.Rand, fourthInR3 bool) string {
	for {
		var places []string
		busy, clash, days := map[[2]int]bool{}, false, 1+random.IntN(3)
		first := random.IntN(3)
		for id, duration := range []int{1, 1, 1, 2, 1} {
			day, hour, room := (first+random.IntN(days))%3, random.IntN(7-duration), ""
			for h := hour; h < hour+duration && id < 4; h++ {
				clash, busy[[2]int{day, h}] = clash || busy[[2]int{day, h}], true
			}
			if id < 3 {
				room = fmt.Sprint("R", 1+random.IntN(3))
			} else if id == 3 && fourthInR3 {
				room = "R3"
			}
			places = append(places, fmt.Sprintf("D%dh%d%s", day+1, hour+1, room))
		}
		if !clash {
			return strings.Join(places, " ")
		}
	}
}

// fill draws the parts of a pattern that verdicts.txt describes.
func fill(random *rand.Rand, pattern string) string {
	slots := random.Perm(18)
	words := strings.Fields(pattern)
	for i, word := range words {
		if before, choices, ok := strings.Cut(word, "~"); ok {
			list := strings.Split(choices, "|")
			words[i] = before + list[random.IntN(len(list))]
		}
		words[i] = drawnPart.ReplaceAllStringFunc(words[i], func(token string) string {
			tag, n := token[:len(token)-2], int(token[len(token)-1]-'0')
			var parts []string
			if strings.HasPrefix(token, "ids") {
				parts = append(parts, xml("Number_of_Activities", strconv.Itoa(n)))
				for _, id := range random.Perm(5)[:n] {
					parts = append(parts, xml("Activity_Id", strconv.Itoa(id+1)))
				}
				return strings.Join(parts, "")
			}
			if strings.Contains(token, "*") {
				parts = append(parts, xml("Number_of_"+regexp.MustCompile(`(_in_.*)?$`).ReplaceAllString(tag, "s$1"), strconv.Itoa(n)))
			}
			for _, slot := range slots[:n] {
				parts = append(parts, xml(tag, fmt.Sprint("Day=D", slot/6+1), fmt.Sprint("Hour=h", slot%6+1)))
			}
			slots = slots[n:]
			return strings.Join(parts, "")
		})
	}
	return strings.Join(words, " ")
}

// ask cuts FET short where it is expected to search for ever.
func (d drawn) ask(t *testing.T) string {
	t.Helper()
	limit := 3 * time.Second
	if d.verdict == rejected {
		limit = 250 * time.Millisecond
	}
	ctx, cancel := context.WithTimeout(t.Context(), limit)
	defer cancel()
	result, err := fetcl.Run(ctx, d.locked, time.Minute, 1)
	switch {
	case result.Solved:
		require.NoError(t, err)
		return strconv.Itoa(result.Broken)
	case ctx.Err() != nil || d.verdict == rejected:
		return rejected
	}
	t.Log("FET refuses ", d.fields, " at ", d.places, ": ", result.Output)
	return refused
}
