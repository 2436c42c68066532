package roms

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"time"

	"se280/internal/hostfile"
)

// UpstreamURL is the archive of the SE Basic IV release that Download accepts.
const UpstreamURL = "https://github.com/source-solutions/sebasic4/archive/5f121f27e05ee8f9cd656c61ff8e9c47e62ea2c2.zip"

const maxRedirects = 10

// Download fetches the zip at url, which is UpstreamURL or a mirror of it, and
// installs its firmware if the ROMs and unodos.sys have the expected SHA-256.
// progress, unless nil, is called on the caller's goroutine as bytes arrive;
// total is -1 when the server does not say, as is usual for GitHub.
func (s Store) Download(ctx context.Context, url string, progress func(done, total int64)) (Installation, error) {
	d := downloader{want: upstream, limit: maxArchive, patience: 30 * time.Second, progress: progress}
	return d.install(ctx, s, url)
}

type downloader struct {
	want     release
	limit    int64
	patience time.Duration // for the next byte; a slow line may take as long as it needs
	progress func(done, total int64)
}

func (d downloader) install(ctx context.Context, s Store, address string) (Installation, error) {
	data, err := d.fetch(ctx, address)
	if err != nil {
		return Installation{}, fmt.Errorf("%s: %w", address, err)
	}
	t, err := zipTree(address, data)
	if err != nil {
		return Installation{}, err
	}
	b, err := newCheckout(t).build()
	if err != nil {
		return Installation{}, err
	}
	for _, part := range []struct{ name, got, want string }{
		{romName, hash(b.rom), d.want.rom},
		{dosName, hash(b.dos), d.want.dos},
		{sysName, hash(b.system[sysOnCard]), d.want.sys},
	} {
		if part.got != part.want {
			return Installation{}, fmt.Errorf("%s: %s has SHA-256 %s, not the expected %s; nothing was installed",
				address, part.name, part.got, part.want)
		}
	}
	if err := s.save(b); err != nil {
		return Installation{}, err
	}
	return Installation{Firmware: b.firmware(), Warnings: b.warnings}, nil
}

func (d downloader) fetch(ctx context.Context, address string) ([]byte, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	watchdog := time.AfterFunc(d.patience, func() { cancel(fmt.Errorf("the server sent nothing for %v", d.patience)) })
	defer watchdog.Stop()

	data, err := d.get(ctx, address, func() { watchdog.Reset(d.patience) })
	if err != nil && ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	if urlErr, ok := errors.AsType[*url.Error](err); ok {
		err = urlErr.Err // the caller names the address
	}
	return data, err
}

func (d downloader) get(ctx context.Context, address string, alive func()) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	response, err := (&http.Client{CheckRedirect: checkRedirect}).Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("the server answered %s", response.Status)
	}
	var data []byte
	chunk := make([]byte, 32<<10)
	for {
		if max(response.ContentLength, int64(len(data))) > d.limit {
			return nil, fmt.Errorf("larger than the limit of %s", hostfile.Size(d.limit))
		}
		if d.progress != nil {
			d.progress(int64(len(data)), response.ContentLength)
		}
		if errors.Is(err, io.EOF) {
			return data, nil
		} else if err != nil {
			return nil, fmt.Errorf("the download was cut short after %d bytes: %w", len(data), err)
		}
		alive()
		var n int
		n, err = response.Body.Read(chunk)
		data = append(data, chunk[:n]...)
	}
}

// checkRedirect keeps to HTTPS, which alone protects the files that have no known hash.
func checkRedirect(next *http.Request, via []*http.Request) error {
	if len(via) >= maxRedirects {
		return errors.New("too many redirects")
	}
	if via[len(via)-1].URL.Scheme == "https" && next.URL.Scheme != "https" {
		return errors.New("refused a redirect from HTTPS to plain HTTP")
	}
	return nil
}
