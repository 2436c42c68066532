package main

import "testing"

func TestTape(t *testing.T) { runScripts(t, "tape") }
