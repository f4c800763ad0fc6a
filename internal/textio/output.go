package textio

import (
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
)

// WriteFile makes what write writes the content of the file at path,
// compressed if the name ends in .gz. The writer is not buffered.
//
// A regular file is replaced only once write has succeeded, so an error or a
// cancelled ctx leaves it whole, and write may read it. Devices and pipes are
// written directly.
func WriteFile(ctx context.Context, path string, write func(io.Writer) error) error {
	target, old, err := resolve(path)
	switch {
	case err != nil:
		return fileError(path, err)
	case old != nil && old.IsDir():
		return &Error{Name: path, Err: errors.New("this is a directory, not a file")}
	case target == "":
		return writeThrough(path, write)
	}
	file, err := createBeside(target, old)
	if err != nil {
		return fileError(path, err)
	}
	discard := func() {
		file.Close()
		os.Remove(file.Name())
	}
	// On an interrupt the program may end while write still waits for input.
	defer context.AfterFunc(ctx, discard)()
	if err = writeTo(file, path, write); err == nil {
		if err = commit(ctx, file, target); err == nil {
			return nil
		}
		err = fileError(path, err)
	}
	discard()
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return err
}

// resolve follows symbolic links to the name that must be replaced, and to
// the file that has it now, if any. There is no name for what is not a regular
// file, nor for an open descriptor such as /dev/stdout, wherever it leads.
func resolve(path string) (target string, old fs.FileInfo, err error) {
	old, err = os.Stat(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return "", nil, err
	}
	if old != nil && !old.Mode().IsRegular() {
		return "", old, nil
	}
	for {
		dir, name := filepath.Split(path)
		if dir, err = filepath.EvalSymlinks(dir + "."); err != nil {
			return "", nil, errors.New("its directory does not exist")
		}
		if dir == "/dev/fd" || strings.HasPrefix(dir, "/proc/") {
			return "", old, nil
		}
		link, err := os.Readlink(path)
		if err != nil {
			return filepath.Join(dir, name), old, nil
		}
		if path = link; !filepath.IsAbs(link) {
			path = dir + string(filepath.Separator) + link
		}
	}
}

// createBeside creates a hidden file that can be renamed to target. It gets
// the permissions of the old file, or else those of any new one.
func createBeside(target string, old fs.FileInfo) (*os.File, error) {
	mode := fs.FileMode(0o666)
	if old != nil {
		// Renaming would replace even a file that its owner has protected.
		probe, err := os.OpenFile(target, os.O_WRONLY, 0)
		if err != nil {
			return nil, err
		}
		probe.Close()
		mode = old.Mode().Perm()
	}
	name := filepath.Join(filepath.Dir(target), fmt.Sprintf(".siang-%016x.tmp", rand.Uint64()))
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err == nil && old != nil {
		_ = file.Chmod(mode) // undoes the umask, where the file system has modes
	}
	return file, err
}

func commit(ctx context.Context, file *os.File, target string) error {
	if err := file.Sync(); err != nil {
		return err
	}
	if err := file.Close(); err != nil {
		return err
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return os.Rename(file.Name(), target)
}

// writeThrough appends, which respects a shell's >> behind /dev/stdout.
func writeThrough(path string, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return fileError(path, err)
	}
	err = writeTo(file, path, write)
	if closing := file.Close(); err == nil && closing != nil {
		return fileError(path, closing)
	}
	return err
}

func writeTo(file *os.File, path string, write func(io.Writer) error) error {
	w := NamedWriter(file, path)
	if filepath.Ext(path) != ".gz" {
		return write(w)
	}
	zipped := gzip.NewWriter(w)
	if err := write(zipped); err != nil {
		return err
	}
	return zipped.Close()
}

// ErrClosedPipe is the cause of a failed write to a pipe whose reader has gone.
var ErrClosedPipe = errors.New("the reader closed the pipe")

// NamedWriter returns a writer to w whose errors are *Errors with that name.
func NamedWriter(w io.Writer, name string) io.Writer { return namedWriter{w, name} }

type namedWriter struct {
	w    io.Writer
	name string
}

func (w namedWriter) Write(p []byte) (int, error) {
	n, err := w.w.Write(p)
	if err == nil {
		return n, nil
	}
	if isClosedPipe(err) {
		err = ErrClosedPipe
	}
	return n, fileError(w.name, err)
}
