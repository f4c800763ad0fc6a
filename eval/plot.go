package eval

import (
	"fmt"
	"html"
	"math"
	"strings"
)

// A Series is one experiment in a plot.
type Series struct {
	Name string
	Accuracy
}

// The plot's frame, in pixels.
const (
	plotLeft, plotRight = 64.0, 616.0
	plotTop, plotBottom = 20.0, 340.0
)

// Plot draws accuracy against the number of readings as SVG, like figure 3 of
// the 2006 paper. The last series is solid and any before it are dashed.
func Plot(series []Series) string {
	floor := 95.0
	for _, s := range series {
		floor = min(floor, 5*math.Floor(s.ExactV[0]/5))
	}
	x := func(rank int) float64 { return plotLeft + 16 + (plotRight-plotLeft-32)*float64(rank)/(Ranks-1) }
	y := func(accuracy float64) float64 { return plotBottom - (plotBottom-plotTop)*(accuracy-floor)/(100-floor) }

	var b strings.Builder
	text := func(x, y float64, anchor, content string) {
		fmt.Fprintf(&b, `<text x="%.1f" y="%.1f" text-anchor="%s">%s</text>`+"\n", x, y, anchor, html.EscapeString(content))
	}
	b.WriteString(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 392" font-family="sans-serif" font-size="13">` + "\n" +
		`<rect width="640" height="392" fill="white"/>` + "\n")
	for step := range 6 {
		accuracy := floor + (100-floor)*float64(step)/5
		fmt.Fprintf(&b, `<path d="M%g %.1fH%g" stroke="#ddd"/>`+"\n", plotLeft, y(accuracy), plotRight)
		text(plotLeft-8, y(accuracy)+4, "end", fmt.Sprintf("%g%%", accuracy))
	}
	for rank := range Ranks {
		text(x(rank), plotBottom+20, "middle", fmt.Sprint(rank+1))
	}
	text((plotLeft+plotRight)/2, plotBottom+42, "middle", "words with a right reading among the N best")

	legendY := plotBottom - 20*float64(len(series)*len(measures))
	for i, s := range series {
		for m, measure := range measures {
			colour := [...]string{"#0b62a4", "#c4510a"}[m]
			stroke := `fill="none" stroke-width="2" stroke="` + colour + `"`
			if i < len(series)-1 {
				stroke += ` stroke-dasharray="6 4"`
			}
			var points []string
			for rank, accuracy := range measure.of(&s.Accuracy) {
				points = append(points, fmt.Sprintf("%.1f,%.1f", x(rank), y(accuracy)))
				fmt.Fprintf(&b, `<circle cx="%.1f" cy="%.1f" r="3" fill="%s"/>`+"\n", x(rank), y(accuracy), colour)
			}
			fmt.Fprintf(&b, `<polyline points="%s" %s/>`+"\n", strings.Join(points, " "), stroke)
			fmt.Fprintf(&b, `<path d="M%g %gh32" %s/>`+"\n", plotRight-48, legendY, stroke)
			text(plotRight-56, legendY+4, "end", s.Name+", "+measure.name)
			legendY += 20
		}
	}
	return b.String() + "</svg>\n"
}
