// Package syntax finds the words, sentences, parts of speech and dependency
// trees of Thai text, and reads and writes them as CoNLL-U.
//
// A [Cutter] divides running text into words. A [Parser] groups words into
// sentences and gives each a tag, a head and a relation, in the conventions of
// the Thai Universal Dependency Treebank. A [Reader] takes trees from another
// parser or a person, and a [Format] writes them.
package syntax
