// Command packaging is what make install, make uninstall and make dist run.
//
// All three work from one list of files, named from the installation's prefix
// (bin/se280, share/man/...). Installing writes the list out; the archives and
// the .deb rearrange it a little. Nothing but Go is needed, and nothing of the
// machine or the moment gets into a package, so that a build can be repeated.
//
// Run it at the top of the source tree.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
)

func main() {
	tag := flag.String("tag", "", "what git describe says of the tree, if anything")
	prefix := flag.String("prefix", "/usr/local", "install under this `folder`")
	destDir := flag.String("destdir", "", "put this `folder` before the prefix")
	out := flag.String("o", "dist", "write packages to this `folder`")
	flag.Parse()

	var err error
	switch flag.Arg(0) {
	case "install":
		err = withRelease(*tag, installation{*destDir, *prefix}.install)
	case "uninstall":
		err = installation{*destDir, *prefix}.uninstall()
	case "dist":
		var targets []target
		if targets, err = parseTargets(flag.Args()[1:]); err == nil {
			err = withRelease(*tag, func(r *release) error { return r.dist(*out, targets) })
		}
	default:
		err = errors.New("usage: packaging [flags] install | uninstall | dist [OS/ARCH...]")
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "packaging:", err)
		os.Exit(1)
	}
}
