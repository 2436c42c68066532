// Package ula is the video chip: the beam, the wait states it forces on the
// CPU, the bytes it leaves on an idle bus, and the picture in Sinclair, Timex
// and ULAplus modes.
//
// All times are T-states of the base clock since the start of the frame, which
// is the start of the frame interrupt. The chip does no work until it is
// touched: whoever changes what it shows calls CatchUp first, and the setters
// here do so themselves.
//
// The beam paints a Canvas of cells, 4 T-states wide each. Picture turns the
// cells that changed into pixels, so a still screen costs almost nothing.
package ula
