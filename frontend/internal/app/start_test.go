package app

import (
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"se280/frontend/internal/input"
	"se280/internal/home"
	"se280/internal/session"
	"se280/internal/settings"
	"se280/internal/suites"
	"se280/machine"
)

func TestTheFirstScreenAsksBeforeItDownloads(t *testing.T) {
	newHome(t)
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		if requests.Add(1) == 1 {
			http.NotFound(w, request)
			return
		}
		w.Header().Set("Content-Length", "2097152")
		_, _ = w.Write(make([]byte, 1<<20))
		w.(http.Flusher).Flush()
		<-request.Context().Done()
	}))
	defer server.Close()
	r := newRig(t, Options{FirmwareURL: server.URL})
	r.press(input.Escape, input.Menu)
	r.ctrl(saveKey)
	r.pass(time.Second)
	if r.find("Firmware fixes"); requests.Load() != 0 {
		t.Fatal("it downloaded unasked")
	}

	r.write("d")
	r.awaitResult()
	r.find("404")

	r.click("Download SE Basic IV")
	for r.download.done.Load() < 1<<20 {
		time.Sleep(time.Millisecond)
	}
	r.tick()
	r.find("1.0 MB of 2.0 MB")
	r.click("Cancel")
	r.awaitResult()
	if r.find("Download SE Basic IV"); strings.Count(r.terminal, "\n") != 1 {
		t.Errorf("cancelling is no error, but the terminal says %q", r.terminal)
	}
}

func TestTheFirstScreenStartsOpenSE(t *testing.T) {
	needOpenSE(t)
	newHome(t)
	r := newRig(t, Options{})
	r.write("oPRINT 6*7\n")
	r.click("get it under")
	r.awaitText("42")
	r.click("Menu", "Machine", "Model", "Chloe 280SE")
	r.find("Download SE Basic IV")
}

func TestAProgramWaitsForDroppedFirmware(t *testing.T) {
	checkout := suites.Path(t, "sebasic4")
	newHome(t)
	r := newRig(t, Options{})
	r.drop(writeFile(t, filepath.Join(t.TempDir(), "p.bas"), []byte("10 PRINT 1+2;\"!\"\n")))
	r.find("p.bas needs SE Basic IV")
	r.drop(checkout)
	r.awaitText("3!")
}

func selfTest() Options { return Options{Session: session.Options{Firmware: session.SelfTest}} }

func TestFlagsOverrideSettingsAndAreNotKept(t *testing.T) {
	newHome(t)
	kept, flagged := t.TempDir(), t.TempDir()
	if err := settings.Update(settings.Path(), func(s *settings.Settings) { s.Card, s.RealTape, s.Machine = kept, true, machine.Plus3 }); err != nil {
		t.Fatal(err)
	}
	options := selfTest()
	options.Session.Card, options.FlagGiven = flagged, func(name string) bool { return name == "card" }
	r := newRig(t, options)
	if o := r.session.Options(); o.Card != flagged || !o.Tape.Real || r.session.Machine.Model() != machine.Chloe {
		t.Errorf("started with %+v", o)
	}
	r.click("Menu", "Picture, sound", "Volume")
	if got, err := settings.Load(settings.Path()); got.Card != kept || got.Volume != settings.Default().Volume+volumeStep {
		t.Errorf("the file holds %+v, %v", got, err)
	}
}

func TestADamagedSettingsFileIsShownAndKept(t *testing.T) {
	newHome(t)
	writeFile(t, settings.Path(), []byte("volum = 3\n"))
	r := newRig(t, selfTest())
	r.find("settings are not being kept")
	r.ctrl(joystickKey)
	if got := string(readFile(t, settings.Path())); got != "volum = 3\n" || !r.settings.CursorJoystick || strings.Count(r.terminal, "volum") != 1 {
		t.Errorf("the file holds %q, and the terminal says %q", got, r.terminal)
	}
}

func TestACardThatHasGoneDoesNotKeepTheWindowShut(t *testing.T) {
	newHome(t)
	if err := settings.Update(settings.Path(), func(s *settings.Settings) { s.Card = filepath.Join(t.TempDir(), "gone.img") }); err != nil {
		t.Fatal(err)
	}
	r := newRig(t, selfTest())
	if card := r.session.Options().Card; card != home.Card() || !strings.Contains(r.terminal, "gone.img") {
		t.Errorf("the card is %s, and the terminal says %q", card, r.terminal)
	}
}

func TestAFaultIsHintedAtAndTheFixesMendIt(t *testing.T) {
	r := newChloe(t)
	r.write("print 17 mod 5;\"Aa\"\n")
	r.awaitText("3Aa")
	r.find("MOD")
	r.click("Machine menu") // which dismisses it

	r.click("Menu", "Machine", "Firmware fixes", "Restart with the fixes")
	r.write("print 17 mod 5;\"Aa\"\n")
	r.awaitText("2Aa")
	if kept, _ := settings.Load(settings.Path()); !kept.Fixes {
		t.Error("the fixes were not remembered")
	}
}

func TestTheJoystickFlagOverridesItsSetting(t *testing.T) {
	newHome(t)
	writeFile(t, settings.Path(), []byte("joystick = 'qaop'\n"))
	options := selfTest()
	options.FlagGiven = func(name string) bool { return name == "joystick" }
	r := newRig(t, options)
	r.state.Pad = input.PadFire
	if r.send(input.Event{}); r.controls() != (machine.Controls{Joystick: machine.JoyFire}) {
		t.Errorf("the machine gets %+v", r.controls())
	}
}
