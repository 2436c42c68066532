package frontend

import (
	"image"
	"io/fs"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"se280/frontend/internal/input"
	"se280/frontend/internal/x11"
)

// A sensor reads Ebiten's input once a tick.
type sensor struct {
	reader  input.Reader
	journal *x11.Journal // nil on other window systems
}

func (s *sensor) sense() input.Event {
	poll := input.Poll{
		Pressed:   describeKeys(inpututil.AppendJustPressedKeys(nil)),
		Held:      describeKeys(heldKeys()),
		Chars:     ebiten.AppendInputChars(nil),
		Modifiers: modifiers(),
	}
	focused := ebiten.IsFocused()
	switch {
	case s.journal == nil:
	case s.journal.Attached():
		poll.Exact, poll.Journal = true, s.journal.Read(len(poll.Pressed)+len(poll.Chars) > 0)
	case focused:
		s.journal.Attach()
	}
	_, wheel := ebiten.Wheel()
	return input.Event{
		State: input.State{
			Focused:    focused,
			FullScreen: ebiten.IsFullscreen(),
			Modifiers:  poll.Modifiers,
			Pointer:    image.Pt(ebiten.CursorPosition()),
			Buttons:    mouseButtons(ebiten.IsMouseButtonPressed),
			Pad:        gamepads(),
		},
		Held:    poll.Held,
		Strokes: s.reader.Strokes(poll, time.Now()),
		Clicked: mouseButtons(inpututil.IsMouseButtonJustPressed),
		Wheel:   wheel,
		Dropped: droppedPaths(),
		Closing: ebiten.IsWindowBeingClosed(),
	}
}

func mouseButtons(is func(ebiten.MouseButton) bool) (buttons input.Buttons) {
	for button, bit := range map[ebiten.MouseButton]input.Buttons{
		ebiten.MouseButtonLeft: input.LeftButton, ebiten.MouseButtonRight: input.RightButton, ebiten.MouseButtonMiddle: input.MiddleButton,
	} {
		if is(button) {
			buttons |= bit
		}
	}
	return buttons
}

func droppedPaths() (paths []string) {
	dropped := ebiten.DroppedFiles()
	if dropped == nil {
		return nil
	}
	entries, _ := fs.ReadDir(dropped, ".") // what could be listed is still worth opening
	for _, entry := range entries {
		if file, ok := entry.(ebiten.AbsPather); ok {
			paths = append(paths, file.AbsPath())
		}
	}
	return paths
}
