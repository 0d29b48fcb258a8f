package output

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"sync"
)

// Output is the content of one file.
type Output struct {
	Path  string
	Write func(io.Writer) error
}

// Bytes returns the Write of content that is at hand.
func Bytes(data []byte) func(io.Writer) error {
	return func(out io.Writer) error {
		_, err := out.Write(data)
		return err
	}
}

// Files writes files whole or not at all, so that make never takes a broken target for a finished one.
type Files struct {
	busy sync.Mutex // held while a temporary file exists
	stop sync.Mutex // held for good once the program is interrupted
}

// Interrupt waits until no temporary file is left, and keeps any further file from appearing.
func (f *Files) Interrupt() {
	f.stop.Lock()
	f.busy.Lock()
}

// Write writes all outputs to temporary files, and then gives each its name. Devices and pipes are written directly.
func (f *Files) Write(outputs ...Output) error {
	var regular []Output
	for _, output := range outputs {
		if !IsDevice(output.Path) {
			regular = append(regular, output)
		} else if err := writeDevice(output); err != nil {
			return cannotWrite(output.Path, err)
		}
	}
	f.busy.Lock()
	defer f.busy.Unlock()
	temporary := make([]string, len(regular))
	for i, output := range regular {
		var err error
		temporary[i], err = writeBeside(target(output.Path), output.Write)
		defer func() { _ = os.Remove(temporary[i]) }() // gone already if it was renamed
		if err != nil {
			return cannotWrite(output.Path, err)
		}
	}
	if !f.stop.TryLock() {
		return errors.New("interrupted")
	}
	defer f.stop.Unlock()
	for i, output := range regular {
		if err := os.Rename(temporary[i], target(output.Path)); err != nil {
			return cannotWrite(output.Path, err)
		}
	}
	return nil
}

// IsDevice reports whether a path must be written in place.
func IsDevice(path string) bool {
	if isDescriptor(target(path)) {
		return true // even if the shell has pointed it at a file
	}
	info, err := os.Stat(path)
	return err == nil && !info.Mode().IsRegular() && !info.IsDir()
}

func isDescriptor(path string) bool {
	return path == "/dev/stdout" || path == "/dev/stderr" || strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/self/fd/")
}

// CheckTarget finds out, before any work is done, whether a file has a folder to go to.
func CheckTarget(path string) error {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return fmt.Errorf("%s: is a folder; name a file in it", path)
	}
	if _, err := os.Stat(filepath.Dir(target(path))); errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s: cannot be written, as its folder does not exist; create it first", path)
	}
	return nil
}

// target follows symbolic links, which renaming would replace, to a file that need not exist.
func target(path string) string {
	const mostLinks = 40
	for range mostLinks {
		next, err := os.Readlink(path)
		if err != nil || isDescriptor(path) {
			break
		}
		if folder, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil && !filepath.IsAbs(next) {
			next = filepath.Join(folder, next)
		}
		path = next
	}
	return path
}

func writeDevice(output Output) error {
	// A stream that is opened anew has an offset of its own, so what follows on the old one would overwrite it.
	named, _ := os.Stat(output.Path)
	for _, stream := range []*os.File{os.Stdout, os.Stderr} {
		if open, err := stream.Stat(); err == nil && isDescriptor(target(output.Path)) && os.SameFile(named, open) {
			return output.Write(stream)
		}
	}
	file, err := os.OpenFile(output.Path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	return errors.Join(output.Write(file), file.Close())
}

func writeBeside(path string, write func(io.Writer) error) (string, error) {
	name := filepath.Join(filepath.Dir(path), fmt.Sprintf(".hydroeval-%x.tmp", rand.Uint64()))
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return "", err
	}
	if old, err := os.Stat(path); err == nil {
		_ = file.Chmod(old.Mode().Perm()) // not every file system has modes
	}
	if err = write(file); err == nil {
		err = file.Sync()
	}
	return name, errors.Join(err, file.Close())
}

func cannotWrite(path string, err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("%s: cannot be written: %w", path, err)
}
