package cpm

import (
	"fmt"
	"time"
)

// BDOS functions.
const (
	fnExit = iota
	fnConsoleInput
	fnConsoleOutput
	fnReaderInput
	fnPunchOutput
	fnListOutput
	fnDirectConsole
	fnGetIOByte
	fnSetIOByte
	fnPrintString
	fnReadLine
	fnConsoleStatus
	fnVersion
	fnResetDisks
	fnSelectDisk
	fnOpen
	fnClose
	fnSearchFirst
	fnSearchNext
	fnDelete
	fnReadSequential
	fnWriteSequential
	fnMake
	fnRename
	fnLoginVector
	fnCurrentDisk
	fnSetDMA
	fnAllocation
	fnWriteProtect
	fnReadOnlyVector
	fnSetAttributes
	fnDiskParams
	fnUser
	fnReadRandom
	fnWriteRandom
	fnComputeSize
	fnSetRandom
	fnResetDrive

	fnWriteZeroFill = 40
	fnErrorMode     = 45  // CP/M 3's; BBC BASIC calls it
	fnUptime        = 248 // RunCPM's; BBC BASIC's TIME and INKEY need it
)

const (
	version22 = 0x0022
	query     = 0xff // as a parameter: read instead of set
	driveA    = 1    // in a vector of drives
)

// bdos carries out one function, and returns the value for HL.
func (s *system) bdos(function uint8, de uint16) (uint16, error) {
	switch {
	case function == fnUptime:
		s.waiting.readClock = true
		elapsed := time.Since(s.booted).Milliseconds()
		s.cpu.DE = uint16(elapsed >> 16)
		return uint16(elapsed), nil
	case function == fnConsoleStatus:
		status, err := s.keyStatus()
		return uint16(status), err
	case function == fnDirectConsole && uint8(de) == query:
		key, err := s.keyIfAny()
		return uint16(key), err
	}
	s.waiting.reset()
	if function < fnVersion {
		result, err := s.characterCall(function, de)
		return uint16(result), err
	}
	if call := s.fileFunction(function); call != nil {
		return s.fileCall(de, call)
	}
	return s.systemCall(function, de)
}

func (s *system) characterCall(function uint8, de uint16) (uint8, error) {
	switch function {
	case fnExit:
		return 0, errExit
	case fnConsoleInput:
		return s.readEchoed()
	case fnConsoleOutput, fnDirectConsole:
		s.console.print(uint8(de))
	case fnReaderInput:
		s.tell("there is no paper tape reader; it reads as an empty file")
		return endOfText, nil
	case fnPunchOutput:
		s.tell("there is no paper tape punch; its output is dropped")
	case fnListOutput:
		s.tell("there is no printer; its output is dropped")
	case fnGetIOByte:
		return s.ram[ioByte], nil
	case fnSetIOByte:
		s.ram[ioByte] = uint8(de)
	case fnPrintString:
		return 0, s.printString(de)
	case fnReadLine:
		return 0, s.readLine(de)
	}
	return 0, nil
}

func (s *system) fileFunction(function uint8) func(*fcb) (uint8, error) {
	switch function {
	case fnOpen:
		return s.openFile
	case fnClose:
		return s.closeFile
	case fnSearchFirst:
		return s.searchFirst
	case fnDelete:
		return s.deleteFile
	case fnReadSequential:
		return s.readSequential
	case fnWriteSequential:
		return s.writeSequential
	case fnMake:
		return s.makeFile
	case fnRename:
		return s.renameFile
	case fnSetAttributes:
		return s.setAttributes
	case fnReadRandom:
		return s.readRandom
	case fnWriteRandom, fnWriteZeroFill:
		return s.writeRandom
	case fnComputeSize:
		return s.computeSize
	case fnSetRandom:
		return setRandomRecord
	}
	return nil
}

func (s *system) systemCall(function uint8, de uint16) (uint16, error) {
	switch e := uint8(de); function {
	case fnVersion:
		return version22, nil
	case fnResetDisks:
		s.dma = defaultDMA
		s.drive.reset()
	case fnResetDrive:
		if de&driveA != 0 {
			s.drive.reset()
		}
	case fnSelectDisk:
		if e != 0 {
			return s.diskError(driveName(e), errNoDrive)
		}
	case fnCurrentDisk: // always A, which is 0
	case fnLoginVector:
		return driveA, nil
	case fnSearchNext:
		return uint16(s.searchNext()), nil
	case fnSetDMA:
		s.dma = de
	case fnAllocation:
		return allocation, nil
	case fnDiskParams:
		return diskParams, nil
	case fnWriteProtect:
		s.drive.protected = true
	case fnReadOnlyVector:
		if s.drive.protected {
			return driveA, nil
		}
	case fnUser:
		if e == query {
			return uint16(s.user), nil
		}
		s.user = e % 32
	case fnErrorMode:
		s.errorMode = e
	default:
		s.tell("BDOS function %d is not supported; it returns 0, as on CP/M 2.2", function)
	}
	return 0, nil
}

// BIOS functions, in the order of the jump table.
const (
	biosColdBoot = iota
	biosWarmBoot
	biosConsoleStatus
	biosConsoleInput
	biosConsoleOutput
	biosList
	biosPunch
	biosReader

	biosListStatus = 15
)

var biosNames = [...]string{
	"BOOT", "WBOOT", "CONST", "CONIN", "CONOUT", "LIST", "PUNCH", "READER",
	"HOME", "SELDSK", "SETTRK", "SETSEC", "SETDMA", "READ", "WRITE", "LISTST", "SECTRAN",
}

// bios carries out one function, and returns the value for A.
func (s *system) bios(function int, c uint8) (uint8, error) {
	if function == biosConsoleStatus {
		return s.keyStatus()
	}
	s.waiting.reset()
	switch function {
	case biosColdBoot, biosWarmBoot:
		return 0, errExit
	case biosConsoleInput:
		return s.console.readKey()
	case biosConsoleOutput:
		return s.characterCall(fnConsoleOutput, uint16(c))
	case biosList:
		return s.characterCall(fnListOutput, uint16(c))
	case biosPunch:
		return s.characterCall(fnPunchOutput, uint16(c))
	case biosReader:
		return s.characterCall(fnReaderInput, 0)
	case biosListStatus:
		return ready, nil
	}
	return 0, fmt.Errorf("BIOS call %s is not supported: drive A is a folder, and has no sectors", biosNames[function])
}
