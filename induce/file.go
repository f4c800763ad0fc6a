package induce

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/thai"
)

// A pattern file is this line with a version, then a row for each pattern.
const (
	fileHeader  = "# siang patterns, version "
	fileVersion = 1
	fileColumns = "# index\tspelling\tphones\tshape\tcount"
)

var (
	onsetNames = [...]string{Cluster: "cluster", FalseCluster: "false-cluster", SilentLeader: "silent-leader"}
	codaNames  = [...]string{"shared", "loan-final", "mute-before", "mute-after", "karan"} // by bit
)

// Describe returns the shape of p in words, such as "CัtF shared".
func (p *Pattern) Describe() string {
	words := []string{vowelRules[p.Rule].String()}
	if p.Lead != 0 {
		words = append(words, "leader")
	}
	if p.Onset != Single {
		words = append(words, onsetNames[p.Onset])
	}
	for bit, name := range codaNames {
		if p.Coda&(1<<bit) != 0 {
			words = append(words, name)
		}
	}
	return strings.Join(words, " ")
}

func (p *Pattern) phones() string {
	return strings.TrimSuffix(thai.NECTEC.Format(p.AppendSounds(nil)), "*")
}

// Write writes inv as a pattern file. Equal inventories give equal files.
func (inv *Inventory) Write(w io.Writer) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%s%d\n%s\n", fileHeader, fileVersion, fileColumns)
	for i, e := range inv.Entries() {
		fmt.Fprintf(out, "%d\t%s\t%s\t%s\t%d\n", i, thai.Spell(e.Spelling), e.phones(), e.Describe(), e.Count)
	}
	return out.Flush()
}

// Read adds the counts of a pattern file, which errors will call name.
func (inv *Inventory) Read(r io.Reader, name string) error {
	lines := textio.NewScanner(r, name, textio.Auto)
	if !lines.Scan() || !isFileHeader(lines.Text()) {
		if lines.Err() != nil {
			return lines.Err()
		}
		return &textio.Error{Name: name, Err: errors.New("not a pattern file: make one with siang induce")}
	}
	return inv.readRows(lines)
}

func isFileHeader(line string) bool { return strings.HasPrefix(line, fileHeader) }

// readRows reads on from a header.
func (inv *Inventory) readRows(lines *textio.Scanner) error {
	for more := true; more; more = lines.Scan() {
		switch line := strings.TrimSpace(lines.Text()); {
		case isFileHeader(line):
			if version := line[len(fileHeader):]; version != strconv.Itoa(fileVersion) {
				return lines.Errorf("the pattern file has version %.20s, and this siang reads version %d", version, fileVersion)
			}
		case line != "" && line[0] != '#':
			if err := inv.readRow(line); err != nil {
				return lines.Errorf("%w", err)
			}
		}
	}
	return lines.Err()
}

func (inv *Inventory) readRow(row string) error {
	fields := strings.Split(row, "\t")
	if len(fields) != 5 {
		return fmt.Errorf("the row has %d fields, not index, spelling, phones, shape and count", len(fields))
	}
	spelling, phones, shape := thai.Letters(fields[1]), fields[2], fields[3]
	count, err := strconv.ParseUint(fields[4], 10, 64)
	if err != nil {
		return fmt.Errorf("the count %.20q is not a whole number", fields[4])
	}
	inv.matches = AppendMatches(inv.matches[:0], spelling)
	i := slices.IndexFunc(inv.matches, func(p Pattern) bool {
		return int(p.Letters) == len(spelling) && p.phones() == phones && p.Describe() == shape
	})
	if i < 0 {
		return fmt.Errorf("no rule reads %.40q as %.40q with the shape %.60q", fields[1], phones, shape)
	}
	inv.count(spell(spelling, &inv.matches[i]), count)
	return nil
}
