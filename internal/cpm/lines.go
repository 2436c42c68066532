package cpm

import (
	"fmt"
	"unicode/utf8"
)

const (
	ctrlC     = 0x03
	bell      = 0x07
	backspace = 0x08
	ctrlU     = 0x15
	ctrlX     = 0x18
	rubout    = 0x7f
)

func (s *system) printString(addr uint16) error {
	end := addr
	for s.ram[end] != '$' {
		if end++; end == addr {
			return fmt.Errorf("the string at %04X has no closing $", addr)
		}
	}
	for ; addr != end; addr++ {
		s.console.print(s.ram[addr])
	}
	return nil
}

func (s *system) readEchoed() (uint8, error) {
	key, err := s.console.readKey()
	if key >= ' ' || key == '\r' || key == '\n' || key == '\t' || key == backspace {
		s.console.print(key)
	}
	return key, err
}

// readLine edits a line in a buffer that holds its capacity, its length and its text.
func (s *system) readLine(buffer uint16) error {
	var line []byte
	for capacity := int(s.ram[buffer]); len(line) < capacity; {
		key, err := s.console.readKey()
		switch {
		case err != nil:
			return err
		case len(line) == 0 && (key == ctrlC || s.console.exhausted()):
			return errExit
		case key == '\r' || key == '\n':
			capacity = 0
		case key == backspace || key == rubout:
			line = s.erase(line)
		case key == ctrlU || key == ctrlX:
			for len(line) > 0 {
				line = s.erase(line)
			}
		default:
			line = append(line, key)
			s.console.print(echoOf(key)...)
		}
	}
	s.console.print('\r')
	s.ram.put(buffer+1, append([]byte{byte(len(line))}, line...))
	return nil
}

// echoOf shows a control key as ^ and a letter.
func echoOf(key byte) []byte {
	if key < ' ' {
		return []byte{'^', key + '@'}
	}
	return []byte{key}
}

// erase takes the last character off the line and off the screen.
func (s *system) erase(line []byte) []byte {
	_, size := utf8.DecodeLastRune(line)
	if size > 0 {
		for range echoOf(line[len(line)-size]) {
			s.console.print(backspace, ' ', backspace)
		}
	}
	return line[:len(line)-size]
}
