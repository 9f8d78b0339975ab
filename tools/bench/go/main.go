// Usage: main JOB COUNT. Prints the nanoseconds that one run of the job takes in Go's context.
package main

import (
	"context"
	"fmt"
	"os"
	"strconv"
	"time"
)

var escaped context.Context

// Watching is taking the Done channel: the cheapest form, with no goroutine woken for it.
var jobs = map[string]func(context.Context){
	"derive": func(parent context.Context) {
		child, cancel := context.WithCancel(parent)
		escaped = child
		cancel()
	},
	"timeout": func(parent context.Context) {
		child, cancel := context.WithTimeout(parent, time.Minute)
		escaped = child
		child.Done()
		cancel()
	},
	"fanOut": func(parent context.Context) {
		group, cancel := context.WithCancel(parent)
		var channels [1000]<-chan struct{}
		for i := range channels {
			escaped, _ = context.WithCancel(group)
			channels[i] = escaped.Done()
		}
		cancel()
		for _, done := range channels {
			<-done
		}
	},
}

func main() {
	job := jobs[os.Args[1]]
	count, _ := strconv.Atoi(os.Args[2])
	parent, cancel := context.WithCancel(context.Background())
	defer cancel()
	parent.Done()
	var start time.Time
	for pass := 0; pass < 2; pass++ { // The first pass warms up.
		start = time.Now()
		for i := 0; i < count; i++ {
			job(parent)
		}
	}
	spent := time.Since(start)
	if escaped.Err() == nil {
		panic("the last child was not cancelled")
	}
	fmt.Println(float64(spent.Nanoseconds()) / float64(count))
}
