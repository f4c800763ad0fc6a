package phrasing

// A Class is a part of speech as a voice profile sees it.
type Class uint8

const (
	nounClass Class = iota
	nameClass
	verbClass
	modifierClass
	numeralClass
	nominalizerClass
	pronounClass
	prepositionClass
	auxiliaryClass
	coordinatorClass
	subordinatorClass
	particleClass
)

// ClassNames are in the order of the classes.
var ClassNames = []string{"noun", "name", "verb", "modifier", "numeral", "nominalizer", "pronoun",
	"preposition", "auxiliary", "coordinator", "subordinator", "particle"}

var classOfTag = [...]Class{
	otherTag: nounClass, noun: nounClass, properNoun: nameClass, verb: verbClass,
	adjective: modifierClass, adverb: modifierClass, numeral: numeralClass,
	pronoun: pronounClass, determiner: particleClass, adposition: prepositionClass, auxiliary: auxiliaryClass,
	coordinator: coordinatorClass, subordinator: subordinatorClass, particle: particleClass,
}

// classOf follows isFunction, which finds the nouns and adverbs that act as function words.
func (n *Node) classOf() Class {
	switch {
	case n.IsFunction && n.tag == noun && !n.relation.isFunction():
		return nominalizerClass
	case n.IsFunction && n.tag == adverb:
		return auxiliaryClass
	}
	return classOfTag[n.tag]
}
