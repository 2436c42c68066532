package machine

import (
	"bytes"
	"encoding/json"
	"testing"

	"se280/disk/floppy"
)

// machineRunning returns a machine whose first ROM begins with code.
func machineRunning(t *testing.T, config Config, code ...byte) *Machine {
	t.Helper()
	config.ROM = make([]byte, designs[config.Model].roms*bankSize)
	copy(config.ROM, code)
	m, err := New(config)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func runFrameCount(m *Machine, frames int) {
	for range frames {
		m.RunFrame()
	}
}

// betaWriter returns a Pentagon in a TR-DOS of our own, which fills sector 1 with 5A.
func betaWriter(t *testing.T) *Machine {
	t.Helper()
	dos := make([]byte, bankSize)
	copy(dos, []byte{
		0x3E, 0x3C, 0xD3, 0xFF, // ld a,$3C : out ($FF),a   ; which starts a Restore
		0xDB, 0xFF, 0x87, 0x30, 0xFB, // wait: in a,($FF) : add a,a : jr nc,wait
		0x3E, 0xA0, 0xD3, 0x1F, // Write Sector
		0xDB, 0xFF, 0x87, 0x38, 0x09, // poll: in a,($FF) : add a,a : jr c,done
		0xF2, 0x0D, 0x00, // jp p,poll
		0x3E, 0x5A, 0xD3, 0x7F, 0x18, 0xF2, // ld a,$5A : out ($7F),a : jr poll
		0x76, // done: halt
	})
	m := machineRunning(t, Config{Model: Pentagon, TRDOS: dos})
	if err := m.SetDrive(0, floppy.Drive{Disk: floppy.Blank("a", floppy.TRD)}); err != nil {
		t.Fatal(err)
	}
	if err := m.EnterTRDOS(); err != nil {
		t.Fatal(err)
	}
	return m
}

func TestAStateSavedInTheMiddleOfADiskWriteResumes(t *testing.T) {
	m := betaWriter(t)
	for m.drives.State.Beta.State.Count < 100 && m.Frames() < 50 {
		m.Step()
	}
	if !m.DiskBusy() {
		t.Fatal("the write never began")
	}
	saved := m.Save(nil)
	text, err := json.Marshal(saved)
	if err != nil {
		t.Fatal(err)
	}
	var stored State
	if err := json.Unmarshal(text, &stored); err != nil {
		t.Fatal(err)
	}
	for _, state := range []*State{saved, saved, &stored} {
		if err := m.Restore(state); err != nil || !m.Drives()[0].Disk.Equal(floppy.Blank("a", floppy.TRD)) {
			t.Fatal("the disk did not go back:", err)
		}
		runFrameCount(m, 2)
		image, err := m.Drives()[0].Disk.Encode(floppy.TRD)
		if err != nil || !bytes.HasPrefix(image, append(bytes.Repeat([]byte{0x5A}, 256), 0)) {
			t.Fatal("the sector was not written:", err)
		}
	}
}

func TestBetaPortsAnswerOnlyInsideTRDOS(t *testing.T) {
	m := betaWriter(t)
	runFrameCount(m, 20)
	const sectorRegister = 0x5F
	inside := m.readPort(m.Now(), sectorRegister)
	m.Reset()
	if outside := m.readPort(m.Now(), sectorRegister); inside != 1 || outside != 0xFF {
		t.Errorf("the sector register reads %02X inside and %02X outside", inside, outside)
	}
}

func TestAMachineWithNoControllerHasNoDrives(t *testing.T) {
	m := machineRunning(t, Config{Model: Spectrum128})
	if len(m.Drives()) != 0 || m.DiskBusy() || m.SetDrive(0, floppy.Drive{}) == nil || m.EnterTRDOS() == nil {
		t.Error("the 128K acts as if it had a drive")
	}
}
