package prosody

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// A panel is a square with a log scale on both sides. Sizes are in pixels.
const panelSize, panelLeft, panelTop, panelPitch = 340.0, 60.0, 36.0, 420.0

// mostDots keeps the plot of a large corpus small.
const mostDots = 4000

// Plot draws predicted against real rhymes and pitch, as SVG.
func (s *Speech) Plot() string {
	var b strings.Builder
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %g 424" font-family="sans-serif" font-size="13">`+"\n"+
		`<rect width="100%%" height="100%%" fill="white"/>`+"\n", 2*panelPitch)
	rhymes := s.rhymeSeries(func(*pair) bool { return true }, shapeOf)
	drawPanel(&b, panelLeft, "rhyme, ms", correlation(rhymes.predicted, rhymes.real), logs(rhymes.real), logs(rhymes.predicted))
	pitch := s.pitchSeries()
	drawPanel(&b, panelLeft+panelPitch, "pitch, Hz", correlation(pitch.predicted, pitch.real), pitch.real, pitch.predicted)
	return b.String() + "</svg>\n"
}

func logs(values []float64) (logs []float64) {
	for _, x := range values {
		logs = append(logs, math.Log(x))
	}
	return logs
}

var ticks = []float64{10, 20, 50, 70, 100, 150, 200, 300, 500, 1000}

// drawPanel takes the logarithms of its values.
func drawPanel(b *strings.Builder, left float64, title string, r float64, real, predicted []float64) {
	const bottom, margin = panelTop + panelSize, 0.05
	text := func(x, y float64, anchor, content string) {
		fmt.Fprintf(b, `<text x="%.1f" y="%.1f" text-anchor="%s">%s</text>`+"\n", x, y, anchor, content)
	}
	if len(real) == 0 {
		text(left+panelSize/2, panelTop+panelSize/2, "middle", title+": not measured")
		return
	}
	both := slices.Concat(real, predicted)
	least, most := slices.Min(both)-margin, slices.Max(both)+margin
	place := func(value float64) float64 { return panelSize * (value - least) / (most - least) }
	for _, tick := range ticks {
		if at := place(math.Log(tick)); at >= 0 && at <= panelSize {
			fmt.Fprintf(b, `<path d="M%.1f %gv%gM%g %.1fh%g" stroke="#e4e4e4"/>`+"\n", left+at, panelTop, panelSize, left, bottom-at, panelSize)
			text(left+at, bottom+16, "middle", fmt.Sprint(tick))
			text(left-6, bottom-at+4, "end", fmt.Sprint(tick))
		}
	}
	b.WriteString(`<g fill="#0b62a4" fill-opacity="0.25">` + "\n")
	for i := 0; i < len(real); i += 1 + len(real)/mostDots {
		fmt.Fprintf(b, `<circle cx="%.1f" cy="%.1f" r="1.8"/>`+"\n", left+place(real[i]), bottom-place(predicted[i]))
	}
	fmt.Fprintf(b, "</g>\n"+`<path d="M%g %gl%[3]g -%[3]g" stroke="#c4510a"/>`+"\n", left, bottom, panelSize)
	fmt.Fprintf(b, `<text transform="translate(%g %g) rotate(-90)" text-anchor="middle">predicted</text>`+"\n", left-40, panelTop+panelSize/2)
	text(left+panelSize/2, panelTop-14, "middle", title+": r = "+figure(r))
	text(left+panelSize/2, bottom+36, "middle", "real")
}
