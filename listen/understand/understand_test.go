package understand_test

import (
	"context"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/listen/understand"
	"github.com/siang-tts/siang/listen/understand/internal/corpus"
	"github.com/siang-tts/siang/listen/understand/train"
)

var hotelModel = sync.OnceValue(func() []byte {
	var c corpus.Corpus
	file, err := textio.Open("../../examples/hotel.txt", textio.UTF8)
	if err != nil {
		panic(err)
	}
	defer file.Close()
	if err := c.Read(file, "hotel.txt"); err != nil {
		panic(err)
	}
	m, _, err := train.Model(context.Background(), &c)
	if err != nil {
		panic(err)
	}
	return m
})

var methods = []understand.Method{understand.Reg, understand.Ngram, understand.LNgram}

func hotel(t testing.TB, change func(*understand.Options)) *understand.Understander {
	options := understand.DefaultOptions()
	options.Now = func() time.Time { return time.Date(2004, 6, 9, 12, 0, 0, 0, time.UTC) }
	if change != nil {
		change(&options)
	}
	u, err := understand.New(hotelModel(), options)
	require.NoError(t, err)
	return u
}

func meaningOf(t *testing.T, u *understand.Understander, text string) understand.Meaning {
	t.Helper()
	meaning, err := u.Understand(text)
	require.NoError(t, err)
	return meaning
}

func Example() {
	options := understand.DefaultOptions()
	options.Now = func() time.Time { return time.Date(2026, 6, 10, 9, 30, 0, 0, time.UTC) }
	u, err := understand.New(hotelModel(), options) // the content of a model file
	if err != nil {
		panic(err)
	}
	meaning, err := u.Understand("ขอจองห้องสามคืนตั้งแต่วันอังคารหน้า")
	if err != nil {
		panic(err)
	}
	fmt.Println(meaning.Goal)
	for _, c := range meaning.Concepts {
		fmt.Println(c.Name, c.Value)
	}
	// Output:
	// book_room
	// numnight 3
	// reservedate 2026-06-16
}

func TestTable1OfThePaper(t *testing.T) {
	for _, method := range methods {
		u := hotel(t, func(o *understand.Options) { o.Method = method })
		got := meaningOf(t, u, "สองคืนตั้งแต่วันที่หกกรกฎาคม")
		assert.Equal(t, "inform_prerequisite-keys", got.Goal)
		assert.Equal(t, []understand.Concept{
			{Name: "numnight", Text: "สองคืน", Start: 0, End: 6, Value: 2.0},
			{Name: "reservedate", Text: "ตั้งแต่วันที่หกกรกฎาคม", Start: 6, End: 28, Value: "2004-07-06"},
		}, got.Concepts, method)

		got = meaningOf(t, u, "มีสระว่ายน้ำใช่ไหม")
		assert.Equal(t, "request_facility", got.Goal)
		assert.Equal(t, []understand.Concept{
			{Name: "reqprovide", Text: "มี ใช่ไหม", Start: 0, End: 18, Parts: [][2]int{{0, 2}, {12, 18}}},
			{Name: "facility", Text: "สระว่ายน้ำ", Start: 2, End: 12, Value: "pool"},
			{Name: "yesnoq", Text: "ใช่ไหม", Start: 12, End: 18},
		}, got.Concepts, method)
	}
}

func TestOffsetsCountTheUsersCodePoints(t *testing.T) {
	got := meaningOf(t, hotel(t, nil), " \u200bขอจองห้อง\u200b เเปดคืน")
	assert.Equal(t, []understand.Concept{{Name: "numnight", Text: "เเปดคืน", Start: 13, End: 20, Value: 8.0}}, got.Concepts)
}

func TestWordsTellApartGoalsWithTheSameConcepts(t *testing.T) {
	with := hotel(t, nil)
	without := hotel(t, func(o *understand.Options) { o.WordFeatures = false })
	const book, cancel = "ขอจองห้องสวีทค่ะ", "ขอยกเลิกห้องสวีทค่ะ"
	assert.Equal(t, "book_room", meaningOf(t, with, book).Goal)
	assert.Equal(t, "cancel_booking", meaningOf(t, with, cancel).Goal)
	assert.Equal(t, meaningOf(t, without, book).Goal, meaningOf(t, without, cancel).Goal)
}

