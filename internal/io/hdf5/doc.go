// Package hdf5 reads the part of HDF5 that NetCDF-4 uses: groups, attributes, and arrays of numbers or text.
//
// An HDF5 file is a graph of structures that point to each other by their addresses. The superblock points to the
// root group. Each group or dataset is an object, which has a header with a list of messages. The messages of
// a group hold its links to further objects. Those of a dataset give its type, its shape, and where its values lie.
// What is too large for a header lies in a heap, and a B-tree lists it.
//
// Comments such as "Spec III.E" name a section of the HDF5 File Format Specification, version 3.0. The comment after
// a skipped field gives its name there. The checksums of structures are not verified, but those of chunks are.
//
// No length from a file is trusted. Each is checked against the file's size before anything is allocated,
// and all the structures that are read count towards one budget, so that any loop among them ends.
//
// An error is an Unsupported, a LimitError, or else a sign of damage. The caller words it for the user.
package hdf5
