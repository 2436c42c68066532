package hud

import (
	"image"
	"strings"
	"testing"
	"time"

	"se280/frontend/internal/paint"
)

func shows(c *paint.Canvas, text string) bool {
	_, found := paint.Find(c.Shapes(), text)
	return found
}

func TestAProblemOutlastsGoodNewsAndStaysText(t *testing.T) {
	var toasts Toasts
	var c paint.Canvas
	start := time.Now()
	drawAfter := func(wait time.Duration) {
		c.Reset(image.Pt(640, 480))
		toasts.Draw(&c, start.Add(wait))
	}
	toasts.Add(Problem, "bad\x1bname", start)
	for range 2 * maxToasts {
		toasts.Add(Done, "Saved"+strings.Repeat("!", len(toasts.shown)), start)
	}
	if drawAfter(time.Second); !shows(&c, `bad\x1bname`) || !shows(&c, "Saved") {
		t.Error("both messages should be shown at first")
	}
	if drawAfter(5 * time.Second); !shows(&c, "bad") || shows(&c, "Saved") {
		t.Error("only the problem should be left")
	}
	at, _ := paint.Find(c.Shapes(), "bad")
	toasts.Click(at)
	if drawAfter(5 * time.Second); shows(&c, "bad") {
		t.Error("a click should dismiss it")
	}
}

func TestANarrowBarKeepsBothEnds(t *testing.T) {
	var bar Bar
	var c paint.Canvas
	clicked := false
	c.Reset(image.Pt(150, 100))
	bar.Draw(&c, []Item{{Text: "Menu", Click: func() { clicked = true }}, {Text: "A long model name"}}, []Item{{Text: "A long state"}, {Text: "Card"}}, image.Point{})
	if !shows(&c, "Menu") || !shows(&c, "Card") || shows(&c, "A long") {
		t.Error("only the items at the ends fit")
	}
	if at, _ := paint.Find(c.Shapes(), "Menu"); !bar.Click(at) || !clicked {
		t.Error("the button does not answer")
	}
}
