package corpus

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/siang-tts/siang/internal/audio"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/thai"
)

const utterancesFile, syllablesFile = "utterances.tsv", "syllables.tsv"

// A tableRow is a row of syllables.tsv.
type tableRow struct {
	Syllable
	startMs, endMs float64
}

func findInTables(folder string) (sources []Source, err error) {
	rows, faults := map[string][]tableRow{}, map[string]error{}
	columns := []string{"utterance", "syllable", "then", "rhyme_ms", "start_ms", "end_ms", "stress3"}
	err = readTable(filepath.Join(folder, syllablesFile), columns, func(lines *textio.Scanner, fields []string) {
		id := fields[0]
		row, err := parseRow(fields[1:])
		if rows[id] = append(rows[id], row); err != nil && faults[id] == nil {
			faults[id] = lines.Errorf("%w", err)
		}
	})
	if err != nil {
		return nil, err
	}
	err = readTable(filepath.Join(folder, utterancesFile), []string{"utterance", "text"}, func(lines *textio.Scanner, fields []string) {
		id := fields[0]
		if len(rows[id]) == 0 {
			faults[id] = lines.Errorf("%s has no rows in %s", id, syllablesFile)
		}
		sources = append(sources, Source{Name: fmt.Sprintf("%s:%d", lines.Name(), lines.Line()), ID: id, Text: fields[1],
			measure: func() ([]Syllable, string, error) {
				if faults[id] != nil {
					return nil, "", faults[id]
				}
				syllables, err := measureRows(rows[id], filepath.Join(folder, "wav", filepath.Base(id)+".wav"))
				return syllables, "", err
			}})
	})
	return sources, err
}

// readTable hands visit the named columns of each row. A short row's last are empty.
func readTable(path string, columns []string, visit func(*textio.Scanner, []string)) error {
	lines, err := textio.Open(path, textio.Auto)
	if err != nil {
		return err
	}
	defer lines.Close()
	var places []int
	for lines.Scan() {
		cells := strings.Split(lines.Text(), "\t")
		if places == nil {
			for _, name := range columns {
				if places = append(places, slices.Index(cells, name)); !slices.Contains(cells, name) {
					return lines.Errorf("the header has no column %s", name)
				}
			}
		} else if strings.TrimSpace(lines.Text()) != "" {
			fields := make([]string, len(places))
			for i, place := range places {
				if place < len(cells) {
					fields[i] = cells[place]
				}
			}
			visit(lines, fields)
		}
	}
	return lines.Err()
}

func parseRow(fields []string) (row tableRow, err error) {
	phones, then, times, stress := fields[0], fields[1], fields[2:5], fields[5]
	sounds, err := thai.ParseNECTEC(phones)
	if err != nil || len(sounds) != 1 {
		return row, fmt.Errorf("%q is not one syllable in NECTEC's notation", phones)
	}
	row.Sound, row.BeforePause = sounds[0], then != ""
	if stress == "0" {
		row.Stress = Weak
	} else if stress != "" {
		row.Stress = Stressed
	}
	for i, ms := range []*float64{&row.RhymeMs, &row.startMs, &row.endMs} {
		const mostMs = 1e8
		if *ms, err = strconv.ParseFloat(cmp.Or(times[i], "0"), 64); err != nil || !(*ms >= 0 && *ms < mostMs) {
			return row, fmt.Errorf("%q is not a time in milliseconds", times[i])
		}
	}
	return row, nil
}

func measureRows(rows []tableRow, wav string) ([]Syllable, error) {
	syllables, ends := make([]Syllable, len(rows)), make([]float64, len(rows))
	for i, row := range rows {
		if row.endMs > 0 {
			row.OnsetMs = max(0, row.endMs-row.startMs-row.RhymeMs)
			if row.BeforePause && i+1 < len(rows) {
				row.PauseMs = max(0, rows[i+1].startMs-row.endMs)
			}
		}
		syllables[i], ends[i] = row.Syllable, row.endMs/1000
	}
	syllables[len(rows)-1].BeforePause = true
	if _, err := os.Stat(wav); err != nil || ends[len(rows)-1] == 0 {
		return syllables, nil // most utterances have no sound
	}
	return syllables, measurePitch(syllables, ends, wav, func(sound audio.Sound) audio.Pitch {
		const floorHz, ceilingHz = 120, 420 // of this speaker
		return audio.TrackPitchBetween(sound, floorHz, ceilingHz)
	})
}
