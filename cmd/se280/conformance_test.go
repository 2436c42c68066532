package main

import "testing"

func TestConformance(t *testing.T) { runScripts(t, "conformance") }
