package testrun

import (
	"iter"
	"runtime"
	"sync"
)

// Each calls work for each item, on several goroutines, and yields the results
// in the items' order. With no number of workers it uses every core.
func Each[In, Out any](items []In, workers int, work func(In) Out) iter.Seq[Out] {
	if workers <= 0 {
		workers = runtime.GOMAXPROCS(0)
	}
	return func(yield func(Out) bool) {
		queue, results := make(chan int, len(items)), make([]chan Out, len(items))
		for i := range items {
			queue <- i
			results[i] = make(chan Out, 1)
		}
		close(queue)
		var group sync.WaitGroup
		for range min(workers, len(items)) {
			group.Go(func() {
				for i := range queue {
					results[i] <- work(items[i])
				}
			})
		}
		for _, result := range results {
			if !yield(<-result) {
				break
			}
		}
		for range queue { // what has not begun is dropped
		}
		group.Wait()
	}
}
