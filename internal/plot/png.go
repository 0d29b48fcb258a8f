package plot

import (
	"encoding/binary"
	"hash/crc32"
	"math"
	"slices"
)

// withResolution adds the pHYs chunk, by which editors and journals know a PNG's size on paper.
func withResolution(png []byte, dpi int) []byte {
	const headerEnd = 8 + 25 // the signature and the IHDR chunk
	perMetre := uint32(math.Round(float64(dpi) / 0.0254))
	body := binary.BigEndian.AppendUint32([]byte("pHYs"), perMetre)
	body = append(binary.BigEndian.AppendUint32(body, perMetre), 1)
	chunk := append(binary.BigEndian.AppendUint32(nil, uint32(len(body)-4)), body...)
	return slices.Insert(png, min(headerEnd, len(png)), binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(body))...)
}
