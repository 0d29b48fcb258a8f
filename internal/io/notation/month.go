package notation

// maxNameLength is enough bytes for the name of any month or weekday.
const maxNameLength = 12

// monthNames holds the English names in lower case, and the German and Spanish ones that differ from them.
var monthNames = map[string]int{
	"jan": 1, "january": 1, "januar": 1, "ene": 1,
	"feb": 2, "february": 2, "februar": 2,
	"mar": 3, "march": 3, "mär": 3, "märz": 3, "mrz": 3,
	"m\xe4r": 3, "m\xe4rz": 3, // in Windows-1252
	"apr": 4, "april": 4, "abr": 4,
	"may": 5, "mai": 5,
	"jun": 6, "june": 6, "juni": 6,
	"jul": 7, "july": 7, "juli": 7,
	"aug": 8, "august": 8, "ago": 8,
	"sep": 9, "sept": 9, "september": 9,
	"oct": 10, "october": 10, "okt": 10, "oktober": 10,
	"nov": 11, "november": 11,
	"dec": 12, "december": 12, "dez": 12, "dezember": 12, "dic": 12,
}

// monthName takes the name of a month, and returns its number. If there is none, it takes nothing and returns 0.
func (s *scanner) monthName() int {
	var buffer [maxNameLength]byte
	ahead := *s
	month := monthNames[string(ahead.word(buffer[:0]))]
	if month != 0 {
		*s = ahead
	}
	return month
}

// MonthNamed returns the number of the month that a cell names, or 0.
func MonthNamed(cell []byte) int {
	s := scanner(cell)
	month := s.monthName()
	if len(s) > 0 {
		return 0
	}
	return month
}
