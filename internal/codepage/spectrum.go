package codepage

import "slices"

// spectrumBlocks are codes 80-8F of the Spectrum's character set.
var spectrumBlocks = []rune(" ▝▘▀▗▐▚▜▖▞▌▛▄▟▙█")

const (
	spectrumPound     = 0x60
	spectrumCopyright = 0x7F
	spectrumBlock     = 0x80
	spectrumGraphicA  = 0x90
	spectrumGraphicU  = 0xA4
)

// DecodeSpectrum is Decode for the Sinclair and OpenSE ROMs. A user-defined
// graphic gives the letter that it is typed with, and a code with no picture a question mark.
func DecodeSpectrum(b byte) rune {
	switch {
	case b == spectrumPound:
		return '£'
	case b == spectrumCopyright:
		return '©'
	case b < ' ' || b > spectrumGraphicU:
		return '?'
	case b >= spectrumGraphicA:
		return 'A' + rune(b-spectrumGraphicA)
	case b >= spectrumBlock:
		return spectrumBlocks[b-spectrumBlock]
	}
	return rune(b)
}

// EncodeSpectrum is Encode for the Sinclair and OpenSE ROMs.
func EncodeSpectrum(r rune) (byte, bool) {
	switch {
	case r == '£':
		return spectrumPound, true
	case r == '©':
		return spectrumCopyright, true
	case r == '↑': // as its font draws the caret
		return '^', true
	case r >= ' ' && r < spectrumCopyright:
		return byte(r), r != spectrumPound
	}
	block := slices.Index(spectrumBlocks, r)
	return byte(spectrumBlock + block), block >= 0
}
