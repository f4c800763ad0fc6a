package phrasing

import "strings"

// A tag is a universal part of speech. The pause model depends on the numbers.
type tag uint8

const (
	otherTag tag = iota
	noun
	properNoun
	verb
	adjective
	adverb
	numeral
	// The tags of function words.
	pronoun
	determiner
	adposition
	auxiliary
	coordinator
	subordinator
	particle
)

func (t tag) isFunction() bool { return t >= pronoun }

func (t tag) isNoun() bool { return t == noun || t == properNoun }

func tagOf(name string) tag {
	switch name {
	case "NOUN":
		return noun
	case "PROPN":
		return properNoun
	case "VERB":
		return verb
	case "ADJ":
		return adjective
	case "ADV":
		return adverb
	case "NUM":
		return numeral
	case "PRON":
		return pronoun
	case "DET":
		return determiner
	case "ADP":
		return adposition
	case "AUX":
		return auxiliary
	case "CCONJ":
		return coordinator
	case "SCONJ":
		return subordinator
	case "PART":
		return particle
	}
	return otherTag
}

// A relation is a universal dependency relation, or a few that prosody treats
// alike. The pause model depends on the numbers.
type relation uint8

const (
	otherRelation relation = iota
	root
	nsubj
	csubj
	obj
	obl
	xcomp
	ccomp
	acl
	advcl
	conj
	parataxis
	appos
	vocative
	dislocated
	nmod
	amod
	advmod
	nummod
	clf
	compound
	flat
	// The relations of function words.
	aux
	cop
	mark
	caseMarker
	cc
	det
	relationCount
)

func (r relation) isFunction() bool { return r >= aux }

func (r relation) isCompound() bool { return r == compound || r == flat }

func relationOf(name string) relation {
	switch name {
	case "root":
		return root
	case "nsubj", "expl":
		return nsubj
	case "csubj":
		return csubj
	case "obj", "iobj":
		return obj
	case "obl":
		return obl
	case "xcomp":
		return xcomp
	case "ccomp":
		return ccomp
	case "acl":
		return acl
	case "advcl":
		return advcl
	case "conj", "list":
		return conj
	case "parataxis":
		return parataxis
	case "appos":
		return appos
	case "vocative":
		return vocative
	case "dislocated":
		return dislocated
	case "nmod":
		return nmod
	case "amod":
		return amod
	case "advmod":
		return advmod
	case "nummod":
		return nummod
	case "clf":
		return clf
	case "compound", "fixed", "goeswith":
		return compound
	case "flat":
		return flat
	case "aux":
		return aux
	case "cop":
		return cop
	case "mark":
		return mark
	case "case":
		return caseMarker
	case "cc":
		return cc
	case "det":
		return det
	}
	if universal, _, isSubtype := strings.Cut(name, ":"); isSubtype {
		return relationOf(universal)
	}
	return otherRelation
}

// isNominalizer reports whether a word is one of the prefixes that treebanks
// tag as nouns and make the head of what follows.
func isNominalizer(word string) bool { return word == "การ" || word == "ความ" }

// isRelative reports whether a pronoun opens a relative clause.
func isRelative(word string) bool {
	return word == "ที่" || word == "ซึ่ง" || word == "อัน"
}

// isQuotative reports whether a subordinator ends the phrase before its clause
// or list, instead of opening the next: บอกว่า | จะมา.
func isQuotative(word string) bool { return word == "ว่า" || word == "ได้แก่" }

// isPairing reports whether a coordinator can join two modifiers of one word.
func isPairing(word string) bool {
	return word == "และ" || word == "หรือ" || word == "แต่"
}

// opensModifier reports whether a word makes a modifier of the verb after it.
func opensModifier(word string) bool { return isRelative(word) || word == "อย่าง" }

// opensList reports whether a word announces examples.
func opensList(word string) bool {
	return word == "เช่น" || word == "ได้แก่" || word == "อาทิ" || word == "คือ"
}

// closesList reports whether a word comes before the last item, or stands for the rest.
func closesList(word string) bool {
	return word == "และ" || word == "หรือ" || word == "เป็นต้น"
}

// isTitle reports whether a word goes before a person's given name.
func isTitle(word string) bool {
	switch word {
	case "นาย", "นาง", "นางสาว", "เด็กชาย", "เด็กหญิง", "คุณหญิง", "ด็อกเตอร์", "นายแพทย์", "แพทย์หญิง", "ศาสตราจารย์",
		"พลเอก", "พลโท", "พลตรี", "พันเอก", "พันโท", "พันตรี":
		return true
	}
	return false
}
