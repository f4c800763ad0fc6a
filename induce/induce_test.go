package induce

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/thai"
)

func TestSpellingRules(t *testing.T) {
	for spelling, want := range map[string]string{
		"ผม": "ph-o-m^-4", "คร": "kh-@@-n^-0", "ณ": "n-a-z^-3", "บ่": "b-@@-z^-1", // implicit vowels
		"ฑิต": "d-i-t^-3", "ฑี": "th-ii-z^-0", // several sounds
		"เล่น": "l-e-n^-2", "เลน": "l-ee-n^-0", "เห็น": "h-e-n^-4", "ล็อก": "l-@-k^-3", // length
		"เฉลียง": "ch-a-z^-1|l-iia-ng^-4", "แสดง": "s-a-z^-1|d-xx-ng^-0", // letter order
		"กลัว": "kl-uua-z^-0", "ทราบ": "s-aa-p^-2", "จริง": "c-i-ng^-0", "สร้าง": "s-aa-ng^-2", // clusters
		"ไหน": "n-a-j^-4", "อยาก": "j-aa-k^-1", // leading ห and อ
		"ศักดิ์": "s-a-k^-1", "ลักษมณ์": "l-a-k^-3", "มารถ": "m-aa-t^-2", "พรหม": "phr-o-m^-0", // silent letters
		"บุตร": "b-u-t^-1", "ชาติ": "ch-aa-t^-2", "ฟิล์ม": "f-i-m^-0", "ไทย": "th-a-j^-0",
		"ธรรม": "th-a-m^-0", "บรร": "b-a-n^-0", // รร
		"ฤกษ์": "r-qq-k^-2", "กฤษ": "kr-i-t^-1", "พฤ": "phr-v-z^-3", "ฤๅ": "r-vv-z^-0", "ฦๅ": "l-vv-z^-0",
		"กราฟ": "kr-aa-f^-1", "บอล": "b-@@-l^-0", "ก๊าซ": "k-aa-s^-3", // loan finals
		"ธมฺ": "th-a-m^-0", "ปุญฺ": "p-u-n^-0", "โทร": "th-oo-z^-0",
		"ลว": "", "สนาม": "", "กาา": "", "าก": "", // not one syllable
	} {
		letters := thai.Letters(spelling)
		var whole []string
		for _, p := range AppendMatches(nil, letters) {
			if int(p.Letters) == len(letters) {
				whole = append(whole, strings.TrimSuffix(p.phones(), "|"))
			}
		}
		if want == "" {
			require.Empty(t, whole, spelling)
		} else {
			require.Contains(t, whole, want, spelling)
		}
	}
}

func TestOnlyASharedFinalMayCarryTheNextVowel(t *testing.T) {
	for _, p := range AppendMatches(nil, thai.Letters("จัตุรัส")) {
		if p.Letters == 3 {
			require.Equal(t, "CัtF shared", p.Describe())
			require.Equal(t, 2, p.Advance())
			return
		}
	}
	t.Fatal("จัต was not matched")
}

func TestEachRuleHasItsOwnName(t *testing.T) {
	names := map[string]bool{}
	for i := range vowelRules {
		require.NotContains(t, names, vowelRules[i].String())
		names[vowelRules[i].String()] = true
	}
}

// induced returns the pattern file of the given pairs of name and content.
func induced(t *testing.T, files ...string) string {
	t.Helper()
	inducer := NewInducer()
	for i := 0; i < len(files); i += 2 {
		require.NoError(t, inducer.Add(t.Context(), textio.NewScanner(strings.NewReader(files[i+1]), files[i], textio.Auto)))
	}
	var out strings.Builder
	require.NoError(t, inducer.Finish().Write(&out))
	return out.String()
}

func TestInductionFindsThePapersPatterns(t *testing.T) {
	file := induced(t, "text", "สามารถ สามารถ")
	for _, row := range []string{"สา\ts-aa-z^-4|\tCtา\t2", "มา\tm-aa-z^-0|\tCtา\t2", "มาร\tm-aa-n^-0|\tCtาF\t2", "มารถ\tm-aa-t^-2|\tCtาF mute-before\t2"} {
		require.Contains(t, file, "\t"+row+"\n")
	}
}

func TestShardsMergeIntoOneRun(t *testing.T) {
	a, b := strings.Repeat("รัฐบาลแสดงความยินดี\n", 6000), "เฉลียงบ้านของรัฐ\n"
	require.Equal(t, induced(t, "all", a+b), induced(t, "a", induced(t, "a", a), "b", induced(t, "b", b)))
}

func TestHTMLGivesItsVisibleText(t *testing.T) {
	page := "<html><style>p{font:ไทย}</style><script>\nf('เมฆ')</script><p title='ฝน'>บ้า&#3609;</p><!-- ลม -->"
	require.Equal(t, induced(t, "text", "บ้าน"), induced(t, "page", page))
}

func TestDropRare(t *testing.T) {
	var inventory Inventory
	inventory.Add(thai.Letters("ดี ดี ปู"))
	inventory.DropRare(2)
	require.Equal(t, 1, inventory.Len())
	require.Equal(t, "ดี", thai.Spell(inventory.Entries()[0].Spelling))
}

func TestBadPatternFiles(t *testing.T) {
	header := fmt.Sprint(fileHeader, fileVersion, "\n")
	for content, want := range map[string]string{
		"":                 "p: not a pattern file",
		fileHeader + "2\n": "p:1: the pattern file has version 2",
		header + "0\tดี\n": "p:2: the row has 2 fields",
		header + "0\tดี\td-ii-z^-0|\tCีt\tx\n": `p:2: the count "x"`,
		header + "0\tดี\tm-ii-z^-0|\tCีt\t1\n": "p:2: no rule reads",
	} {
		require.ErrorContains(t, new(Inventory).Read(strings.NewReader(content), "p"), want)
	}
}

func TestVersion1FilesOpenWhole(t *testing.T) {
	stored, err := os.ReadFile("testdata/patterns-v1.tsv")
	require.NoError(t, err)
	var inventory Inventory
	require.NoError(t, inventory.Read(strings.NewReader(string(stored)), "stored"))
	require.Equal(t, strings.Count(string(stored), "\n")-2, inventory.Len())
}

func FuzzPatternFile(f *testing.F) {
	f.Add(fileHeader + "1\n0\tดี\td-ii-z^-0|\tCีt\t1\n")
	f.Fuzz(func(t *testing.T, content string) {
		var first, second Inventory
		if first.Read(strings.NewReader(content), "fuzz") != nil {
			return
		}
		var written strings.Builder
		require.NoError(t, first.Write(&written))
		require.NoError(t, second.Read(strings.NewReader(written.String()), "again"))
		require.Equal(t, first.Entries(), second.Entries())
	})
}
