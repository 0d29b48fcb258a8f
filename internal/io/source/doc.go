// Package source gives the bytes of a file: as they are stored, or as text.
//
// It has three layers:
//
//   - An Input is an open file or standard input. Its first bytes tell the format. The readers of binary
//     formats take the stored bytes from it, in any order.
//   - A Stream is an Input as text. It unpacks gzip, decodes UTF-16 or an encoding that the user named,
//     and refuses binary data. The content decides, never the name of the file.
//   - Blocks cuts a Stream into blocks of whole records, which can be parsed independently of each other.
//
// UTF-8 and Windows-1252 are not decoded, because numbers and times have the same bytes in both.
// DecodeText tells the two apart later, in the few cells that are used as text.
package source
