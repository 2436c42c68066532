package x11

import (
	"os"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"se280/frontend/internal/input"
)

// Key symbols, from X11/keysymdef.h.
const (
	keysymF1           = 0xFFBE
	firstSpecialKeysym = 0xFE00 // dead keys, modifiers and editing keys
	lastSpecialKeysym  = 0xFFFF
	firstKeypadKeysym  = 0xFF80
	lastKeypadKeysym   = 0xFFBD
)

var keysymNames = map[xproto.Keysym]input.Name{
	0xFF08: input.Backspace, 0xFF09: input.Tab, 0xFF0D: input.Enter, 0xFF13: input.Pause, 0xFF1B: input.Escape,
	0xFF50: input.Home, 0xFF51: input.Left, 0xFF52: input.Up, 0xFF53: input.Right, 0xFF54: input.Down,
	0xFF55: input.PageUp, 0xFF56: input.PageDown, 0xFF57: input.End, 0xFF63: input.Insert, 0xFF67: input.Menu,
	0xFF0A: input.Enter, 0xFF8D: input.Enter, 0xFFFF: input.Delete,
}

// The server repeats a key as a release and a press at one instant, once it has been down this many milliseconds.
const minRepeatAge = 100

// A Journal lists the keys pressed in this process's window.
type Journal struct {
	conn    *xgb.Conn
	window  xproto.Window
	keysyms *xproto.GetKeyboardMappingReply
	keys    [256]keyHistory
}

type keyHistory struct {
	down                  bool
	pressedAt, releasedAt xproto.Timestamp
}

func (k *keyHistory) release(at xproto.Timestamp) {
	if k.down { // the server also sends releases of keys that are up
		k.down, k.releasedAt = false, at
	}
}

// press reports false for a repeat.
func (k *keyHistory) press(at xproto.Timestamp) bool {
	k.down = true
	if at == k.releasedAt && at-k.pressedAt >= minRepeatAge {
		return false
	}
	k.pressedAt = at
	return true
}

// OpenJournal returns nil if there is no X server.
func OpenJournal() *Journal {
	conn, err := connect()
	if err != nil {
		return nil
	}
	return &Journal{conn: conn}
}

// Close ends the connection.
func (j *Journal) Close() { j.conn.Close() }

// Attach starts the journal if the window with the keyboard focus is this process's own.
func (j *Journal) Attach() {
	focus, err := xproto.GetInputFocus(j.conn).Reply()
	if err != nil || focus == nil {
		return
	}
	pid, err := xproto.GetProperty(j.conn, false, focus.Focus, atom(j.conn, "_NET_WM_PID"), xproto.AtomCardinal, 0, 1).Reply()
	if err != nil || pid == nil || pid.ValueLen != 1 || int(xgb.Get32(pid.Value)) != os.Getpid() {
		return
	}
	mask := []uint32{xproto.EventMaskKeyPress | xproto.EventMaskKeyRelease | xproto.EventMaskFocusChange}
	if xproto.ChangeWindowAttributesChecked(j.conn, focus.Focus, xproto.CwEventMask, mask).Check() == nil {
		j.window = focus.Focus
	}
}

// Attached reports whether Read has anything to go by.
func (j *Journal) Attached() bool { return j.window != xproto.WindowNone }

// Read returns the presses since the last call. With catchUp it waits for all that the server has sent.
func (j *Journal) Read(catchUp bool) []input.Press {
	if catchUp {
		j.conn.Sync()
	}
	var presses []input.Press
	for {
		event, _ := j.conn.PollForEvent()
		switch event := event.(type) {
		case nil:
			return presses
		case xproto.MappingNotifyEvent:
			j.keysyms = nil
		case xproto.FocusOutEvent:
			clear(j.keys[:])
		case xproto.KeyReleaseEvent:
			j.keys[event.Detail].release(event.Time)
		case xproto.KeyPressEvent:
			if press, ok := describe(j.keysym(event.Detail), event.State); j.keys[event.Detail].press(event.Time) && ok {
				presses = append(presses, press)
			}
		}
	}
}

// keysym is the unshifted symbol of a key.
func (j *Journal) keysym(code xproto.Keycode) xproto.Keysym {
	setup := xproto.Setup(j.conn)
	if j.keysyms == nil {
		j.keysyms, _ = xproto.GetKeyboardMapping(j.conn, setup.MinKeycode, byte(setup.MaxKeycode-setup.MinKeycode+1)).Reply()
	}
	if j.keysyms == nil || code < setup.MinKeycode || code > setup.MaxKeycode {
		return 0
	}
	return j.keysyms.Keysyms[int(code-setup.MinKeycode)*int(j.keysyms.KeysymsPerKeycode)]
}

// describe reports false for a press that is not a named key, a command or a character.
func describe(symbol xproto.Keysym, state uint16) (input.Press, bool) {
	press := input.Press{Name: keysymNames[symbol]}
	if symbol >= keysymF1 && symbol <= keysymF1+xproto.Keysym(input.F14-input.F1) {
		press.Name = input.F1 + input.Name(symbol-keysymF1)
	}
	for mask, modifier := range map[uint16]input.Modifiers{
		xproto.ModMaskShift: input.Shift, xproto.ModMaskControl: input.Ctrl, xproto.ModMask1: input.Alt,
	} {
		if state&mask != 0 {
			press.Modifiers |= modifier
		}
	}
	if press.Modifiers&input.Ctrl != 0 && symbol >= 'a' && symbol <= 'z' {
		press.Letter = rune(symbol)
		return press, true
	}
	special := symbol >= firstSpecialKeysym && symbol <= lastSpecialKeysym
	keypad := symbol >= firstKeypadKeysym && symbol <= lastKeypadKeysym
	types := (!special || keypad) && press.Modifiers&(input.Ctrl|input.Alt) == 0
	return press, press.Name != input.Printing || types
}
