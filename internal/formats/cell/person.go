package cell

import (
	"slices"
	"strings"
	"unicode"

	"github.com/jadual-go/jadual/internal/formats/pattern"
)

const (
	titles = `prof|profa|dr|drs|dra|drg|drh|ir|ts|hj?|hjh|en|pn|cik|encik|puan|madya|assoc|asst|p\.?m\.? ?dr|` +
		`mr|mrs|ms|mdm|ust|ustaz|ustazah|dato['’]?|datuk|datin|pak|bu|ibu|bapak|apt|ns|` +
		`eng|ing|lic|doç|öğr|gör|üyesi|arş`
	// ranks are titles too, but do not show that a text is a name.
	ranks = `pm|profess?or|associate|assistant|emerit(?:us|a)|(?:dato['’]?|datuk|datin) se?ri|tan sri|tuan|tn|haji|` +
		`hajj?ah|sr|ar`
	titleEnd  = `(?:\.-? ?| )`
	afterName = `([\pL.]) ?\( ?[ILTPC](?: ?[+/&,] ?[ILTPC])* ?\)`
)

var (
	honorific = pattern.Lazy(`(?i)^(?:(?:` + titles + `)` + titleEnd + `)+`)
	anyTitle  = pattern.Lazy(`(?i)^(?:(?:` + ranks + `|` + titles + `)` + titleEnd + `)+`)
	// fatherLink takes the father's title with it. A capital B. may be an initial.
	fatherLink = pattern.Lazy(`(?i) (?:(?:bin|binti|binte|bte?|bti|a/[lp]|[sd]/o|(?-i:b))(?:\. ?| ))` +
		`(?:(?:hj|haji)` + titleEnd + `)?(\pL)`)
	patronym     = pattern.Lazy(`(?i)\pL (?:bin|binti|bt\.?|bte\.?|a/l|a/p) \pL`)
	dottedDegree = pattern.Lazy(`[ ,](?:[SM]\. ?(?:Kom|Si|Pd|Sc|Eng|Cs|Ag|Hum|Kes|Sos|Psi|[TEHMP])|Ph\.? ?D)\b`)
	longDegree   = pattern.Lazy(`(?i)^(?:asean|biomed|pharm|psikolog|infotech|compsc|kom|ak|akt|lc|apt|jr|sr|ners)$`)
	initials     = pattern.Lazy(`^\p{Lu}{2,4}\d{0,3}$`)
	// role is a remark after a name, such as "(Koord.)", or a footnote's star.
	role        = pattern.Lazy(` ?(?:\(\D*\)|\*+\)?)$`)
	shareOfLoad = pattern.Lazy(`(?i) ?[(\[] ?\d[\d.,/]* ?(?:sks|%|kredit|credits?|jam|h|x|pertemuan|` +
		`minggu)? ?[)\]][ ,/&]*`)
	inBrackets   = pattern.Lazy(`\([^()\n]*\)|\[[^\[\]\n]*\]`)
	roleTag      = pattern.Lazy(afterName)
	roleThenSign = pattern.Lazy(afterName + ` ?[,/&+]`)
	andWord      = pattern.Lazy(` (?i:dan|and) `)
	childOf      = pattern.Lazy(`(?i)\b([asd])/([lpo])\b`)
	degreeThen   = pattern.Lazy(`^((?:\pL{1,4}\. ?){2,}) (\pL{2,}\.? \pL{3,}.*)`)
)

// Control characters stand in for the signs that are not to part people.
var (
	keepSigns    = strings.NewReplacer("/", "\x00", ",", "\x01", "&", "\x02", "+", "\x03", "|", "\x04", " ", "\x05")
	restoreSigns = strings.NewReplacer("\x00", "/", "\x01", ",", "\x02", "&", "\x03", "+", "\x04", "|", "\x05", " ")
)

// HasHonorific reports whether a name starts with a title such as Dr. or Puan.
func HasHonorific(name string) bool { return honorific().MatchString(name) }

// IsPerson reports whether the text shows itself to be a person's name, by a title,
// a degree or a patronym.
func IsPerson(text string) bool {
	if title := honorific().FindString(text); title != "" && len(title) < len(text) {
		return strings.Contains(title, ".") || !strings.ContainsFunc(text, unicode.IsDigit)
	}
	first, rest, cut := strings.Cut(text, ",")
	second, _, _ := strings.Cut(rest, ",")
	return cut && !IsInitials(first) && Key(first) != "" && Key(second) != "" && IsDegree(second) &&
		!strings.ContainsFunc(first, unicode.IsDigit) ||
		dottedDegree().MatchString(text) || patronym().MatchString(text)
}

