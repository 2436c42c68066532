package frontend

import (
	"runtime"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"se280/frontend/internal/input"
)

var keyNames = map[ebiten.Key]input.Name{
	ebiten.KeyEnter: input.Enter, ebiten.KeyNumpadEnter: input.Enter, ebiten.KeyEscape: input.Escape,
	ebiten.KeyBackspace: input.Backspace, ebiten.KeyTab: input.Tab, ebiten.KeyDelete: input.Delete,
	ebiten.KeyInsert: input.Insert, ebiten.KeyHome: input.Home, ebiten.KeyEnd: input.End,
	ebiten.KeyPageUp: input.PageUp, ebiten.KeyPageDown: input.PageDown,
	ebiten.KeyArrowLeft: input.Left, ebiten.KeyArrowRight: input.Right,
	ebiten.KeyArrowUp: input.Up, ebiten.KeyArrowDown: input.Down,
	ebiten.KeyContextMenu: input.Menu, ebiten.KeyPause: input.Pause,
}

// Of the keys that are neither named nor printing, these are the ones Ebiten knows.
var silentKeys = []ebiten.Key{
	ebiten.KeyShift, ebiten.KeyShiftLeft, ebiten.KeyShiftRight,
	ebiten.KeyControl, ebiten.KeyControlLeft, ebiten.KeyControlRight,
	ebiten.KeyAlt, ebiten.KeyAltLeft, ebiten.KeyAltRight,
	ebiten.KeyMeta, ebiten.KeyMetaLeft, ebiten.KeyMetaRight,
	ebiten.KeyCapsLock, ebiten.KeyNumLock, ebiten.KeyScrollLock, ebiten.KeyPrintScreen,
}

// heldKeys leaves out a key that went down and up again within the tick, which Ebiten counts as pressed.
func heldKeys() []ebiten.Key {
	return slices.DeleteFunc(inpututil.AppendPressedKeys(nil), func(key ebiten.Key) bool {
		return inpututil.KeyPressDuration(key) == 0
	})
}

func describeKeys(keys []ebiten.Key) (described []input.Key) {
	for _, key := range keys {
		switch name, named := keyNames[key]; {
		case named:
			described = append(described, input.Key{Name: name})
		case key >= ebiten.KeyF1 && key <= ebiten.KeyF14:
			described = append(described, input.Key{Name: input.F1 + input.Name(key-ebiten.KeyF1)})
		case !slices.Contains(silentKeys, key):
			described = append(described, input.Key{Code: int(key), Legend: legend(key)})
		}
	}
	return described
}

// legend is the character on a key in the person's layout. The number row is
// always digits, and a letter of another script gives way to the US one.
func legend(key ebiten.Key) rune {
	switch {
	case key == ebiten.KeySpace:
		return ' '
	case key >= ebiten.KeyDigit0 && key <= ebiten.KeyDigit9:
		return '0' + rune(key-ebiten.KeyDigit0)
	case key >= ebiten.KeyNumpad0 && key <= ebiten.KeyNumpad9:
		return '0' + rune(key-ebiten.KeyNumpad0)
	}
	if char, _ := utf8.DecodeRuneInString(ebiten.KeyName(key)); char <= unicode.MaxASCII {
		return unicode.ToLower(char)
	}
	if key >= ebiten.KeyA && key <= ebiten.KeyZ {
		return 'a' + rune(key-ebiten.KeyA)
	}
	return 0
}

func modifiers() (held input.Modifiers) {
	if ebiten.IsKeyPressed(ebiten.KeyShift) {
		held |= input.Shift
	}
	command := runtime.GOOS == "darwin" && ebiten.IsKeyPressed(ebiten.KeyMeta)
	// Right Alt is AltGr, which types characters, and which Windows reports with Ctrl.
	if (ebiten.IsKeyPressed(ebiten.KeyControl) || command) && !ebiten.IsKeyPressed(ebiten.KeyAltRight) {
		held |= input.Ctrl
	}
	if ebiten.IsKeyPressed(ebiten.KeyAltLeft) {
		held |= input.Alt
	}
	return held
}