func TestNoGoalOutsideTheDomain(t *testing.T) {
	u := hotel(t, nil)
	for _, text := range []string{"", " \t", "แมวกินปลา", "รัฐบาลประกาศขึ้นภาษี", "hello world", "😀", "\xff\xfe"} {
		got := meaningOf(t, u, text)
		assert.Empty(t, got.Goal, text)
		assert.Less(t, got.Confidence, 0.1, text)
		assert.NotNil(t, got.Concepts, text)
	}
}

func TestThetaWeighsTheRecogniserAgainstTheBigram(t *testing.T) {
	list := []understand.Hypothesis{{Text: "ขอลองท้องสองคืน", Score: -20}, {Text: "ขอจองห้องสองคืน", Score: -21}}
	for theta, want := range map[float64]int{1: 0, 0.7: 1, 0: 1} {
		got, err := hotel(t, func(o *understand.Options) { o.Theta = theta }).Choose(list)
		require.NoError(t, err)
		assert.Equal(t, want, got, theta)
	}
	u := hotel(t, nil)
	got, err := u.Choose(nil)
	require.NoError(t, err)
	assert.Equal(t, -1, got)
	_, err = u.Choose([]understand.Hypothesis{{Score: math.NaN()}})
	assert.ErrorContains(t, err, "not finite")
	_, err = u.Choose(make([]understand.Hypothesis, 1001))
	assert.ErrorContains(t, err, "limit is 1000")
}

func TestTheLimitOnLength(t *testing.T) {
	for _, method := range methods {
		u := hotel(t, func(o *understand.Options) { o.Method = method })
		longest := strings.Repeat("สองคน", corpus.MaxLength/5)
		assert.NotEmpty(t, meaningOf(t, u, longest).Concepts)
		_, err := u.Understand(longest + "ๆ")
		assert.ErrorIs(t, err, understand.ErrTooLong)
	}
}

func TestConcurrentUse(t *testing.T) {
	u := hotel(t, nil)
	var group sync.WaitGroup
	for _, text := range []string{"มีฟิตเนสไหม", "จองสองห้องพรุ่งนี้", "ราคาเท่าไร"} {
		want := meaningOf(t, u, text)
		group.Go(func() {
			for range 20 {
				got, _ := u.Understand(text)
				assert.Equal(t, want, got)
			}
		})
	}
	group.Wait()
}

func FuzzUnderstand(f *testing.F) {
	f.Add("มี Wi-Fi ไหม ๒ คืน 6-8 ก.ค.")
	var all []*understand.Understander
	for _, method := range methods {
		all = append(all, hotel(f, func(o *understand.Options) { o.Method = method }))
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, u := range all {
			got, _ := u.Understand(text)
			require.True(t, got.Confidence >= 0 && got.Confidence <= 1)
			for _, c := range got.Concepts {
				if c.Parts == nil {
					require.Equal(t, string([]rune(text)[c.Start:c.End]), c.Text)
				}
			}
		}
	})
}

// FuzzModel overwrites a part of a model and mends the checksum, so that the
// damage reaches the readers of the sections.
func FuzzModel(f *testing.F) {
	f.Add(uint32(900), []byte{0xFF, 0xFF, 0xFF, 0x7F})
	f.Fuzz(func(t *testing.T, at uint32, patch []byte) {
		data := slices.Clone(hotelModel())
		copy(data[int(at)%len(data):], patch)
		binary.LittleEndian.PutUint32(data[12:], crc32.Checksum(data[16:], crc32.MakeTable(crc32.Castagnoli)))
		for _, method := range methods {
			options := understand.DefaultOptions()
			options.Method = method
			if u, err := understand.New(data, options); err == nil {
				got := meaningOf(t, u, "มีสระว่ายน้ำใช่ไหม สองคืนพรุ่งนี้")
				require.True(t, got.Confidence >= 0 && got.Confidence <= 1)
			}
		}
	})
}

func BenchmarkUnderstand(b *testing.B) {
	for _, method := range methods {
		u := hotel(b, func(o *understand.Options) { o.Method = method })
		b.Run(string(method), func(b *testing.B) {
			for b.Loop() {
				_, _ = u.Understand("ขอจองห้องสามคืนตั้งแต่วันอังคารหน้า")
			}
		})
	}
}
