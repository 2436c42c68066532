package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"se280/internal/home"
	"se280/internal/plaintext"
	"se280/roms"
)

func init() { firmwareSubcommands = append(firmwareSubcommands, newFirmwareInstallCommand) }

func newFirmwareInstallCommand() *cobra.Command {
	var from, url string
	var force bool
	cmd := &cobra.Command{
		Use:   "install",
		Short: "Download SE Basic IV, or install ROMs that you have",
		Long: `Download SE Basic IV (GPL, by Source Solutions), check it against known SHA-256
sums and install it.

With --from nothing is downloaded. PATH is a sebasic4 checkout, a zip of one or a
single firmware file; or a file, folder or zip of Sinclair, Amstrad, Timex,
Pentagon, TR-DOS, OpenSE or SE Basic 4.0 and 4.1 ROMs.`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 {
				return fmt.Errorf("to install from a file or folder, use: se280 firmware install --from %s", args[0])
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			store := roms.Store{Dir: home.Firmware()}
			var done roms.Installation
			switch local := cmd.Flags().Changed("from"); {
			case local && from == "":
				return errors.New("--from needs a path")
			case local && force:
				done, err = store.InstallUnverified(from)
			case local:
				done, err = store.Install(from)
			case force:
				return errors.New("--force needs --from: a download is always checked")
			default:
				done, err = downloadFirmware(cmd.Context(), store, url)
			}
			printInstallation(cmd.OutOrStdout(), done, store)
			return err
		},
	}
	cmd.Flags().StringVar(&from, "from", "", "install from `PATH` and download nothing")
	cmd.Flags().BoolVar(&force, "force", false, "install a build that no hash or checksum vouches for")
	cmd.Flags().StringVar(&url, "url", roms.UpstreamURL, "download the same archive from a mirror at `URL`")
	cmd.MarkFlagsMutuallyExclusive("from", "url")
	return cmd
}

func downloadFirmware(ctx context.Context, store roms.Store, url string) (roms.Installation, error) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	notify("downloading " + url)
	var progress func(done, total int64)
	shown := ""
	if term.IsTerminal(int(os.Stderr.Fd())) {
		progress = func(done, total int64) {
			if bar := downloadBar(done, total); bar != shown {
				shown = bar
				fmt.Fprint(os.Stderr, "\r", bar)
			}
		}
	}
	done, err := store.Download(ctx, url, progress)
	if shown != "" {
		fmt.Fprintln(os.Stderr)
	}
	if err != nil {
		err = fmt.Errorf("%w\nIf you have a copy, use: se280 firmware install --from PATH", err)
	}
	return done, err
}

// downloadBar fills up when the total is known, and otherwise shows a moving mark.
func downloadBar(done, total int64) string {
	const width, megabyte, bytesPerStep = 30, 1e6, 100e3
	if total <= 0 {
		mark := strings.Repeat(" ", int(done/bytesPerStep%width)) + "#"
		return fmt.Sprintf("[%-*s] %.1f MB", width, mark, float64(done)/megabyte)
	}
	filled := strings.Repeat("#", int(width*min(done, total)/total))
	return fmt.Sprintf("[%-*s] %.1f of %.1f MB", width, filled, float64(done)/megabyte, float64(total)/megabyte)
}

func printInstallation(out io.Writer, done roms.Installation, store roms.Store) {
	names := done.ROMs
	if done.Firmware != nil {
		names = append([]string{done.Firmware.Version()}, names...)
	}
	for _, name := range names {
		fmt.Fprintf(out, "Installed %s in %s\n", name, plaintext.Line(store.Dir))
	}
	for _, warning := range done.Warnings {
		notify(warning)
	}
}
