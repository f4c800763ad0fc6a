// Package textgrid reads and writes Praat's TextGrid files.
package textgrid

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// A Grid is a set of tiers over one stretch of time. Times are in seconds.
type Grid struct {
	Start, End float64
	Tiers      []Tier
}

// A Tier holds labels in order of time.
type Tier struct {
	Name      string
	IsPoints  bool // each of its intervals starts where it ends
	Intervals []Interval
}

// An Interval is a labelled stretch of time.
type Interval struct {
	Start, End float64
	Text       string
}

// Put adds a tier, in place of one of the same name if there is one.
func (g *Grid) Put(tier Tier) {
	if i := slices.IndexFunc(g.Tiers, func(t Tier) bool { return t.Name == tier.Name }); i >= 0 {
		g.Tiers[i] = tier
	} else {
		g.Tiers = append(g.Tiers, tier)
	}
}

// Write writes g in the long form, as UTF-8. Praat wants intervals to cover
// their tier, so gaps become intervals with no text.
func (g *Grid) Write(w io.Writer) error {
	out := bufio.NewWriter(w)
	start, end := number(g.Start), number(g.End)
	fmt.Fprintf(out, "File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n\n"+
		"xmin = %s\nxmax = %s\ntiers? <exists>\nsize = %d\nitem []:\n", start, end, len(g.Tiers))
	for i, tier := range g.Tiers {
		class, unit, intervals := "TextTier", "points", tier.Intervals
		if !tier.IsPoints {
			class, unit, intervals = "IntervalTier", "intervals", g.fillGaps(intervals)
		}
		fmt.Fprintf(out, "    item [%d]:\n        class = %q\n        name = %s\n"+
			"        xmin = %s\n        xmax = %s\n        %s: size = %d\n", i+1, class, quote(tier.Name), start, end, unit, len(intervals))
		for j, v := range intervals {
			const indent = "\n            "
			fmt.Fprintf(out, "        %s [%d]:", unit, j+1)
			if tier.IsPoints {
				fmt.Fprint(out, indent, "number = ", number(v.Start), indent, "mark = ", quote(v.Text), "\n")
			} else {
				fmt.Fprint(out, indent, "xmin = ", number(v.Start), indent, "xmax = ", number(v.End), indent, "text = ", quote(v.Text), "\n")
			}
		}
	}
	return out.Flush()
}

func (g *Grid) fillGaps(intervals []Interval) []Interval {
	filled, at := make([]Interval, 0, len(intervals)), g.Start
	for _, v := range intervals {
		if v.Start > at {
			filled = append(filled, Interval{Start: at, End: v.Start})
		}
		filled, at = append(filled, v), v.End
	}
	if at < g.End {
		filled = append(filled, Interval{Start: at, End: g.End})
	}
	return filled
}

func number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func quote(s string) string { return `"` + strings.ReplaceAll(s, `"`, `""`) + `"` }
