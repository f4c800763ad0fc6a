// Package explain draws how lines were read, as one HTML page that needs no
// other file and runs no script.
package explain

import (
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"strconv"
	"sync"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// A Line is one line of text to draw.
type Line struct {
	Phones *siang.Explanation
	// Prosody is the explanation's own utterance, or one made from a given tree.
	Prosody *utterance.Utterance
}

//go:embed page.html
var pageSource string

var page = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("page").Funcs(template.FuncMap{
		"px":      func(x float64) string { return strconv.FormatFloat(x, 'f', 1, 64) },
		"ipa":     thai.IPA.Format,
		"respell": thai.Respell.Format,
		"percent": percent,
	}).Parse(pageSource))
})

func percent(p float64) string {
	switch {
	case p < 0.0005:
		return "<0.1%"
	case p < 0.1 || p > 0.99 && p < 0.9995:
		return fmt.Sprintf("%.1f%%", 100*p)
	}
	return fmt.Sprintf("%.0f%%", 100*p)
}

// Write writes the page. Empty lines are left out.
func Write(w io.Writer, lines []Line) error {
	type section struct {
		Text   string
		Staves []staff
		Cards  []card
	}
	var sections []section
	for _, line := range lines {
		if u := line.Prosody; len(u.Words) > 0 {
			sections = append(sections, section{printable(u.Text), layOutStaves(u), layOutCards(line.Phones)})
		}
	}
	return page().Execute(w, sections)
}

// printable puts U+FFFD for each invalid byte.
func printable(text string) string { return string([]rune(text)) }
