// Package modelfile is the container that every model is stored in: a name, a
// format version, named arrays and a checksum. Arrays are little-endian and
// aligned, so a model is used where it lies.
//
//	"SIANGMDL"  version u32  checksum u32  size u64  name
//	then for each section:  name  size u64  bytes, padded to 8
//
// A name is a u64 length and its bytes, padded to 8. The checksum is CRC-32C
// of all that follows it.
package modelfile

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"unsafe"
)

const (
	magic      = "SIANGMDL"
	versionAt  = 8
	checksumAt = 12
	sizeAt     = 16
	headerSize = 24
	alignment  = 8
)

// A Format names a kind of model and the newest version that this build reads.
type Format struct {
	Name    string
	Version uint32
}

// A Number is what a section may be an array of.
type Number interface {
	~int8 | ~uint8 | ~int16 | ~uint16 | ~int32 | ~uint32 | ~int64 | ~uint64 | ~float32 | ~float64
}

// A Writer collects the sections of a model.
type Writer struct{ data []byte }

// NewWriter starts a model in format f.
func (f Format) NewWriter() *Writer {
	w := &Writer{data: make([]byte, headerSize)}
	copy(w.data, magic)
	binary.LittleEndian.PutUint32(w.data[versionAt:], f.Version)
	w.putField([]byte(f.Name))
	return w
}

// Put adds a section.
func Put[T Number](w *Writer, name string, values []T) {
	encoded, err := binary.Append(nil, binary.LittleEndian, values)
	if err != nil {
		panic(err) // every Number has a fixed size
	}
	w.putField([]byte(name))
	w.putField(encoded)
}

func (w *Writer) putField(field []byte) {
	w.data = binary.LittleEndian.AppendUint64(w.data, uint64(len(field)))
	w.data = append(w.data, field...)
	w.data = append(w.data, make([]byte, -len(field)&(alignment-1))...)
}

// Bytes returns the finished file.
func (w *Writer) Bytes() []byte {
	binary.LittleEndian.PutUint64(w.data[sizeAt:], uint64(len(w.data)))
	binary.LittleEndian.PutUint32(w.data[checksumAt:], checksum(w.data))
	return w.data
}

func checksum(data []byte) uint32 {
	return crc32.Checksum(data[sizeAt:], crc32.MakeTable(crc32.Castagnoli))
}

// A File is an opened model. It remembers the first fault that Get or Require
// met, so a loader reads every section and then asks Err once.
type File struct {
	Version  uint32
	sections map[string][]byte
	err      error
}

// Open checks data, a model in format f, and finds its sections. The model
// keeps using data, which must not change.
func (f Format) Open(data []byte) (*File, error) { return f.open(data, true) }

// OpenEmbedded is Open without the checksum, which would touch every page of
// a model that is part of the program.
func (f Format) OpenEmbedded(data []byte) (*File, error) { return f.open(data, false) }

func (f Format) open(data []byte, verify bool) (*File, error) {
	if len(data) == 0 || !bytes.HasPrefix([]byte(magic), data[:min(len(data), len(magic))]) {
		return nil, errors.New("not a siang model")
	}
	if len(data) < headerSize {
		return nil, errors.New("the model is cut off in its header")
	}
	file := &File{Version: binary.LittleEndian.Uint32(data[versionAt:]), sections: map[string][]byte{}}
	name, rest, named := cutField(data[headerSize:])
	switch size := binary.LittleEndian.Uint64(data[sizeAt:]); {
	case file.Version > f.Version && string(name) == f.Name:
		return nil, fmt.Errorf("the model has format version %d, newer than the %d that this siang reads: upgrade siang", file.Version, f.Version)
	case size > uint64(len(data)):
		return nil, fmt.Errorf("the model is cut off: it has %d of its %d bytes", len(data), size)
	case verify && checksum(data) != binary.LittleEndian.Uint32(data[checksumAt:]):
		return nil, errors.New("the model is damaged: its checksum does not match")
	case !named || file.Version == 0:
		return nil, errors.New("the model is damaged: its header is wrong")
	case string(name) != f.Name:
		return nil, fmt.Errorf("this is a %.40q model, not a %q model", name, f.Name)
	}
	for len(rest) > 0 {
		name, afterName, named := cutField(rest)
		section, afterSection, whole := cutField(afterName)
		if !named || !whole {
			return nil, errors.New("the model is damaged: a section runs past its end")
		}
		file.sections[string(name)], rest = section, afterSection
	}
	return file, nil
}

func cutField(data []byte) (field, rest []byte, ok bool) {
	if len(data) < 8 {
		return nil, nil, false
	}
	size, data := binary.LittleEndian.Uint64(data), data[8:]
	if size > uint64(len(data)&^(alignment-1)) {
		return nil, nil, false
	}
	return data[:size:size], data[(size+alignment-1)&^(alignment-1):], true
}

// Get returns a section, which the caller must not change.
func Get[T Number](f *File, name string) []T {
	section, found := f.sections[name]
	width := int(unsafe.Sizeof(*new(T)))
	if !f.Require(found && len(section)%width == 0, name) || len(section) == 0 {
		return nil
	}
	start := unsafe.Pointer(unsafe.SliceData(section))
	if littleEndian := binary.NativeEndian.Uint16([]byte{1, 0}) == 1; littleEndian && uintptr(start)%uintptr(width) == 0 {
		return unsafe.Slice((*T)(start), len(section)/width)
	}
	values := make([]T, len(section)/width)
	_, err := binary.Decode(section, binary.LittleEndian, values)
	f.Require(err == nil, name)
	return values
}

// Require records a section as damaged unless sound holds, and returns sound.
func (f *File) Require(sound bool, section string) bool {
	if !sound && f.err == nil {
		f.err = fmt.Errorf("the model is damaged: section %q is missing or wrong", section)
	}
	return sound
}

// Err returns the first fault found in the sections read so far.
func (f *File) Err() error { return f.err }

// Save writes to w a model in format f with the sections that put adds.
func (f Format) Save(w io.Writer, put func(*Writer)) error {
	sections := f.NewWriter()
	put(sections)
	_, err := w.Write(sections.Bytes())
	return err
}

// Load checks all of r as a model in format f, and returns what get finds in it.
func Load[T any](f Format, r io.Reader, get func(*File) *T) (*T, error) {
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	file, err := f.Open(data)
	if err != nil {
		return nil, err
	}
	if model := get(file); file.Err() == nil {
		return model, nil
	}
	return nil, file.Err()
}
