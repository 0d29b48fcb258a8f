package output

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"hydroeval/internal/problem"
)

// maxLinks ends a loop of symbolic links. Linux has the same limit.
const maxLinks = 40

// CheckTarget finds out, before any work is done, whether a file can be put at a path.
func CheckTarget(path string) error {
	info, err := os.Stat(path)
	if err == nil && info.IsDir() {
		return problem.New(problem.OutputIsFolder, "is a folder").
			In(path).
			Fix("name a file in it")
	}
	_, err = os.Stat(filepath.Dir(followLinks(path)))
	if errors.Is(err, fs.ErrNotExist) {
		return problem.New(problem.MissingOutputFolder, "cannot be written, because its folder does not exist").
			In(path).
			Fix("create it first")
	}
	return nil
}

// IsDevice reports whether a path is a device or a pipe, which must be written in place.
func IsDevice(path string) bool {
	if isDescriptor(followLinks(path)) {
		return true // even if the shell has pointed it at a regular file
	}
	info, err := os.Stat(path)
	if err != nil {
		return false
	}
	return !info.Mode().IsRegular() && !info.IsDir()
}

// isDescriptor reports whether a path stands for a file that the process has open.
func isDescriptor(path string) bool {
	if path == "/dev/stdout" || path == "/dev/stderr" {
		return true
	}
	return strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/self/fd/")
}

// standardStream returns standard output or standard error if the path stands for it, and otherwise nil.
// Opening such a path again would give it an offset of its own, and later writes to the stream would overwrite it.
func standardStream(path string) *os.File {
	if !isDescriptor(followLinks(path)) {
		return nil
	}
	named, err := os.Stat(path)
	if err != nil {
		return nil
	}
	for _, stream := range []*os.File{os.Stdout, os.Stderr} {
		open, err := stream.Stat()
		if err == nil && os.SameFile(named, open) {
			return stream
		}
	}
	return nil
}

// followLinks returns the file that a path leads to, because a rename would replace the link itself.
// Unlike filepath.EvalSymlinks, it does not need that file to exist.
func followLinks(path string) string {
	for range maxLinks {
		next, err := os.Readlink(path)
		if err != nil || isDescriptor(path) {
			break
		}
		folder, err := filepath.EvalSymlinks(filepath.Dir(path))
		if err == nil && !filepath.IsAbs(next) {
			next = filepath.Join(folder, next)
		}
		path = next
	}
	return path
}