// IsInitials reports whether the text is a lecturer's code such as QAX.
func IsInitials(text string) bool { return initials().MatchString(text) }

// IsDegree reports whether what follows a comma is degrees alone: S.Kom., ST MT, M. Eng.
func IsDegree(text string) bool {
	const longestPart = 4
	text = strings.TrimSpace(role().ReplaceAllString(text, ""))
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(". ()-", r) })
	if len(parts) == 0 || strings.ContainsFunc(text, unicode.IsDigit) {
		return len(parts) == 0
	}
	if title := honorific().FindString(text); title != "" && len(text)-len(title) > 2 {
		return false
	}
	if slices.ContainsFunc(parts, func(p string) bool {
		return len(p) > longestPart && !longDegree().
			MatchString(p)
	}) {
		return false
	}
	capitals := 0
	for _, r := range parts[0] {
		if unicode.IsUpper(r) {
			capitals++
		}
	}
	return strings.Contains(text, ".") || capitals > 1 || longDegree().MatchString(parts[0]) || len(text) <= 2
}

// BareName is a person's name without titles, degrees, role and words such as bin.
func BareName(name string) string {
	bare := anyTitle().ReplaceAllString(role().ReplaceAllString(name, ""), "")
	if first, rest, cut := strings.Cut(bare, ","); cut {
		if second, _, _ := strings.Cut(rest, ","); IsDegree(second) {
			bare = first
		}
	}
	if at := dottedDegree().FindStringIndex(bare); at != nil {
		bare = bare[:at[0]]
	}
	return strings.TrimSpace(fatherLink().ReplaceAllString(bare, " $1"))
}

// People cuts a cell at each of the separators, of which & also stands for "and".
// A share of the load, as in "(2 SKS)", ends a name and is dropped.
// A comma before a degree parts nobody, nor does the slash of "a/l", nor a sign inside brackets.
func People(text, separators string) []string {
	text = strings.ReplaceAll(strings.ReplaceAll(text, " and/or ", " or "), " dan/atau ", " atau ")
	if strings.ContainsAny(text, "([") {
		text = shareOfLoad().ReplaceAllString(text, ";")
		text = inBrackets().ReplaceAllStringFunc(text, keepSigns.Replace)
	}
	if strings.Contains(separators, "&") {
		text = andWord().ReplaceAllString(text, "&")
	}
	if strings.Contains(text, "/") {
		text = childOf().ReplaceAllString(text, "$1"+keepSigns.Replace("/")+"$2")
	}
	if strings.Contains(separators, "-") { // not the hyphen of a double name
		text, separators = strings.ReplaceAll(text, " - ", ";"), strings.ReplaceAll(separators, "-", "")
	}
	var people []string
	for _, entry := range List(text, ";"+strings.ReplaceAll(separators, ",", "")) {
		entry = strings.Trim(entry, " ,")
		if _, literal := Literal(entry); literal || !strings.Contains(separators, ",") {
			people = append(people, entry)
		} else {
			people = append(people, betweenCommas(entry)...)
		}
	}
	for i := range people {
		people[i] = restoreSigns.Replace(people[i])
	}
	return people
}

// WithoutRoles drops the tags that say who instructs, lectures, tutors, takes the practical or coordinates,
// as in "Ann (I+T), Bob (L)". A sign after one parts two people.
func WithoutRoles(text string) string {
	if !strings.Contains(text, "(") {
		return text
	}
	return roleTag().ReplaceAllString(roleThenSign().ReplaceAllString(text, "$1;"), "$1")
}

func betweenCommas(entry string) []string {
	var people []string
	for piece := range strings.SplitSeq(entry, ",") {
		piece = restoreSigns.Replace(piece)
		last, tidy := len(people)-1, strings.TrimSpace(piece)
		either := Alternatives(" " + tidy)
		switch next := degreeThen().FindStringSubmatch(tidy); {
		case last >= 0 && len(either) > 1 && either[0] == "": // A, or B
			people[last] += " " + tidy
		case last >= 0 && len(either) > 1 && IsDegree(either[0]): // A, M.T. or B
			people[last] += "," + piece
		case last >= 0 && IsDegree(tidy) && (!IsInitials(people[last]) || strings.Contains(tidy, ".")):
			people[last] += "," + piece
		case last >= 0 && next != nil && !HasHonorific(tidy) && IsPerson(" "+next[1]):
			people[last] += ", " + strings.TrimSpace(next[1])
			people = append(people, next[2])
		case tidy != "":
			people = append(people, tidy)
		}
	}
	return people
}
