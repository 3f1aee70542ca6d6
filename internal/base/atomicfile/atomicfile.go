// Package atomicfile writes a file whole or not at all.
package atomicfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"time"
)

// Write replaces the file at path with what write produces. Readers see the old
// content or the new, never a part. The file keeps its permissions, and a
// symbolic link keeps pointing at it. A device or pipe is written to directly.
func Write(path string, write func(io.Writer) error) error {
	file, err := open(path)
	if err != nil {
		return failure(path, err)
	}
	defer file.discard()
	buffer := bufio.NewWriterSize(file, 64<<10)
	if err := write(buffer); err != nil {
		return failure(path, err)
	}
	if err := buffer.Flush(); err != nil {
		return failure(path, err)
	}
	return failure(path, file.commit())
}

// SameFile reports whether two paths lead to one existing file. It sees through
// links, and through case where the system ignores it.
func SameFile(a, b string) bool {
	one, errOne := os.Stat(a)
	other, errOther := os.Stat(b)
	return errOne == nil && errOther == nil && os.SameFile(one, other)
}

// CheckWritable reports why Write would fail to create the file, or would
// overwrite one of the inputs. It changes nothing.
func CheckWritable(path string, inputs ...string) error {
	if slices.ContainsFunc(inputs, func(input string) bool { return SameFile(path, input) }) {
		return failure(path, errors.New("it is an input; choose another name"))
	}
	if info, err := os.Stat(path); err == nil && isStream(info) {
		return nil // opening a pipe would wait for its reader
	}
	file, err := open(path)
	if err != nil {
		return failure(path, err)
	}
	file.discard()
	return nil
}

// draft is a temporary file beside its target, or a stream when target is empty.
type draft struct {
	*os.File
	target string
}

func open(path string) (*draft, error) {
	if path == "" {
		return nil, errors.New("the file has no name")
	}
	old, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return create(followLinks(path))
	} else if err != nil {
		return nil, err
	}
	if old.IsDir() {
		return nil, errors.New("it is a folder")
	}
	// A rename would replace a file that is read-only, or fail late on one that
	// another program has locked.
	var probe *os.File
	err = patiently(func() (err error) {
		probe, err = os.OpenFile(path, os.O_WRONLY, 0)
		return err
	})
	if err != nil || isStream(old) {
		return &draft{File: probe}, err
	}
	probe.Close()
	file, err := create(followLinks(path))
	if err == nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	return file, err
}

func create(target string) (*draft, error) {
	dir, _ := filepath.Split(target)
	// Unlike os.CreateTemp, this leaves a new file's permissions to the umask.
	file, err := os.OpenFile(dir+".jadual-"+rand.Text()[:10]+".tmp", os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("there is no folder %s", filepath.Clean(dir))
	}
	return &draft{file, target}, err
}

// followLinks finds the file that path leads to, which need not exist yet.
func followLinks(path string) string {
	const mostLinks = 40
	for range mostLinks {
		next, err := os.Readlink(path)
		if err != nil {
			break
		}
		if dir, _ := filepath.Split(path); !filepath.IsAbs(next) {
			next = dir + next
		}
		path = next
	}
	return path
}

func (d *draft) commit() error {
	if d.target == "" {
		return d.Close()
	}
	if err := errors.Join(d.Sync(), d.Close()); err != nil {
		return err
	}
	return patiently(func() error { return os.Rename(d.Name(), d.target) })
}

// patiently outwaits a brief reader, such as a virus scanner: Windows replaces no file that is open.
func patiently(try func() error) error {
	const (
		accessDenied, sharingViolation = syscall.Errno(5), syscall.Errno(32)
		longestPause                   = 512 * time.Millisecond // a second in all
	)
	for pause := time.Millisecond; ; pause *= 2 {
		err := try()
		inUse := runtime.GOOS == "windows" && (errors.Is(err, accessDenied) || errors.Is(err, sharingViolation))
		if !inUse || pause > longestPause {
			return err
		}
		time.Sleep(pause)
	}
}

// discard does nothing after a commit.
func (d *draft) discard() {
	d.Close()
	if d.target != "" {
		_ = os.Remove(d.Name())
	}
}

func isStream(info fs.FileInfo) bool { return !info.IsDir() && !info.Mode().IsRegular() }

// failure names the target, and never the temporary file.
func failure(path string, err error) error {
	if err == nil {
		return nil
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	} else if cause, ok := errors.AsType[*os.LinkError](err); ok {
		err = cause.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
