package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestCrossvalJoinsHeadwordsToPhones(t *testing.T) {
	const shared = "มา\tm-aa-z^-0\nตา\tt-aa-z^-0\nดี\td-ii-z^-0\nมี\tm-ii-z^-0\n"
	inFolderWith(t, map[string]string{
		"headwords.csv": "id,t-search,t-entry,e-entry\n1,มี,มี,have\n2,มา,มา 1,come\n3,ตา,ตา,eye\n4,ดี,ดี,good\n5,ปลา,ปลา,fish\n",
		"phones.tsv":    shared + "ปู\tp-uu-z^-0\n",
		"joined.tsv":    shared,
	})
	assert.Contains(t, runSiang(t, "", "eval", "crossval", "headwords.csv").stderr, "--phones-from")
	want := outcome{outputOf(t, "", "eval", "crossval", "joined.tsv", "--folds", "2", "--method", "bigram"),
		"siang: phones.tsv has phones for 4 of the 5 words of headwords.csv\n", exitSuccess}
	assert.Equal(t, want, runSiang(t, "", "eval", "crossval", "headwords.csv", "--phones-from", "phones.tsv", "--folds", "2", "--method", "bigram"))
}
