package app

import (
	"context"
	"errors"
	"fmt"
	"math"
	"net/url"
	"strings"
	"sync/atomic"
	"time"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/session"
	"se280/internal/settings"
	"se280/machine"
	"se280/roms"
)

type download struct {
	cancel      context.CancelFunc
	done, total atomic.Int64
}

func (a *App) welcomePage() menu.Page {
	page := a.firmwarePage()
	page.Title, page.Fixed = "Welcome to se280", true
	if a.download == nil {
		page.Art, page.ArtHeight = drawWelcome, 104
		page.Note = ""
		page.Rows = append(page.Rows, menu.Row{
			Icon: paint.PlayIcon, Label: "Start OpenSE BASIC instead", Hotkey: 'o', Shortcut: "O", Do: a.startOpenSE,
			Help: "SE Basic's earlier line, on a 48K Spectrum",
		})
	}
	return page
}

func drawWelcome(c *paint.Canvas, area paint.Rect) {
	const logoSize, lineHeight = 76, 20
	const text = "The Chloe 280SE runs SE Basic IV, free software by Source Solutions that is not part of this program. " +
		"That ROM has some faults of its own; “Firmware fixes” in the Machine menu mends them."
	c.Logo(paint.Area(area.X, area.Y+2, logoSize, logoSize))
	style, indent := paint.Style{Size: 13.5, Colour: paint.Soft}, float64(logoSize+18)
	for i, line := range c.Wrap(text, area.W-indent, 4, style) {
		c.Text(line, paint.Pt(area.X+indent, area.Y+(float64(i)+0.5)*lineHeight), style)
	}
}

func (a *App) firmwarePage() menu.Page {
	page := menu.Page{Title: "Firmware", Roomy: true}
	source := a.options.FirmwareURL
	if address, err := url.Parse(source); err == nil {
		source = address.Host
	}
	if a.download != nil {
		page.Note, page.Art, page.ArtHeight = "Downloading SE Basic IV from "+source+"…", a.drawProgress, 52
		page.Rows = []menu.Row{{Icon: paint.CloseIcon, Label: "Cancel", Hotkey: 'c', Shortcut: "C", Do: a.download.cancel}}
		return page
	}
	page.Note = "The Chloe needs SE Basic IV. The other models run OpenSE BASIC unless you install their own ROMs."
	page.Rows = []menu.Row{
		{Icon: paint.DownloadIcon, Label: "Download SE Basic IV", Hotkey: 'd', Shortcut: "D", Do: a.startDownload,
			Help: "Once, from " + source + ", checked against known hashes"},
		{Icon: paint.FolderIcon, Label: "Use a file or folder that I have", Hotkey: 'f', Shortcut: "F", Do: a.browseForFirmware,
			Help: "Or drop it on this window"},
	}
	return page
}

func (a *App) browseForFirmware() {
	pick := a.install
	if a.session == nil {
		pick = a.openFirst
	}
	a.pickFile("Choose the firmware", "Look for firmware in this folder", pick)
}

func (a *App) drawProgress(c *paint.Canvas, area paint.Rect) {
	const megabyte = 1 << 20
	done, total := float64(a.download.done.Load()), float64(a.download.total.Load())
	track := paint.Area(area.X, area.Y+2, area.W, 8)
	c.Box(track, 4, paint.Raised)
	text := fmt.Sprintf("%.1f MB", done/megabyte)
	if total > 0 {
		track.W *= min(done/total, 1)
		text += fmt.Sprintf(" of %.1f MB", total/megabyte)
	} else { // the server does not say how much there is, so a piece of the bar goes to and fro
		const period = 4 * time.Second
		phase := float64(a.now().UnixNano()%int64(period)) / float64(period)
		track.W /= 4
		track.X += (area.W - track.W) * math.Abs(2*phase-1)
	}
	c.Box(track, 4, paint.Cyan)
	c.Text(text, paint.Pt(area.X, area.Y+28), paint.Small)
}

func (a *App) startDownload() {
	a.toasts.Clear() // such as why the last try failed
	ctx, cancel := context.WithCancel(context.Background())
	d := &download{cancel: cancel}
	a.download = d
	store, source := a.options.Session.Store, a.options.FirmwareURL
	go func() {
		defer cancel()
		installation, err := store.Download(ctx, source, func(done, total int64) {
			d.done.Store(done)
			d.total.Store(total)
		})
		cancelled := ctx.Err() != nil
		a.later(func() {
			if a.download = nil; !cancelled && a.report(err) {
				a.installed(installation)
			}
		})
	}()
}

func (a *App) install(path string) {
	if installation, err := a.options.Session.Store.Install(path); a.report(err) {
		a.installed(installation)
	}
}

// installed starts the Chloe on new firmware, at once if no work can be lost by that.
func (a *App) installed(installation roms.Installation) {
	names := installation.ROMs
	if installation.Firmware != nil {
		names = append(names, installation.Firmware.Version())
	}
	a.say(hud.Done, "Installed "+strings.Join(names, ", "))
	for _, warning := range installation.Warnings {
		a.say(hud.Note, warning)
	}
	switch {
	case a.session == nil:
		if err := a.start(a.options.File); !errors.Is(err, roms.ErrNotInstalled) {
			a.report(err)
		}
	case installation.Firmware != nil:
		a.menu.Close()
		a.ask("SE Basic IV is installed", "Starting the Chloe on it drops the program now in memory.",
			menu.Row{Icon: paint.PlayIcon, Label: "Start the Chloe", Do: func() {
				a.reconfigure(func(o *session.Options) { o.Model, o.Firmware, o.ROMs = "", "", nil },
					func(s *settings.Settings) { s.Machine = machine.Chloe })
			}})
	default:
		a.menu.OpenAt(machineSection)
		a.menu.Push(a.modelsPage)
	}
}

func (a *App) startOpenSE() {
	a.toasts.Clear()
	options := a.withSettings(a.flagOptions(), nil)
	options.Model, options.Firmware, options.Fixes, options.FallBack = "", "", false, true
	if s, err := session.Start(options, a.options.File); a.report(err) {
		a.session = s
		a.machineChanged(a.options.File)
	}
}
