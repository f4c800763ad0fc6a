package utterance

// A Strength is one of Potisuk's four strength dynamics, from the tightest
// boundary to the loosest.
type Strength uint8

// The strength dynamics.
const (
	SD Strength = iota // strong dependence: inside a clitic group or a compound
	DE                 // dependence: between minor phrases
	ID                 // independence: between intonational phrases
	SI                 // strong independence: between sentences
)

func (s Strength) String() string { return [...]string{"SD", "DE", "ID", "SI"}[s] }

// Prosody describes a word's two boundaries.
type Prosody struct {
	// Strength, Break (0 to 6) and BreakProb (the chance of a pause) describe
	// the boundary before the word.
	Strength  Strength
	Break     uint8
	BreakProb float32
	// Final and PauseMs describe its end. A word is final exactly when the
	// next boundary is ID or SI, or the line ends.
	Final   bool
	PauseMs int
}

// Rhythm is the timing and the melody of a syllable.
type Rhythm struct {
	Stressed bool
	Foot     int32   // counts the feet of the line from 0
	Units    float32 // its share of the foot; a plain foot has three
	// PhoneMs is the duration of the initial, medial, vowel and final, in
	// milliseconds; zero for those that the syllable lacks.
	PhoneMs [4]uint16
	// LengtheningMs is the part of that time which is owed to a pause after it.
	LengtheningMs uint16
	// PitchHz is the pitch at the start, middle and end of the rhyme.
	PitchHz [3]float32
	// GainDB is how much louder than usual the markup asks it to be.
	GainDB float32
}

// Ms returns the duration of the syllable in milliseconds.
func (r *Rhythm) Ms() int {
	return int(r.PhoneMs[0]) + int(r.PhoneMs[1]) + int(r.PhoneMs[2]) + int(r.PhoneMs[3])
}
