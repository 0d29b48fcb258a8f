package main

import (
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
)

const progressDelay = time.Second

// showProgress shows a bar on a terminal once a run has taken a while. For a single file it shows a spinner.
func (a *app) showProgress(files int) (step, finish func()) {
	var lock sync.Mutex
	var bar *progressbar.ProgressBar
	done, finished := 0, false
	timer := time.AfterFunc(progressDelay, func() {
		lock.Lock()
		defer lock.Unlock()
		if finished {
			return
		}
		options := []progressbar.Option{
			progressbar.OptionSetWriter(a.err), progressbar.OptionClearOnFinish(), progressbar.OptionSetWidth(30),
			progressbar.OptionThrottle(100 * time.Millisecond), progressbar.OptionSetDescription("Evaluating"),
		}
		if files == 1 {
			bar = progressbar.NewOptions(-1, options...)
		} else {
			bar = progressbar.NewOptions(files, append(options, progressbar.OptionShowCount())...)
		}
		_ = bar.Add(done) // a bar that cannot be drawn is no reason to stop
	})
	step = func() {
		lock.Lock()
		defer lock.Unlock()
		if done++; bar != nil {
			_ = bar.Add(1)
		}
	}
	finish = func() {
		timer.Stop()
		lock.Lock()
		defer lock.Unlock()
		if finished = true; bar != nil {
			_ = bar.Finish()
		}
	}
	return step, finish
}
