package paint

import "math"

// An Icon is a small line drawing.
type Icon uint8

// The icons.
const (
	NoIcon    Icon = iota
	BlankIcon      // only takes up the room
	MenuIcon
	CloseIcon
	CheckIcon
	LeftIcon
	RightIcon
	UpIcon
	FolderIcon
	FileIcon
	ChipIcon
	CardIcon
	TapeIcon
	DiskIcon
	ClockIcon
	ScreenIcon
	ExpandIcon
	GridIcon
	SpeakerIcon
	MouseIcon
	CameraIcon
	JoystickIcon
	KeyboardIcon
	DownloadIcon
	PlayIcon
	PauseIcon
	RewindIcon
	ForwardIcon
	WarningIcon
	InfoIcon
)

// Icons are drawn with a round pen on a square grid.
const (
	iconGrid = 24
	iconPen  = 1.9
)

// A stroke is a line through x, y pairs, or else a circle given as x, y and radius.
type stroke []float64

func frame(left, top, right, bottom float64) stroke {
	return stroke{left, top, right, top, right, bottom, left, bottom, left, top}
}

var iconStrokes = [...][]stroke{
	MenuIcon:   {{4, 6, 20, 6}, {4, 12, 20, 12}, {4, 18, 20, 18}},
	CloseIcon:  {{6, 6, 18, 18}, {18, 6, 6, 18}},
	CheckIcon:  {{5, 13, 10, 18, 19, 7}},
	LeftIcon:   {{15, 5, 8, 12, 15, 19}},
	RightIcon:  {{9, 5, 16, 12, 9, 19}},
	UpIcon:     {{6, 10, 12, 4, 18, 10}, {12, 4, 12, 20}},
	FolderIcon: {{3, 5, 9, 5, 11.5, 8, 21, 8, 21, 19, 3, 19, 3, 5}},
	FileIcon:   {{6, 3, 14, 3, 19, 8, 19, 21, 6, 21, 6, 3}, {13.5, 3, 13.5, 8.5, 19, 8.5}},
	ChipIcon: {
		frame(6, 6, 18, 18), {10, 2, 10, 6}, {14, 2, 14, 6}, {10, 18, 10, 22}, {14, 18, 14, 22},
		{2, 10, 6, 10}, {2, 14, 6, 14}, {18, 10, 22, 10}, {18, 14, 22, 14},
	},
	CardIcon:     {{10, 3, 19, 3, 19, 21, 5, 21, 5, 8, 10, 3}, {11.5, 7, 11.5, 10}, {15.5, 7, 15.5, 10}},
	TapeIcon:     {frame(2, 5, 22, 19), {8, 11, 1.8}, {16, 11, 1.8}, {7, 19, 8.5, 16, 15.5, 16, 17, 19}},
	DiskIcon:     {{4, 4, 17, 4, 20, 7, 20, 20, 4, 20, 4, 4}, {8, 4, 8, 8.5, 15, 8.5, 15, 4}, {12, 14.5, 2.2}},
	ClockIcon:    {{12, 12, 9}, {12, 7, 12, 12, 15.5, 14}},
	ScreenIcon:   {frame(3, 4, 21, 16), {12, 16, 12, 20}, {8, 20, 16, 20}},
	ExpandIcon:   {{4, 9, 4, 4, 9, 4}, {15, 4, 20, 4, 20, 9}, {20, 15, 20, 20, 15, 20}, {9, 20, 4, 20, 4, 15}},
	GridIcon:     {frame(4, 4, 20, 20), {12, 4, 12, 20}, {4, 12, 20, 12}},
	SpeakerIcon:  {{3, 9, 7, 9, 12, 5, 12, 19, 7, 15, 3, 15, 3, 9}, {16, 9.5, 17, 12, 16, 14.5}, {19, 6, 20.6, 9, 21, 12, 20.6, 15, 19, 18}},
	MouseIcon:    {{5, 3, 19, 12, 12.5, 13.5, 9, 20, 5, 3}},
	CameraIcon:   {{3, 8, 7, 8, 9, 5, 15, 5, 17, 8, 21, 8, 21, 19, 3, 19, 3, 8}, {12, 13, 3}},
	JoystickIcon: {{12, 6, 3}, {12, 9, 12, 16}, frame(4, 16, 20, 21)},
	KeyboardIcon: {frame(2, 6, 22, 18), {6, 10, 0}, {10, 10, 0}, {14, 10, 0}, {18, 10, 0}, {8, 14, 16, 14}},
	DownloadIcon: {{12, 3, 12, 15}, {7, 10, 12, 15, 17, 10}, {4, 16, 4, 20, 20, 20, 20, 16}},
	PlayIcon:     {{7, 5, 19, 12, 7, 19, 7, 5}},
	PauseIcon:    {frame(7, 5, 8.5, 19), frame(15.5, 5, 17, 19)},
	RewindIcon:   {{11, 6, 3, 12, 11, 18, 11, 6}, {21, 6, 13, 12, 21, 18, 21, 6}},
	ForwardIcon:  {{3, 6, 11, 12, 3, 18, 3, 6}, {13, 6, 21, 12, 13, 18, 13, 6}},
	WarningIcon:  {{12, 3, 22, 20, 2, 20, 12, 3}, {12, 10, 12, 13.5}, {12, 16.8, 0}},
	InfoIcon:     {{12, 12, 9}, {12, 11.5, 12, 16.5}, {12, 8, 0}},
}

// distance is how far a point of the grid lies outside the icon's ink.
func (icon Icon) distance(x, y float64) float64 {
	nearest := math.Inf(1)
	for _, s := range iconStrokes[icon] {
		if len(s) == 3 {
			nearest = min(nearest, math.Abs(math.Hypot(x-s[0], y-s[1])-s[2]))
			continue
		}
		for ; len(s) >= 4; s = s[2:] {
			px, py, dx, dy := x-s[0], y-s[1], s[2]-s[0], s[3]-s[1]
			along := clamp((px*dx + py*dy) / (dx*dx + dy*dy))
			nearest = min(nearest, math.Hypot(px-along*dx, py-along*dy))
		}
	}
	return nearest - iconPen/2
}

func clamp(v float64) float64 { return min(max(v, 0), 1) }
