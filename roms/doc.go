// Package roms finds, identifies, verifies and installs the ROMs that se280
// runs. It holds their hashes, and none of their bytes.
//
// The Chloe runs a [Firmware]: SE Basic IV, the UnoDOS kernel and their system
// files. Every other model runs a [Set] of 16K ROMs. A [Store] is the folder in
// which both kinds are installed, and supplies whatever the files that a user
// names leave out.
//
// Only [Store.Download] touches the network.
package roms
