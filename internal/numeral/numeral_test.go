package numeral

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func inWords(number string, nueng bool) string {
	digits := []byte(number)
	for i := range digits {
		digits[i] -= '0'
	}
	return strings.Join(Append(nil, digits, nueng), "")
}

func TestAppend(t *testing.T) {
	for _, c := range []struct{ number, et, nueng string }{
		{"000", "ศูนย์", "ศูนย์"},
		{"01", "หนึ่ง", "หนึ่ง"},
		{"21", "ยี่สิบเอ็ด", "ยี่สิบเอ็ด"},
		{"101", "หนึ่งร้อยเอ็ด", "หนึ่งร้อยหนึ่ง"},
		{"111", "หนึ่งร้อยสิบเอ็ด", "หนึ่งร้อยสิบเอ็ด"},
		{"1000001", "หนึ่งล้านเอ็ด", "หนึ่งล้านหนึ่ง"},
		{"201000000", "สองร้อยเอ็ดล้าน", "สองร้อยหนึ่งล้าน"},
		{"3000000000000", "สามล้านล้าน", "สามล้านล้าน"},
	} {
		assert.Equal(t, c.et, inWords(c.number, false))
		assert.Equal(t, c.nueng, inWords(c.number, true))
	}
}

func TestCut(t *testing.T) {
	for _, c := range []struct{ text, digits, rest string }{
		{"ร้อยห้าสิบบาท", "150", "บาท"},
		{"ล้านคน", "1000000", "คน"},
		{"สองสามวัน", "2", "สามวัน"},
		{"สิบสิบ", "10", "สิบ"},
		{"เอ็ดตะโร", "", "เอ็ดตะโร"},
		{"แมว", "", "แมว"},
	} {
		digits, rest := Cut(c.text)
		assert.Equal(t, []string{c.digits, c.rest}, []string{digits, rest})
	}
}

func TestRoundTrip(t *testing.T) {
	var numbers []string
	for n := range 12000 {
		numbers = append(numbers, strconv.Itoa(n))
	}
	random := rand.New(rand.NewPCG(1, 1))
	for range 5000 {
		number := []byte{"123456789"[random.IntN(9)]}
		for range random.IntN(40) {
			number = append(number, "00000011123456789"[random.IntN(17)])
		}
		numbers = append(numbers, string(number))
	}
	for i, number := range numbers {
		digits, rest := Cut(inWords(number, i%2 == 0))
		require.Equal(t, []string{number, ""}, []string{digits, rest})
	}
}

func FuzzCut(f *testing.F) {
	f.Add("สองล้านล้านเอ็ดบาท")
	f.Fuzz(func(t *testing.T, text string) {
		digits, rest := Cut(text)
		require.True(t, strings.HasSuffix(text, rest))
		require.Equal(t, digits == "", rest == text)
	})
}
