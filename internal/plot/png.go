package plot

import (
	"encoding/binary"
	"hash/crc32"
	"image"
	"math"
	"slices"

	"git.sr.ht/~sbinet/gg"
	"gonum.org/v1/plot/vg/vgimg"
)

func newPNGCanvas(width, height float64, dpi int) vgimg.PngCanvas {
	pixels := func(length float64) int { return max(1, int(math.Round(length/Inch*float64(dpi)))) }
	raster := image.NewRGBA(image.Rect(0, 0, pixels(width), pixels(height)))
	// Without a context, vgimg would make its own on a copy of the image, which doubles the memory.
	context := gg.NewContextForRGBA(raster)
	context.SetLineCapButt()
	context.InvertY()
	return vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseImageWithContext(raster, context), vgimg.UseDPI(dpi))}
}

// withResolution adds the pHYs chunk to a PNG file. It tells editors and journals the size on paper.
func withResolution(png []byte, dpi int) []byte {
	const (
		headerEnd     = 8 + 25 // the signature and the IHDR chunk, which must come first
		metresPerInch = 0.0254
		unitIsMetre   = 1
	)
	pixelsPerMetre := uint32(math.Round(float64(dpi) / metresPerInch))
	var data []byte
	data = binary.BigEndian.AppendUint32(data, pixelsPerMetre) // along x
	data = binary.BigEndian.AppendUint32(data, pixelsPerMetre) // along y
	data = append(data, unitIsMetre)
	return slices.Insert(png, headerEnd, pngChunk("pHYs", data)...)
}

// pngChunk returns the length of the data, the type, the data, and a checksum of the last two.
func pngChunk(chunkType string, data []byte) []byte {
	body := append([]byte(chunkType), data...)
	chunk := binary.BigEndian.AppendUint32(nil, uint32(len(data)))
	chunk = append(chunk, body...)
	return binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(body))
}
