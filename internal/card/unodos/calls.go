package unodos

import "se280/machine"

// A Call is the byte after RST 8, which says what a program wants of the kernel.
type Call byte

// The calls that a card takes notice of. Those below firstCall are BASIC's errors.
const (
	firstCall Call = 0x80
	OpenFile  Call = 0x9A
	CloseFile Call = 0x9B
)

// WatchCalls runs f just before BASIC or a program enters the kernel, which is
// then between two calls.
func (k *Kernel) WatchCalls(f func(Call)) (remove func()) {
	const entry = 0x0008
	m := k.machine
	return m.Hook(entry, func() {
		call := Call(m.Peek(m.PeekWord(m.Registers().SP)))
		if caller, _ := m.Locate(entry); caller.Kind == machine.ROM && call >= firstCall {
			f(call)
		}
	})
}

// Path returns the path that is being passed to OpenFile.
func (k *Kernel) Path() (path []byte) {
	const longest = 127
	for addr := k.machine.Registers().IX; k.machine.Peek(addr) != 0 && len(path) < longest; addr++ {
		path = append(path, k.machine.Peek(addr))
	}
	return path
}
