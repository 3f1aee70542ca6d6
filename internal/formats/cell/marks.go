package cell

import (
	"strings"

	"github.com/jadual-go/jadual/internal/formats/pattern"
)

var (
	nobody = pattern.Lazy(`^(?:[?._ -]*|t\.?b\.?[adc]\.?(?: ?\(.*\))?|n/a|n\.a\.?|none|nil|null|tiada|tidak ada|kosong|staff?|vacant|unassigned|not assigned|` +
		`belum (?:ada|ditentukan|ditetapkan|diisi|diplot|tersedia)(?: \w+)?|akan (?:ditentukan|dimaklumkan|diumumkan)(?: \w+)?|menyusul|` +
		`to be (?:announced|advised|confirmed|determined|decided)|tim|team|teaching team|team teaching|mkw?u|mkdu|nan|a definir|por asignar|` +
		`(?:tim|team)[ -](?:mk\w{0,3}|mpk|mpu|dosen|pengajar|pengampu|pensyarah|teaching|prodi)\b.*|(?:dosen|pensyarah) (?:mku|mkwu|mpu|luar|luar biasa|lb|tamu|sambilan))$`)
	bracketed = pattern.Lazy(`^[(\[<](.+)[)\]>]$`)
	pause     = pattern.Lazy(`^[ (*\d:.-]*(?:(?:waktu|jam|masa|lunch|tea|coffee|prayer) )?` +
		`(?:i ?s ?t ?i ?r ?a ?h ?a ?t|r ?e ?h ?a ?t|break|recess|lunch|ishoma|isoma|jeda|sh?[oa]lat|jumatan|makan|friday prayers?|libur|cuti|` +
		`pergantian|intervalo|almoço|almuerzo|receso|öğle arası)\b`)
	total = pattern.Lazy(`^(?:sub[ -]?|grand )?(?:totals?|jumlah|jml|sum)` +
		`(?:[ .:=]+(?:hours|units|daya tampung|kursi|kerusi|sks|kredit|credits?|jam|semester|smt|total|semua|seluruh\w*|keseluruhan|besar|kecil|kapasit\w+|capacity|seats|` +
		`ruang\w*|bilik|rooms|kelas|mata kuliah|mk|kursus|courses|peserta|mahasiswa|pelajar|students|dosen|beban|wajib|pilihan|ganjil|genap|\d+|[ivx]+))*[ .:=]*$|` +
		`^(?:jumlah|jml\.?|sub[ -]?total|grand total|total (?:sks|kredit|jam|number of)) \pL|^(?:j u m l a h|t o t a l)\b`)
	courseCode = pattern.Lazy(`^\pL{3} \d{3,}$`)
	closing    = pattern.Lazy(`^(?:(?:mengetahui|menyetujui|mengesahkan|(?:di(?:sahkan|sediakan|semak|luluskan|setujui|buat|susun|cetak|tetapkan)` +
		`|prepared|approved|checked|printed|signed|generated|exported)|` +
		`tanda ?tangan|signature|ttd|yang benar|nip|nidn)\b|(?:catatan|keterangan|ket|nota|notes?|nb|tarikh|tanggal|date|sumber|source) ?(?::|$)|` +
		`\*+\)? ?\pL|\(?[._…]{4,}|(?:[\pL .]+, ?)?(?:\d{1,2} |[._…]+ |, )(?:jan|feb|ma[rcy]|apr|mei|ju[nl]|agu|aug|ogo|sep|o[ck]t|nov|d[ei][sc])\pL* \d{4}$)`)
	office  = pattern.Lazy(`^(?:ketua|kepala|kaprodi|ka\. ?prodi|kajur|koordinator|penyelaras|sekretaris|(?:wakil |timbalan )?dekan|dean|head of)\b`)
	ditto   = pattern.Lazy(`^(?:["”〃]|''|,,|-+ ?(?:"|do|sda) ?-+|s\.d\.a\.?|idem|ditto)$`)
	failure = pattern.Lazy(`^(?:#(?:N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|ERROR!|#{3,})|Err:\d{3})$`)
)

// IsNobody reports whether a name is a placeholder, such as TBA or Tim MKU.
func IsNobody(text string) bool {
	return nobody().MatchString(bracketed().ReplaceAllString(plain(text), "$1"))
}

// IsBreak reports whether the text marks its row as a break: Istirahat, Rehat.
func IsBreak(text string) bool { return pause().MatchString(plain(text)) }

// IsTotal reports whether the text labels a row of totals.
func IsTotal(text string) bool {
	return total().MatchString(plain(text)) && !courseCode().MatchString(text) // SUM 101
}

// IsClosing reports whether the text opens a signature block or a footnote.
func IsClosing(text string) bool { return closing().MatchString(plain(text)) }

// IsOffice reports whether the text starts with the post of someone who signs.
func IsOffice(text string) bool { return office().MatchString(plain(text)) }

// IsDitto reports whether the text stands for the cell above.
func IsDitto(text string) bool {
	const longest = 12
	return text == "sda" || len(text) <= longest && ditto().MatchString(Fold(text))
}

// IsFailure reports whether tidy text is a spreadsheet's error, such as #REF!.
func IsFailure(text string) bool { return failure().MatchString(text) }

var exponent = pattern.Lazy(`^\d[.,]\d+E\+(?:1[1-9]|[2-9]\d)$`)

// IsRounded reports whether the text is a long number as a spreadsheet shortens it: 1.98E+17.
func IsRounded(text string) bool { return strings.Contains(text, "E+") && exponent().MatchString(text) }

var cohort = pattern.Lazy(`\d.*\pL|\pL{2}.*\d|\pL.*\d{3}|^[IVX]{1,4}[ .-]?[A-HJ-UWYZ]$`)

// IsCohort reports whether a section's name tells its students from all others, as
// TI-3A and IIIB do and A or A1 does not.
func IsCohort(section string) bool { return cohort().MatchString(section) }

var (
	term         = pattern.Lazy(`(?i)ganjil|gasal|genap|\bodd\b|\beven\b|\bfall\b|spring|güz|bahar|\d{4} ?[/-] ?\d|^20\d{3}$`)
	sectionAtEnd = pattern.Lazy(`^(.*[\pL\d)])(?:(?: - | |-|_)(?i:(?:kelas|kls|class|section)\.? )?([A-HJ-UWYZ]\d?)| ?[(\[] ?(?i:kelas )?([A-Z]\d?) ?[)\]])$`)
)

// IsTerm reports whether the text names a term, such as Ganjil or 2026/2027, and no year of students.
func IsTerm(text string) bool { return term().MatchString(text) }

// CutSection parts "Logic A" or "CS101 (A)" into the course and its section. I, V and X are numerals.
func CutSection(title string) (course, section string) {
	if match := sectionAtEnd().FindStringSubmatch(title); match != nil {
		return match[1], match[2] + match[3]
	}
	return title, ""
}

// EndInSections holds for "Logic A" beside "Logic B", and not for a few "Calculus I".
func EndInSections(titles []string) bool {
	sections, cut := map[string]int{}, 0
	for _, title := range titles {
		if course, section := CutSection(title); section != "" {
			sections[course]++
			cut++
		}
	}
	return 3*cut >= len(titles) && len(sections) < cut
}
