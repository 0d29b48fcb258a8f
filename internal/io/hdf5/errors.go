package hdf5

import "errors"

// ErrCutShort says that a file ends before its data does.
var ErrCutShort = errors.New("the file is cut short")

// Unsupported names a feature of HDF5 that this package does not read.
type Unsupported string

func (u Unsupported) Error() string { return "uses " + string(u) }

const errSharedMessages = Unsupported("a table of shared messages")

// LimitError says which limit of the reader a file is past. The file itself may be sound.
type LimitError string

func (e LimitError) Error() string { return string(e) }
