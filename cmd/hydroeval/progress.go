package main

import (
	"io"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
)

// progressDelay keeps the bar from flashing up in a run that is quick anyway.
const progressDelay = time.Second

// progress counts the files that are done. On a terminal it shows a bar once the run has taken a while.
type progress struct {
	timer *time.Timer // nil if no bar is to be shown

	lock       sync.Mutex
	bar        *progressbar.ProgressBar // nil until it is shown
	done       int
	isFinished bool
}

func (a *app) startProgress(files int, quiet bool) *progress {
	p := &progress{}
	if !quiet && isTerminal(a.err) {
		p.timer = time.AfterFunc(progressDelay, func() { p.show(a.err, files) })
	}
	return p
}

func (p *progress) show(terminal io.Writer, files int) {
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.isFinished {
		return
	}
	options := []progressbar.Option{
		progressbar.OptionSetWriter(terminal),
		progressbar.OptionClearOnFinish(),
		progressbar.OptionSetWidth(30),
		progressbar.OptionThrottle(100 * time.Millisecond),
		progressbar.OptionSetDescription("Evaluating"),
	}
	if files == 1 {
		const spinner = -1 // in place of a total
		p.bar = progressbar.NewOptions(spinner, options...)
	} else {
		p.bar = progressbar.NewOptions(files, append(options, progressbar.OptionShowCount())...)
	}
	_ = p.bar.Add(p.done) // a bar that cannot be drawn is no reason to stop
}

// advance counts one more file. Any goroutine may call it.
func (p *progress) advance() {
	p.lock.Lock()
	defer p.lock.Unlock()
	p.done++
	if p.bar != nil {
		_ = p.bar.Add(1)
	}
}

// finish removes the bar.
func (p *progress) finish() {
	if p.timer != nil {
		p.timer.Stop()
	}
	p.lock.Lock()
	defer p.lock.Unlock()
	p.isFinished = true
	if p.bar != nil {
		_ = p.bar.Finish()
	}
}
