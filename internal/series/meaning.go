package series

// Meaning says what the value of a row stands for.
type Meaning uint8

// The meanings.
const (
	Unstated Meaning = iota // the file does not say
	Instant                 // a reading at the time of the row
	Mean                    // the mean over the row's step
	Sum                     // the total of the row's step, such as a depth of rain
)

// IsOverStep reports whether a value belongs to a whole step, and not to one moment.
func (m Meaning) IsOverStep() bool { return m == Mean || m == Sum }
