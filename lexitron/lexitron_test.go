package lexitron

import (
	"errors"
	"io/fs"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
)

// read returns each entry as "word reading", and each bad row's message.
func read(t *testing.T, file string) (entries, badRows []string) {
	t.Helper()
	lexicon, err := Read(strings.NewReader(file), "f")
	require.NoError(t, err)
	for _, e := range lexicon.Entries {
		entries = append(entries, strings.TrimSpace(e.Word+" "+nectec(e.Syllables)))
	}
	for _, err := range lexicon.BadRows {
		badRows = append(badRows, err.Error())
	}
	return entries, badRows
}

func TestEveryFormOfATableReadsAlike(t *testing.T) {
	legacy, err := charmap.Windows874.NewEncoder().String("คำ,คำอ่าน\r\nคำ,คำ\r\nสยาม,สะ-หยาม\r\n")
	require.NoError(t, err)
	for name, file := range map[string]string{
		"nectec":           "คำ\tkh-a-m^-0|\nสยาม\ts-a-z^-1|j-aa-m^-4|\n",
		"mixed notations":  "คำ\tkʰ a m ˧\nสยาม,สะ-หยาม",
		"spaces":           "คำ kʰam˧\nสยาม   สะ-หยาม\n",
		"windows-874":      legacy,
		"spreadsheet":      "\uFEFFsep=;\r\nรายการคำ;;\r\n;;\r\nWord;Phones;Note\r\n\"คำ\" ; \"คำ\";\"a;\"\"b\"\"\r\nc\"\r\n;;\r\n สยาม\u00a0;สะ-หยาม;;\r\n",
		"comments":         "# mine\nคำ\tคำ\t# 12, 0.4\n\n  # more\nสยาม\tสะ-หยาม # old, formal\n",
		"unknown header":   "My own lexicon\nlemma\tsounds\nคำ\tคำ\nสยาม\tสะ-หยาม\n",
		"named columns":    "id,gloss,IPA,Thai word\n1,word,kʰam˧,คำ\n2,Siam,sa˨˩.jaːm˩˩˦,สยาม\n",
		"half named":       "word,say\nคำ,คำ\nสยาม,สะ-หยาม\n",
		"unnamed columns":  "1\tคำ\tnoun\tkʰam˧\n2\tสยาม\tname\tsa˨˩.jaːm˩˩˦\n",
		"reading first":    "kʰam˧\tคำ\nsa˨˩.jaːm˩˩˦\tสยาม\n",
		"respelling first": "kʰam˧,คำ\nสะ-หยาม,สยาม\n",
		"pasted":           "```csv\n\"คำ\n\",kʰam˧\nสยาม\x00,สะ-หยาม\n```\n",
		"joined files":     "word\tipa\nคำ\tkʰam˧\n\uFEFFword\tipa\nสยาม\tsa˨˩.jaːm˩˩˦\n",
	} {
		entries, badRows := read(t, file)
		assert.Equal(t, []string{"คำ kh-a-m^-0", "สยาม s-a-z^-1|j-aa-m^-4"}, entries, name)
		assert.Empty(t, badRows, name)
	}
}

func TestWordsNeedNotBeThai(t *testing.T) {
	entries, badRows := read(t, "Word\tเวิด\n7-11\tเซ-เว่น\nC#\tซี-ช้าบ\n")
	assert.Equal(t, []string{"Word w-qq-t^-2", "7-11 s-ee-z^-0|w-ee-n^-2", "C# s-ii-z^-0|ch-aa-p^-3"}, entries)
	assert.Empty(t, badRows)

	entries, _ = read(t, "747\tเจ็ด-สี่-เจ็ด\n")
	assert.Equal(t, []string{"747 c-e-t^-1|s-ii-z^-1|c-e-t^-1"}, entries)
}

func TestAFaultyFirstRowIsNotAHeader(t *testing.T) {
	for _, first := range []string{"กา\tk-zz-z^-0", "กา\tkaa", "กา", "กา\t", "Google\tกูเกิล", "กา k-aa-z^-9", "\tk-aa-z^-0", "\"กา\tk-aa"} {
		entries, badRows := read(t, first+"\nมา\tm-aa-z^-0\n\"ตา\"\tt-aa-z^-0\n")
		assert.Equal(t, []string{"มา m-aa-z^-0", "ตา t-aa-z^-0"}, entries, first)
		if assert.Len(t, badRows, 1, first) {
			assert.True(t, strings.HasPrefix(badRows[0], "f:1: "), badRows[0])
		}
	}
}

