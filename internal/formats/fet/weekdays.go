package fet

import (
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/problem"
)

// otherWeekdays runs from Monday, in languages of FET's users that tables do not read.
const otherWeekdays = `Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag
Lundi Mardi Mercredi Jeudi Vendredi Samedi Dimanche
Lunedì Martedì Mercoledì Giovedì Venerdì Sabato Domenica
Luni Marți Miercuri Joi Vineri Sâmbătă Duminică
Dilluns Dimarts Dimecres Dijous Divendres Dissabte Diumenge
Maandag Dinsdag Woensdag Donderdag Vrijdag Zaterdag Zondag
Poniedziałek Wtorek Środa Czwartek Piątek Sobota Niedziela
Hétfő Kedd Szerda Csütörtök Péntek Szombat Vasárnap
Δευτέρα Τρίτη Τετάρτη Πέμπτη Παρασκευή Σάββατο Κυριακή
Понедельник Вторник Среда Четверг Пятница Суббота Воскресенье
الاثنين الثلاثاء الأربعاء الخميس الجمعة السبت الأحد`

func anyWeekday(word string) (problem.DayName, bool) {
	key := cell.Key(word)
	for i, name := range strings.Fields(otherWeekdays) {
		if cell.Key(name) == key {
			return problem.Days(problem.Mon, problem.Sun)[i%7], true
		}
	}
	return cell.Weekday(word)
}
