package tape

import (
	"cmp"
	"fmt"
)

// readInformation reads the blocks that make no sound.
func (z *tzxReader) readInformation(id uint32) error {
	switch id {
	case tzxGroupStart:
		z.is("Group", "%s", z.text())
	case tzxGroupEnd:
		z.block.Kind = "Group end"
	case tzxText:
		z.is("Text", "%s", z.text())
	case tzxMessage:
		z.u8() // seconds to show it
		z.is("Message", "%s", z.text())
	case tzxArchive:
		z.readArchive()
	case tzxHardware:
		z.readHardware(z.sub(3 * z.u8()))
	case tzxCustom:
		const labelSize = 16
		label := latinText(z.bytes(labelSize))
		z.is("Custom", "%s, %s", label, count(len(z.bytes(z.u32())), "byte"))
	case tzxGlue:
		z.bytes(uint32(len(tzxSignature)) + 1)
		z.is("Glue", "Another TZX file begins")
	case tzxEmulation:
		const size = 8
		z.bytes(size)
		z.is("Emulation", "Settings for an emulator, not used")
	case tzxSnapshot:
		z.u8() // its format
		z.skip("Snapshot", "a snapshot inside the tape", z.u24())
	case tzxC64, tzxC64Turbo:
		z.skip("C64", "a Commodore 64 block", z.u32())
	case 0:
		return errPadding
	default:
		// Every type added since version 1.10 starts with its length.
		z.skip("Unknown", fmt.Sprintf("a block of unknown type %02X", id), z.u32())
	}
	return nil
}

func (z *tzxReader) text() string { return latinText(z.bytes(z.u8())) }

func (z *tzxReader) skip(kind, what string, size uint32) {
	z.is(kind, "%s, skipped", count(len(z.bytes(size)), "byte"))
	if !z.short {
		z.warn(z.block.Offset, "skipped %s", what)
	}
}

const archiveTitle = 0

var archiveFields = map[uint32]string{
	archiveTitle: "Title", 1: "Publisher", 2: "Author", 3: "Year", 4: "Language",
	5: "Type", 6: "Price", 7: "Protection", 8: "Origin",
}

func (z *tzxReader) readArchive() {
	z.block.Kind = "Information"
	size := z.u16()
	end := z.at + int(size)
	for range z.u8() {
		switch field, text := z.u8(), z.text(); {
		case z.short:
			return
		case field == archiveTitle:
			z.block.Description = text
			z.tape.Title = cmp.Or(z.tape.Title, text)
		default:
			z.block.Details = append(z.block.Details, cmp.Or(archiveFields[field], "Comment")+": "+text)
		}
	}
	// Other players never look at the stated length, so files get it wrong.
	if z.at > end {
		z.warn(z.block.Offset, "the archive information is longer than it says")
	}
	z.bytes(uint32(max(0, end-z.at)))
}

func (z *tzxReader) readHardware(r *reader) {
	z.block.Kind = "Hardware"
	for r.left() >= 3 {
		h := hardware{class: r.u8(), id: r.u8(), relation: relation(r.u8())}
		z.hardware = append(z.hardware, h)
		z.block.Details = append(z.block.Details, h.String())
	}
}
