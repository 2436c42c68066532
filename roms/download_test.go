package roms

import (
	"context"
	"errors"
	"net/http"
	"net/http/httptest"
	"slices"
	"strconv"
	"testing"
	"time"
)

func serve(t *testing.T, handler http.HandlerFunc) string {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL + "/archive.zip"
}

func sending(data []byte) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Length", strconv.Itoa(len(data)))
		_, _ = w.Write(data)
	}
}

// dripping sends data in 20 pieces, and does not say how long it is.
func dripping(data []byte, pause time.Duration) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		for piece := range slices.Chunk(data, len(data)/20+1) {
			_, _ = w.Write(piece)
			w.(http.Flusher).Flush()
			time.Sleep(pause)
		}
	}
}

func stalling(start []byte) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if start != nil {
			dripping(start, 0)(w, r)
		}
		<-r.Context().Done()
	}
}

func downloaderFor(f fake) downloader {
	return downloader{want: release{"", hash(f.rom), hash(f.dos), hash(f.sys)}, limit: 1 << 20, patience: time.Second}
}

func TestDownload(t *testing.T) {
	f := newFake(1)
	archive := f.checkout().under("sebasic4-1234").zip(t)
	size := int64(len(archive))
	for name, test := range map[string]struct {
		handler http.HandlerFunc
		total   int64
	}{
		"good":                             {sending(archive), size},
		"slower in all than it will wait":  {dripping(archive, 75*time.Millisecond), -1},
		"redirected to a different server": {http.RedirectHandler(serve(t, sending(archive)), http.StatusFound).ServeHTTP, size},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s, d, url := emptyStore(t), downloaderFor(f), serve(t, test.handler)
			var steps []int64
			d.progress = func(done, total int64) {
				steps = append(steps, done)
				if total != test.total {
					t.Errorf("total %d, want %d", total, test.total)
				}
			}
			done, err := d.install(t.Context(), s, url)
			must(t, err)
			wantInstalled(t, s, f)
			if done.Firmware.Source != url || len(steps) < 3 || !slices.IsSorted(steps) || steps[len(steps)-1] != size {
				t.Errorf("source %q, progress %v of %d", done.Firmware.Source, steps, size)
			}
		})
	}
}

func TestAFailedDownloadChangesNothing(t *testing.T) {
	old, f := newFake(1), newFake(10)
	tree := f.checkout()
	archive, big := tree.zip(t), make([]byte, 2<<20)
	for name, test := range map[string]struct {
		handler http.HandlerFunc
		want    string
	}{
		"404":                {http.NotFound, "404 Not Found"},
		"no answer":          {stalling(nil), "sent nothing for 1s"},
		"stalled":            {stalling(archive[:5000]), "sent nothing for 1s"},
		"truncated unawares": {sending(archive[:5000]), "truncated, damaged or not a zip"},
		"a login page":       {sending([]byte("<html>")), "not a zip"},
		"oversize":           {sending(big), "limit of 1 MiB"},
		"oversize, unsaid":   {dripping(big, 0), "limit of 1 MiB"},
		"wrong ROM":          {sending(tree.with("bin/se.rom", flipped(f.rom, 1)).zip(t)), "se.rom has SHA-256"},
		"wrong DOS":          {sending(tree.with("bin/unodos3.rom", flipped(f.dos, 1)).zip(t)), "unodos3.rom has SHA-256"},
		"wrong system file":  {sending(tree.with("bin/unodos.sys", flipped(f.sys, 1)).zip(t)), "unodos.sys has SHA-256"},
		"redirect loop":      {http.RedirectHandler("/again", http.StatusFound).ServeHTTP, "too many redirects"},
		"truncated": {func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Length", strconv.Itoa(len(archive)))
			_, _ = w.Write(archive[:5000])
		}, "cut short after 5000 bytes"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s, url := storeWith(t, old), serve(t, test.handler)
			_, err := downloaderFor(f).install(t.Context(), s, url)
			wantError(t, err, url, test.want)
			wantInstalled(t, s, old)
		})
	}
}

func TestDownloadCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, err := emptyStore(t).Download(ctx, serve(t, stalling([]byte("PK"))), func(_, _ int64) { cancel() })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestDownloadWantsTheRealRelease(t *testing.T) {
	_, err := emptyStore(t).Download(t.Context(), serve(t, sending(newFake(1).checkout().zip(t))), nil)
	wantError(t, err, "not the expected "+upstream.rom)
}

func TestDownloadKeepsToHTTPS(t *testing.T) {
	f := newFake(1)
	secure := httptest.NewTLSServer(http.RedirectHandler(serve(t, sending(f.checkout().zip(t))), http.StatusFound))
	defer secure.Close()
	replace(t, &http.DefaultTransport, secure.Client().Transport)
	_, err := downloaderFor(f).install(t.Context(), emptyStore(t), secure.URL)
	wantError(t, err, "from HTTPS to plain HTTP")
}
