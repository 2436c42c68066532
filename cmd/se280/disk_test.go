package main

import "testing"

func TestDiskCommands(t *testing.T) { runScripts(t, "disk") }
