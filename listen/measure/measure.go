// Package measure scores package listen. Grammar and Pairs are simulations:
// they show that the parts work together, not how they would do on a person.
package measure

import (
	"errors"
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/listen/train"
)

// report returns a title, and then rows with their cells lined up.
func report(title string, rows ...string) string {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "%s\n\n%s\n", title, strings.Join(rows, "\n"))
	table.Flush()
	return text.String()
}

func percent(part, whole int) float64 { return 100 * (float64(part) / float64(max(1, whole))) }

// Breaks reports how near a labeller comes to the breaks of the examples.
func Breaks(labeller *label.Labeller, examples []train.Example) (string, error) {
	var boundaries, exact, near int
	for _, e := range examples {
		for i, w := range labeller.Label(e.Words)[1:] {
			boundaries++
			switch int(w.Break) - int(e.Breaks[i+1]) {
			case 0:
				exact++
			case -1, 1:
				near++
			}
		}
	}
	if boundaries == 0 {
		return "", errors.New("there is no boundary between two words to measure")
	}
	return report(fmt.Sprintf("%d TextGrids, %d boundaries.", len(examples), boundaries),
		fmt.Sprintf("exact\t%.1f%%\nwithin one\t%.1f%%", percent(exact, boundaries), percent(exact+near, boundaries))), nil
}
