package synth

import "github.com/siang-tts/siang/utterance"

// Azure takes 64 KB of SSML in a request, and makes at most ten minutes of sound.
const azureBytes, azureMs = 64_000, 10 * 60_000

// AzureDocuments writes a text as documents that Azure's speech service takes,
// each in one request. An empty line parts them. The Header of its SSML opens
// the first, and the Footer closes the last.
type AzureDocuments struct {
	SSML      SSML
	bytes, ms int // of the paragraphs in the open document
}

// Append appends u as a paragraph and a line end. If it does not fit in the open
// document it starts the next, and if it fits in none it is cut at its strongest breaks.
func (d *AzureDocuments) Append(dst []byte, u *utterance.Utterance) []byte {
	p := paragraph{SSML: d.SSML}
	p.add(u)
	p.xml = append(p.xml, '\n')

	turn := d.SSML.Footer() + "\n" + d.SSML.Header()
	room := azureBytes - len(turn+openParagraph+closeParagraph+"\n")
	var done gap
	fits := func(g gap) bool { return d.bytes+g.from-done.to <= room && d.ms+g.length-done.length <= azureMs }
	end := gap{from: len(p.xml), length: p.slowMs}
	if !fits(end) && d.bytes > 0 {
		dst, d.bytes, d.ms = append(dst, turn...), 0, 0
	}
	for gaps := p.gaps; !fits(end) && len(gaps) > 0; {
		cut := strongestGap(gaps, fits)
		dst = append(dst, p.xml[done.to:gaps[cut].from]...)
		dst = append(dst, closeParagraph+"\n"+turn+openParagraph...)
		done, gaps = gaps[cut], gaps[cut+1:]
	}
	d.bytes, d.ms = d.bytes+end.from-done.to, d.ms+end.length-done.length
	return append(dst, p.xml[done.to:]...)
}
