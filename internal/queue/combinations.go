package queue

// Combinations lists the ways to take one option from each of several lists,
// cheapest first.
type Combinations struct {
	costs   [][]int32
	waiting Queue[*step]
}

// A step moves one list on to its next option. Lists are moved in order, so
// each combination is one chain of steps.
type step struct {
	before       *step
	list, option int
}

// NewCombinations combines lists of options, given their costs in rising order.
// A combination's cost is counted from that of the cheapest.
func NewCombinations(costs [][]int32) *Combinations {
	c := &Combinations{costs: costs}
	c.waiting.Push(0, &step{})
	return c
}

// Next returns the option taken from each list, or false when none is left.
func (c *Combinations) Next() (options []int, cost int64, ok bool) {
	if c.waiting.Len() == 0 {
		return nil, 0, false
	}
	cost, last := c.waiting.Pop()
	options = make([]int, len(c.costs))
	for s := last; s.before != nil; s = s.before {
		options[s.list] = max(options[s.list], s.option)
	}
	for list := last.list; list < len(c.costs); list++ {
		if costs, next := c.costs[list], options[list]+1; next < len(costs) {
			c.waiting.Push(cost+int64(costs[next]-costs[next-1]), &step{last, list, next})
		}
	}
	return options, cost, true
}
