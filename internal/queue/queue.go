// Package queue is a priority queue with integer costs, for n-best searches.
package queue

import "container/heap"

// A Queue gives back its cheapest item first; of equally cheap ones, the one
// pushed first. The zero value is empty.
type Queue[T any] struct {
	items  items[T]
	pushed int
}

type item[T any] struct {
	cost  int64
	order int
	value T
}

// Len returns the number of items waiting.
func (q *Queue[T]) Len() int { return len(q.items) }

// Push adds an item.
func (q *Queue[T]) Push(cost int64, value T) {
	q.pushed++
	q.items = append(q.items, item[T]{cost, q.pushed, value})
	heap.Fix(&q.items, len(q.items)-1)
}

// LeastCost returns the cost of the cheapest item.
func (q *Queue[T]) LeastCost() int64 { return q.items[0].cost }

// Pop removes the cheapest item.
func (q *Queue[T]) Pop() (cost int64, value T) {
	top := q.items[0]
	heap.Pop(&q.items)
	return top.cost, top.value
}

// items is a heap.Interface whose Push and Pop box nothing.
type items[T any] []item[T]

func (h items[T]) Len() int      { return len(h) }
func (h items[T]) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h items[T]) Less(i, j int) bool {
	return h[i].cost < h[j].cost || h[i].cost == h[j].cost && h[i].order < h[j].order
}
func (h *items[T]) Push(x any) { *h = append(*h, x.(item[T])) }
func (h *items[T]) Pop() any {
	*h = (*h)[:len(*h)-1]
	return nil
}
