package media

// A Kind is what a file holds.
type Kind int

// The kinds, in the order in which a member of an archive is preferred.
const (
	Tape      Kind = iota + 1 // TAP, TZX, PZX, CSW or WAV
	TRDOSDisk                 // TRD or SCL
	Plus3Disk                 // DSK or extended DSK
	Snapshot                  // SNA, Z80 or SZX
	State                     // se280's own saved state
	Recording                 // se280's own recording of input
	RZX
	Listing  // a BASIC program, as text or tokenised
	CPM      // a CP/M .COM program
	Firmware // a firmware update file or a ROM image
	Screen   // SCR
	CardImage
)

var kindNames = map[Kind]string{
	Tape:      "tape",
	TRDOSDisk: "TR-DOS disk",
	Plus3Disk: "+3 disk",
	Snapshot:  "snapshot",
	State:     "saved state",
	Recording: "recording",
	RZX:       "recording in RZX format",
	Listing:   "BASIC listing",
	CPM:       "CP/M program",
	Firmware:  "firmware or ROM image",
	Screen:    "screen picture",
	CardImage: "card image",
}

// String names the kind so that it can follow "a".
func (k Kind) String() string { return kindNames[k] }

func (k Kind) hasSides() bool { return k == Tape || k == TRDOSDisk || k == Plus3Disk }
