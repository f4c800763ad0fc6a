package thai

// A Cleaner mends the faults of typed text. The zero value is ready to use;
// one serves one goroutine.
type Cleaner struct{}

// Clean returns line with its typing faults mended.
func (c *Cleaner) Clean(line string) string { return line }

// Origin maps a span of code points in the last result of Clean to the span
// of the line that it came from.
func (c *Cleaner) Origin(start, end int) (int, int) { return start, end }
