package snapshot

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"slices"
)

type szxWriter struct{ data []byte }

func (s *Snapshot) encodeSZX() ([]byte, error) {
	id, known := szxMachineIDs[s.Model]
	if !known {
		return nil, fmt.Errorf("the SZX format has no machine %q", s.Model)
	}
	w := szxWriter{data: append([]byte(szxSignature), 1, 5, id, 0)}
	creator := make([]byte, szxCreatorSize+1)
	copy(creator, "se280")
	w.block(szxCreator, creator)
	w.block(szxCPU, s.szxCPUBlock())
	w.block(szxPorts, []byte{s.PortFE & borderMask, s.Port7FFD, s.Port1FFD, s.PortFE, 0, 0, 0, 0})
	w.block(szxKeyboard, []byte{flag(s.Issue2, szxIssue2), 0, 0, 0, szxJoysticks[NoJoystick]})
	w.block(szxJoystick, []byte{0, 0, 0, 0, szxJoysticks[s.Joystick], szxJoysticks[NoJoystick]})
	w.devices(s)
	w.memory(s)
	return w.data, nil
}

func (s *Snapshot) szxCPUBlock() []byte {
	body, c := make([]byte, szxCPUSize), &s.CPU
	szxLayout(c).write(body)
	body[szxI], body[szxR], body[szxIM] = c.I, c.R, c.IM
	body[szxIFF1], body[szxIFF2] = flag(c.IFF1, 1), flag(c.IFF2, 1)
	le.PutUint32(body[szxT:], uint32(s.T))
	body[szxIntHold] = byte(max(0, s.Model.interruptLength()-s.T))
	body[szxCPUFlags] = flag(c.AfterEI, szxAfterEI) | flag(c.Halted, szxHalted) | flag(c.FlagsSet, szxFlagsSet)
	return body
}

func (m Model) interruptLength() int {
	if m == Spectrum128 || m == Pentagon {
		return 36
	}
	return 32
}

func (w *szxWriter) devices(s *Snapshot) {
	if ay := s.AY; ay != nil {
		w.block(szxAY, []byte{flag(!s.Model.paged(), szxAddedAY), ay.Selected}, ay.Registers[:])
	}
	if s.Model.timex() {
		w.block(szxTimex, []byte{s.PortF4, s.PortFF})
	}
	if plus := s.ULAplus; plus != nil {
		w.block(szxPalette, []byte{flag(plus.Enabled, 1), plus.Selected}, plus.Palette[:], []byte{s.PortFF})
	}
	if beta := s.Beta; beta != nil {
		const drives = 4
		flags := szxBetaConnected | flag(beta.Paged, szxBetaPaged) | flag(beta.Outward, szxBetaOutward)
		w.block(szxBeta, []byte{flags, 0, 0, 0, drives, beta.System, beta.Track, beta.Sector, beta.Data, beta.Status})
	}
	if s.Model == Plus3 {
		const drives, motorBit = 1, 3
		w.block(szxPlus3, []byte{drives, s.Port1FFD >> motorBit & 1})
	}
}

func (w *szxWriter) memory(s *Snapshot) {
	if s.ROM != nil {
		w.block(szxROM, le.AppendUint32([]byte{szxCompressed, 0}, uint32(len(s.ROM))), deflate(s.ROM))
	}
	for _, bank := range s.Model.banks() {
		w.block(szxRAM, []byte{szxCompressed, 0, byte(bank)}, deflate(s.RAM[bank][:]))
	}
	for slot := range s.Dock {
		w.slot(slot, s.Dock[slot], szxSlotIsDock)
		w.slot(slot, s.EX[slot], 0)
	}
}

func (w *szxWriter) slot(number int, page *[SlotSize]byte, flags byte) {
	if page != nil {
		w.block(szxDock, []byte{flags | szxCompressed | szxSlotIsRAM, 0, byte(number)}, deflate(page[:]))
	}
}

func (w *szxWriter) block(id string, parts ...[]byte) {
	body := slices.Concat(parts...)
	w.data = le.AppendUint32(append(w.data, id...), uint32(len(body)))
	w.data = append(w.data, body...)
}

func deflate(data []byte) []byte {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	_, _ = w.Write(data) // writing to a Buffer cannot fail
	_ = w.Close()
	return packed.Bytes()
}
