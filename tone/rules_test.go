package tone

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai"
)

func TestTheWholeTable(t *testing.T) {
	rhymes := []thai.Syllable{
		{Long: true}, {Final: thai.N}, {Long: true, Final: thai.J}, // live
		{}, {Final: thai.K}, // dead and short
		{Long: true, Final: thai.T}, // dead and long
	}
	// For each mark, the tone of each rhyme: Mid, Low, Falling, High, Rising.
	for class, byMark := range map[thai.Class][5]string{
		thai.MidClass:  {"MMMLLL", "LLLLLL", "FFFFFF", "HHHHHH", "RRRRRR"},
		thai.HighClass: {"RRRLLL", "LLLLLL", "FFFFFF", "HHHHHH", "RRRRRR"},
		thai.LowClass:  {"MMMHHF", "FFFFFF", "HHHHHH", "HHHHHH", "RRRRRR"},
	} {
		for mark, want := range byMark {
			got := ""
			for _, rhyme := range rhymes {
				got += string("MLFHR"[Rule(class, Mark(mark), rhyme)])
			}
			require.Equal(t, want, got, "class %d, mark %d", class, mark)
		}
	}
}

func TestALeaderPassesItsClassOnlyToLowSonorants(t *testing.T) {
	for _, leader := range []thai.Class{thai.MidClass, thai.HighClass, thai.LowClass} {
		for _, sonorant := range []thai.Consonant{thai.M, thai.N, thai.Ng, thai.R, thai.L, thai.W, thai.J} {
			require.Equal(t, leader, Led(leader, thai.LowClass, sonorant))
			require.Equal(t, thai.HighClass, Led(leader, thai.HighClass, sonorant))
		}
		require.Equal(t, thai.LowClass, Led(leader, thai.LowClass, thai.Ph)) // สภา
		require.Equal(t, thai.MidClass, Led(leader, thai.MidClass, thai.D))  // แสดง
	}
}

func TestAToneDepartsFromTheRuleAtItsSpokenLength(t *testing.T) {
	written := Written{Sound: thai.Syllable{Initial: thai.Ph, Vowel: thai.E, Long: true, Final: thai.T}, Class: thai.LowClass} // เพชร
	want := thai.Syllable{Initial: thai.Ph, Vowel: thai.E, Final: thai.T, Tone: thai.High}
	variant := VariantOf(written.Sound, want)
	spoken, departs := written.Say(variant)
	require.Equal(t, want, spoken)
	require.True(t, variant.ChangesLength())
	require.False(t, departs)

	_, departs = written.Say(Variant(thai.High))
	require.True(t, departs)
}
