// Package console watches a BASIC ROM at work and types into its line editor.
//
// It knows SE Basic IV, OpenSE BASIC and the Sinclair ROM, which share their
// system variables and the shape of their main loop. The few routines it needs
// are found by vector, by signature or in a symbol table, never by address, so
// it works on builds that it has not seen. The ROM does all the work: the
// console only reads memory, and hands over key codes as the ROM's own
// interrupt routine would.
package console

// System variables.
const (
	varLastKey     = 0x5C08
	varErrNr       = 0x5C3A
	varFlags       = 0x5C3B
	varVDUFlag     = 0x5C3C
	varErrSP       = 0x5C3D
	varLine        = 0x5C45
	varChannels    = 0x5C4F
	varChannel     = 0x5C51
	varEditLine    = 0x5C59
	varCursor      = 0x5C5B
	varWorkspace   = 0x5C61
	varFlags2      = 0x5C6A
	varFlagX       = 0x5C71
	varPrintColumn = 0x5C88
	varPrintRow    = 0x5C89
	varScrollCount = 0x5C8C

	channelInputOffset  = 2
	channelLetterOffset = 4
)

// Their bits.
const (
	errNrNone      = 0x80
	flagsNewKey    = 0x20
	vduRedrawLine  = 0x08
	vduAutoListing = 0x10
	flags2Screen1  = 0x02
	flags2CapsLock = 0x08
	flagXInput     = 0x20
	flagXNumeric   = 0x40
	flagXWholeLine = 0x80
)

// Key codes that all the editors share.
const (
	codeRight     = 0x09
	codeBackspace = 0x0C
	codeEnter     = 0x0D
)
