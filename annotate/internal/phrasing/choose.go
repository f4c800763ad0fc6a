package phrasing

// The heaviest phrasing is a poor guess, since it takes or leaves pauses in whole
// sets. So each pause is chosen for its own chance over a threshold, and pays these
// costs, which are in the same measure.
const (
	// Rival places for one pause lie close together, and only one should win.
	crampedCost = 0.1 // for each syllable under shortestEasy, unless spaces are on both sides
	// A function word is left on its own only if the pauses are all but certain.
	strandedCost = 0.5
	// A long run gets a breath even where no one place is likely.
	breathless, breathlessCost = 18, 0.004 // times the square of the syllables over it
)

// tieCosts outweigh all else, but for the limit on a phrase's length.
var tieCosts = [...]float64{closeTie: 10, wordTie: 1000}

// choose finds the pauses with the most gain. Of equals, it takes the shorter last phrase.
func choose(nodes []Node, stops []stop, threshold float64) {
	for end := 1; end < len(stops); end++ {
		at, length := &stops[end], int32(0)
		isSpaced := end == len(nodes) || nodes[end].gap >= spellingSpace
		for start := end - 1; start >= 0; start-- {
			isOneWord := start == end-1
			if length += stops[start].syllables; length > longest && !isOneWord {
				break
			}
			gain := stops[start].gain
			if excess := float64(length - breathless); excess > 0 {
				gain -= breathlessCost * excess * excess
			} else if length < shortestEasy && !(isSpaced && (start == 0 || nodes[start].gap >= spellingSpace)) {
				gain -= crampedCost * float64(shortestEasy-length)
			}
			if isOneWord && nodes[start].leansForward() {
				gain -= strandedCost
			}
			if isOneWord || gain > at.gain {
				at.gain, at.from = gain, int32(start)
			}
		}
		if end < len(nodes) {
			at.gain += at.chance - threshold - tieCosts[nodes[end].tie]
		}
	}
}
