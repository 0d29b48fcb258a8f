// Package plot draws the figures on gonum/plot's canvases, in one style for PNG, SVG and PDF.
//
// A Figure is a value that holds what to show, such as Overview, Storms or Polar. Render turns it into
// the bytes of a file in two steps:
//
//  1. Layout. The figure is given a width, and returns a block. A block knows its height, and has a function
//     that draws it. Blocks are stacked or put side by side (layout.go). Text is measured in this step,
//     so it never has to shrink or overlap.
//  2. Drawing. The height is now known, so the canvas can be made. Each block draws itself into its area.
//
// Both steps use a sheet, which measures text and draws shapes and text on the canvas. A frame is the part of
// a sheet between two axes, and it turns data into points. A disc does the same for the polar plot.
//
// All lengths are in points (1/72 inch). The origin is at the bottom left, and y points up.
// Angles are in radians, counter-clockwise from the right.
//
// Axes and legends are drawn here, because those of gonum/plot let labels overlap in a narrow figure.
package plot
