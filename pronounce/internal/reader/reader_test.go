package reader

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai"
)

const storedModel = "testdata/model-v1.bin"

// The stored model was trained on the repository's testdata/lexicon.tsv. It is never
// rebuilt: it stands for the models that users have.
func TestVersion1ModelsReadAsTheyDid(t *testing.T) {
	data, err := os.ReadFile(storedModel)
	require.NoError(t, err)
	model, err := Open(data)
	require.NoError(t, err)
	for word, want := range map[string]string{"รัฐบาล": "รัด-ถะ-บาน", "ผลไม้": "ผน-ละ-ม้าย", "น้ำปลา": "น้าม-ปฺลา", "ตลาดปลา": "ตะ-หฺลาด-ปฺลา"} {
		require.Equal(t, want, thai.Respell.Format(New(model, Full).Read(thai.Letters(word)).Sounds()))
	}
	// It also looks words up in the embedded vocabulary, which may move its scores a little.
	require.InDelta(t, 0.04047, New(model, Full).Read(thai.Letters("ตากลม")).Probability, 0.01)
}

func TestReadingsAreDistinctOrderedAndStartWithTheBest(t *testing.T) {
	model := Embedded()
	for _, method := range []Method{Full, Bigram} {
		r := New(model, method)
		for _, word := range []string{"ตากลม", "พลศึกษา", "เพลา", "กกกกกกกกกกกก", "คอมพิวเตอร์"} {
			best, readings := r.Read(thai.Letters(word)), r.Readings(thai.Letters(word), 50)
			require.Greater(t, len(readings), 1)
			require.Equal(t, best.Sounds(), readings[0].Sounds())
			require.InDelta(t, best.Probability, readings[0].Probability, 1e-5)
			seen, total := map[string]bool{}, float32(0)
			for i, reading := range readings {
				require.GreaterOrEqual(t, reading.Cost, readings[max(i-1, 0)].Cost)
				seen[thai.NECTEC.Format(reading.Sounds())], total = true, total+reading.Probability
			}
			require.Len(t, seen, len(readings))
			require.LessOrEqual(t, total, float32(1.001))
		}
	}
}

func TestTheBigramMethodKeepsToTheRules(t *testing.T) {
	model := Embedded()
	require.Equal(t, "น้ำ", thai.Respell.Format(New(model, Bigram).Read(thai.Letters("น้ำ")).Sounds()))
	require.Equal(t, "น้าม", thai.Respell.Format(New(model, Full).Read(thai.Letters("น้ำ")).Sounds()))
}

// FuzzModel changes a model's bytes behind its checksum's back.
func FuzzModel(f *testing.F) {
	stored, err := os.ReadFile(storedModel)
	require.NoError(f, err)
	f.Add(uint32(60), []byte{0xFF, 0xFF, 0xFF, 0x7F}, uint16(0))
	f.Add(uint32(9000), []byte{0x80, 0x01, 0xFF}, uint16(97))
	f.Fuzz(func(t *testing.T, at uint32, patch []byte, every uint16) {
		data := append([]byte(nil), stored...)
		for i := int(at) % len(data); i < len(data); i += int(every) + len(patch) {
			if copy(data[i:], patch); every == 0 {
				break
			}
		}
		model, err := read(format.OpenEmbedded(data))
		if err != nil {
			return
		}
		r := New(model, model.Method)
		for _, word := range []string{"รัฐบาล", "การแสดง", "ตลาดน้ำ", "เพลา"} {
			for _, reading := range append(r.Readings(thai.Letters(word), 3), r.Read(thai.Letters(word))) {
				require.NotEmpty(t, thai.Respell.Format(reading.Sounds()))
				for _, s := range reading.Syllables {
					require.True(t, s.Start < s.End && int(s.End) <= len(word)/3)
				}
			}
		}
	})
}

func TestTheCacheKeepsAlignmentsApartFromEachOtherAndFromReadings(t *testing.T) {
	r, cache, word := New(Embedded(), Full), new(Cache), thai.Letters("ตากลม")
	readings := r.Readings(word, 2)
	for range 2 {
		require.Equal(t, readings[0].Sounds(), cache.Read(r, word).Sounds())
		for _, reading := range readings {
			want, _ := r.Align(word, reading.Sounds())
			got, ok := cache.Align(r, word, reading.Sounds())
			require.True(t, ok)
			require.Equal(t, want, got)
		}
		_, ok := cache.Align(r, word, r.Read(thai.Letters("มหาวิทยาลัยเชียงใหม่")).Sounds())
		require.False(t, ok)
	}
}
