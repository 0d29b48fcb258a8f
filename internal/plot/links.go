package plot

import (
	"bytes"
	"fmt"
	"html"
)

// Link makes a marker stand for a row of a table, in a figure that is part of an HTML page. The zero Link is none.
type Link struct {
	Row  int    // counted from 0
	Hint string // is shown when the pointer rests on the marker
}

// placedLink is a marker with a link.
type placedLink struct {
	Link
	centre point
	radius float64
}

func (s *sheet) link(centre point, radius float64, link Link) {
	if link != (Link{}) {
		s.links = append(s.links, placedLink{Link: link, centre: centre, radius: radius})
	}
}

// withLinks lays an invisible circle over each marker that has a link. The page's script knows them by data-row.
func (p page) withLinks(svg []byte) []byte {
	const reach = 1 // beyond the marker, so that a small one is easier to hit
	end := bytes.LastIndex(svg, []byte("</svg>"))
	linked := bytes.NewBuffer(bytes.Clone(svg[:end]))
	scale := p.scale()
	for _, link := range p.sheet.links {
		// In SVG, y points down.
		x, y := scale*link.centre.x, p.options.Height-scale*link.centre.y
		fmt.Fprintf(linked, `<circle data-row="%d" cx="%.1f" cy="%.1f" r="%.1f" fill="transparent">`,
			link.Row, x, y, scale*(link.radius+reach))
		fmt.Fprintf(linked, "<title>%s</title></circle>\n", html.EscapeString(printable(link.Hint)))
	}
	linked.Write(svg[end:])
	return linked.Bytes()
}
