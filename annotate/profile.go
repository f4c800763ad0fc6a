package annotate

import (
	"io"
	"strings"

	"github.com/siang-tts/siang/annotate/internal/voice"
	"github.com/siang-tts/siang/internal/textio"
)

// A Profile is one way of speaking: named numbers for pausing, stress, duration
// and pitch. It never changes, so Annotators may share one. The zero value, and
// a nil pointer, are the default profile.
type Profile struct {
	numbers *voice.Profile
	text    string
}

// The names of the built-in profiles.
const (
	// DefaultProfile is measured on one speaker who reads technical prose.
	DefaultProfile = "default"
	// FirstReleaseProfile is set by rule, from Potisuk's feet and the citation tones.
	FirstReleaseProfile = "first-release"
)

// OpenProfile returns the built-in profile of a name, or else the one in the file
// at that path.
func OpenProfile(nameOrPath string) (*Profile, error) {
	switch nameOrPath {
	case DefaultProfile:
		return &Profile{}, nil
	case FirstReleaseProfile:
		return &Profile{voice.FirstRelease(), voice.FirstReleaseText}, nil
	}
	file, err := textio.OpenFile(nameOrPath)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return ReadProfile(file, nameOrPath)
}

// ReadProfile reads the file of a profile. Its errors give name and the line.
func ReadProfile(r io.Reader, name string) (*Profile, error) {
	var text strings.Builder
	numbers, err := voice.Read(io.TeeReader(r, &text), name)
	if err != nil {
		return nil, err
	}
	return &Profile{numbers, text.String()}, nil
}

// String returns the file that p was read from.
func (p *Profile) String() string {
	if p == nil || p.numbers == nil {
		return voice.DefaultText
	}
	return p.text
}

func (p *Profile) voice() *voice.Profile {
	if p == nil || p.numbers == nil {
		return voice.Default()
	}
	return p.numbers
}
