package machine_test

import (
	"fmt"
	"log"

	"se280/machine"
)

// A ROM of six bytes turns the border red and waits.
func Example() {
	rom := make([]byte, 16384)
	copy(rom, []byte{
		0x3E, 0x02, // ld a,2
		0xD3, 0xFE, // out ($FE),a
		0x18, 0xFE, // jr $
	})
	m, err := machine.New(machine.Config{Model: machine.Spectrum48, ROM: rom})
	if err != nil {
		log.Fatal(err)
	}
	m.SetDrawing(true)
	m.Hook(0x0002, func() { fmt.Println("OUT at T-state", m.TStates()) })
	m.RunFrame()
	fmt.Println("border:", m.Picture().RGBAAt(0, 0))

	saved := m.Save(nil)
	m.Poke(0x8000, 42)
	if err := m.Restore(saved); err != nil {
		log.Fatal(err)
	}
	fmt.Println("after restoring:", m.Peek(0x8000))
	// Output:
	// OUT at T-state 7
	// border: {219 0 0 255}
	// after restoring: 0
}
