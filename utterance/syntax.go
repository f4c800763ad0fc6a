package utterance

// Syntax is a word's place in a Universal Dependencies tree.
type Syntax struct {
	Tag      string // the universal part of speech
	Relation string
	// Head counts the words of the line from 1; 0 marks a sentence's root.
	Head           int
	StartsSentence bool
}
