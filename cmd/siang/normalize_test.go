package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestNormalize(t *testing.T) {
	assert.Equal(t, "มีแมว สาม ตัว\n\nเด็กเด็ก กรุงเทพ\n", outputOf(t, "มีเเมว 3 ตัว\n\n(เด็กๆ)กรุงเทพฯ\n", "normalize"))
	assert.Equal(t, "จริงหรือ? (หนึ่งร้อยหนึ่ง)\n", outputOf(t, "จริงหรือ? (101)", "normalize", "--nueng", "--punctuation"))
}

func TestNormalizeReportsWhatItLeavesOut(t *testing.T) {
	got := runSiang(t, "ดี😀มาก\n", "normalize")
	assert.Equal(t, "ดี มาก\n", got.stdout)
	assert.Contains(t, got.stderr, "😀")
	assert.Equal(t, exitFailure, runSiang(t, "ดี😀มาก\n", "normalize", "--strict").status)
}

func TestEmojiFlag(t *testing.T) {
	assert.Equal(t, outcome{stdout: "ดี ไฟ\n"}, runSiang(t, "ดี 🔥🔥", "normalize", "--emoji", "name", "--strict"))
	assert.Equal(t, "ดี\n", outputOf(t, "ดี 🔥", "normalize", "--emoji", "skip"))
	assert.Equal(t, exitUsage, runSiang(t, "", "normalize", "--emoji", "loud").status)
}