func TestBadRowsNameLineAndCause(t *testing.T) {
	entries, badRows := read(t, "word,phones,note\nมา,maː˧,\"two\nlines\"\n\nกก,k o k\nตา\n,taː˧\nต\xffา,taː˧\n")
	assert.Equal(t, []string{"มา m-aa-z^-0"}, entries)
	assert.Equal(t, []string{
		`f:5: กก: "kok" has no tone, such as ˧ in IPA or the 0 of m-aa-z^-0`,
		"f:6: ตา: there is no reading",
		"f:7: there is no word",
		`f:8: "ต\xffา" has bytes that are not text`,
	}, badRows)
}

func TestWordLists(t *testing.T) {
	for name, file := range map[string]string{
		"plain":       "กา\nน้ำ ตา\nกา\n",
		"header":      "word\nกา\nน้ำ ตา\n",
		"frequencies": "กา\t120\nน้ำ ตา\t7\n",
		"glosses":     "word,meaning\nกา,crow\nน้ำ ตา,tears\n",
		"csv":         "id,t-search,t-entry,e-entry,t-cat\n0,กา,กา 1,crow,N\n1,กา,กา 2,\"kettle, pot\",N\n2,น้ำ ตา,น้ำ ตา,tears,N\n",
		"other csv":   "id,tsearch,tentry,eentry,tcat\n0,กา,กา,crow,N\n2,น้ำ ตา,น้ำ ตา,tears,N\n",
		"telex": "<Doc>\n<tsearch>กา</tsearch>\n<tentry>กา 1</tentry>\n<eentry>a < b & c</eentry>\n</Doc>\n" +
			"<Doc><tentry>น้ำ ตา</tentry></Doc>\n",
	} {
		entries, badRows := read(t, file)
		assert.Equal(t, []string{"กา", "น้ำ ตา"}, entries, name)
		assert.Empty(t, badRows, name)
	}
}

func TestTelexThatIsCutShort(t *testing.T) {
	entries, badRows := read(t, "<Doc>\n<tsearch>กา</tsearch>\n</Doc>\n<Doc>\n<tsearch>ม")
	assert.Equal(t, []string{"กา"}, entries)
	assert.Equal(t, []string{"f:4: the record is cut short"}, badRows)
}

func TestPublicLexicons(t *testing.T) {
	for name, want := range map[string]struct {
		entries, badRows int
		phones           bool
	}{
		"wiktionary.tsv":            {16527, 162, true},
		"thaieng.tsv":               {43150, 0, true},
		"lexitron-telex-sample.txt": {1, 1, false},
	} {
		lexicon, err := ReadFile("../../shared/data/lexicon/" + name)
		if errors.Is(err, fs.ErrNotExist) {
			t.Skip("the data folder is not beside the clone")
		}
		require.NoError(t, err)
		assert.Equal(t, want.entries, len(lexicon.Entries), name)
		assert.Equal(t, want.badRows, len(lexicon.BadRows), name)
		assert.Equal(t, want.phones, lexicon.HasPhones(), name)
	}
}

func FuzzRead(f *testing.F) {
	f.Add("title\nword;ipa\n\"กา\";\"kaː˧\";\"a\nb\"\n")
	f.Add("กา\tk-aa-z^-0|\t# c\nมา มา-นะ\n")
	f.Add("<Doc>\n<tsearch>กา</tsearch></Doc><Doc>")
	f.Fuzz(func(t *testing.T, file string) {
		lexicon, err := Read(strings.NewReader(file), "f")
		if err != nil {
			return
		}
		line := 1
		for _, e := range lexicon.Entries {
			require.NotEmpty(t, e.Word)
			require.Equal(t, lexicon.HasPhones(), len(e.Syllables) > 0)
			require.GreaterOrEqual(t, e.Line, line)
			line = e.Line
		}
	})
}
