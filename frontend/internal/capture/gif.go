package capture

import (
	"bufio"
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/color/palette"
	"image/gif"
	"math"
	"os"
	"time"

	"se280/internal/hostfile"
)

// The machine's pixels are twice as tall as they are wide, so the film holds each row twice.
const rowRepeat = 2

const (
	gifTick     = 10 * time.Millisecond // the unit of a GIF's delays
	gifMinDelay = 2 * gifTick           // viewers slow down anything faster
	gifMaxDelay = math.MaxUint16 * gifTick
	gifColours  = 256
	gifBacklog  = 8 // pictures waiting to be encoded; with more, some are left out

	// With no global palette, image/gif writes a header of this size, the frames, and a trailer.
	gifHeaderBytes = 13
	gifTrailer     = ";"
	gifLoopForever = "\x21\xFF\x0BNETSCAPE2.0\x03\x01\x00\x00\x00"
)

type timedPicture struct {
	picture *image.RGBA
	at      time.Duration
}

// A GIF is a film being recorded. It goes to its file as it is made, so memory does not grow with its length.
type GIF struct {
	length   time.Duration
	nextAt   time.Duration
	pictures chan timedPicture
	spare    chan *image.RGBA
	done     chan error
}

// NewGIF starts a film of pictures of the given bounds.
func NewGIF(path string, bounds image.Rectangle) (*GIF, error) {
	file, err := os.Create(path)
	if err != nil {
		return nil, hostfile.Describe(path, err)
	}
	g := &GIF{pictures: make(chan timedPicture, gifBacklog), spare: make(chan *image.RGBA, gifBacklog), done: make(chan error)}
	for range gifBacklog {
		g.spare <- image.NewRGBA(bounds)
	}
	go func() {
		out := bufio.NewWriter(file)
		if err := errors.Join(g.encode(out), out.Flush(), file.Close()); err != nil {
			g.done <- hostfile.Describe(path, err)
		}
		close(g.done)
	}()
	return g, nil
}

// Add appends a picture that was shown for the given time. It never waits for the encoder.
func (g *GIF) Add(picture *image.RGBA, shown time.Duration) {
	if at := g.length.Truncate(gifTick); at >= g.nextAt {
		select {
		case kept := <-g.spare:
			copy(kept.Pix, picture.Pix)
			g.pictures <- timedPicture{kept, at}
			g.nextAt = at + gifMinDelay
		default:
		}
	}
	g.length += shown
}

// Close finishes the file.
func (g *GIF) Close() error {
	close(g.pictures)
	return <-g.done
}

// encode writes each picture once the next different one shows how long it lasted.
func (g *GIF) encode(out *bufio.Writer) error {
	var (
		shown   timedPicture
		pending *image.Paletted
		started bool
		err     error
	)
	flush := func(until time.Duration) {
		if pending != nil && err == nil {
			err = writeFrame(out, pending, until-shown.at, !started)
			started = true
		}
	}
	for next := range g.pictures {
		changed := next.picture.Rect
		if shown.picture != nil && next.at-shown.at < gifMaxDelay/2 {
			changed = changedRows(shown.picture, next.picture)
		}
		if !changed.Empty() {
			flush(next.at)
			pending = index(next.picture, changed)
			shown, next = next, shown
		}
		if next.picture != nil {
			g.spare <- next.picture
		}
	}
	flush(max(g.length, g.nextAt))
	if !started {
		return errors.New("no picture was recorded")
	}
	_, trailerErr := out.WriteString(gifTrailer)
	return errors.Join(err, trailerErr)
}

// writeFrame has image/gif, which only writes whole films, make one of a single frame, and takes the frame from it.
func writeFrame(out *bufio.Writer, frame *image.Paletted, delay time.Duration, first bool) error {
	var film bytes.Buffer
	err := gif.EncodeAll(&film, &gif.GIF{
		Image:    []*image.Paletted{frame},
		Delay:    []int{int(delay / gifTick)},
		Disposal: []byte{gif.DisposalNone},
		Config:   image.Config{Width: frame.Rect.Max.X, Height: frame.Rect.Max.Y},
	})
	if err != nil {
		return err
	}
	header := film.Next(gifHeaderBytes)
	if first {
		if _, err := out.WriteString(string(header) + gifLoopForever); err != nil {
			return err
		}
	}
	_, err = out.Write(film.Next(film.Len() - len(gifTrailer)))
	return err
}

func changedRows(a, b *image.RGBA) image.Rectangle {
	var changed image.Rectangle
	for y := range a.Rect.Dy() {
		if !bytes.Equal(a.Pix[y*a.Stride:][:a.Stride], b.Pix[y*b.Stride:][:b.Stride]) {
			changed = changed.Union(image.Rect(0, y, a.Rect.Dx(), y+1))
		}
	}
	return changed
}

// index gives part of a picture a palette of its own colours, or a fixed one if there are too many.
func index(picture *image.RGBA, part image.Rectangle) *image.Paletted {
	frame := image.NewPaletted(image.Rect(0, rowRepeat*part.Min.Y, part.Max.X, rowRepeat*part.Max.Y), nil)
	entry := map[color.RGBA]uint8{}
	eachRun(picture, part, func(colour color.RGBA, _, _, _ int) {
		if _, known := entry[colour]; !known {
			entry[colour] = uint8(len(frame.Palette))
			frame.Palette = append(frame.Palette, colour)
		}
	})
	if len(entry) > gifColours {
		frame.Palette = palette.Plan9
		for colour := range entry {
			entry[colour] = uint8(frame.Palette.Index(colour))
		}
	}
	eachRun(picture, part, func(colour color.RGBA, y, from, to int) {
		value := entry[colour]
		for row := range rowRepeat {
			for x := from; x < to; x++ {
				frame.SetColorIndex(x, rowRepeat*y+row, value)
			}
		}
	})
	return frame
}

// eachRun visits every stretch of one colour in the rows of part.
func eachRun(picture *image.RGBA, part image.Rectangle, visit func(colour color.RGBA, y, from, to int)) {
	for y := part.Min.Y; y < part.Max.Y; y++ {
		for from, to := 0, 0; from < part.Max.X; from = to {
			colour := picture.RGBAAt(from, y)
			for to < part.Max.X && picture.RGBAAt(to, y) == colour {
				to++
			}
			visit(colour, y, from, to)
		}
	}
}
