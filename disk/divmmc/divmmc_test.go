package divmmc

import "testing"

func TestAutomapping(t *testing.T) {
	var s State
	for _, step := range []struct {
		addr          uint16
		trapNMI       bool
		during, after bool
	}{
		{0x0001, true, false, false},
		{0x0008, true, false, true},
		{0x1FF7, true, true, true},
		{0x1FF8, true, true, false},
		{0x0066, false, false, false},
		{0x0066, true, false, true},
		{0x1FFF, true, true, false},
		{0x3DFD, true, true, true},
	} {
		s.BeforeFetch(step.addr)
		during := s.Mapped()
		s.AfterFetch(step.addr, step.trapNMI)
		if during != step.during || s.Mapped() != step.after {
			t.Errorf("%+v: mapped is %v during the fetch and %v after", step, during, s.Mapped())
		}
	}
}

func TestMapRAMLastsUntilPowerOff(t *testing.T) {
	var s State
	s.WriteControl(controlMapRAM)
	s.Reset()
	s.WriteControl(MapRAMPage)
	if _, writable := s.Page(); !s.RAMIsROM() || writable {
		t.Error("page 3 is not standing in for the ROM, read-only")
	}
	s.WriteControl(controlConMem | MapRAMPage)
	if _, writable := s.Page(); s.RAMIsROM() || !writable || !s.Mapped() {
		t.Error("CONMEM does not override MAPRAM")
	}
}
