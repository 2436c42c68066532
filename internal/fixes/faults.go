package fixes

// System variables, tokens and codes.
const (
	varOnErr   = 0x5C0C
	varErrSP   = 0x5C3D
	varNewPPC  = 0x5C42
	varPPC     = 0x5C45
	varSubPPC  = 0x5C47
	varProg    = 0x5C53
	varDatAdd  = 0x5C57
	varChAdd   = 0x5C5D
	varStkEnd  = 0x5C65
	varOldPPC  = 0x5C6E
	varOSPPC   = 0x5C70
	varFlagX   = 0x5C71
	varTAddr   = 0x5C74
	varMemory0 = 0x5C92

	flagXNewVariable = 0x02
	flagXInput       = 0x20

	tokenEOF   = 0x80
	tokenLOC   = 0x83
	tokenLOF   = 0x84
	tokenINSTR = 0x87

	numberSize = 5
	lastReport = 25
)

// The addresses below are points in the original ROM that a program reaches only
// on the way to a fault, or seldom otherwise. patches/ explains each cause.

func (w *watcher) watchVariables() {
	const storeLongName, pastLongName = 0x2D30, 0x19D3
	isNew := func() bool { return w.Peek(varFlagX)&flagXNewVariable != 0 }
	w.when(storeLongName, "assigning to a string that holds 7 or more characters crashes BASIC", func() bool { return !isNew() })

	// Searches pass here all the time, so they are watched only once there is such a string.
	var remove func()
	remove = w.at(storeLongName, func() {
		if !isNew() {
			return
		}
		remove()
		w.when(pastLongName, "a string with a long name hides the variables made after it", func() bool {
			const sizeOfNumber = 2 // a string this long takes as much room as a number
			value := w.Registers().HL
			return w.Peek(value-1) == '$'|0x80 && w.PeekWord(value+1) != sizeOfNumber
		})
	})
}

func (w *watcher) watchArithmetic() {
	const modulus, realPower, jumpIfTrue, floorOfNegative = 0x39FB, 0x3BFB, 0x39EA, 0x3A1E
	// The calculator's place in its program tells a user's operator from the ROM's own sums.
	byUser := func() bool { return w.Registers().AltHL == 0x2789 }

	w.when(modulus, "MOD gives the quotient", byUser)

	w.at(realPower, func() {
		r := w.Registers()
		if x, y := w.number(r.HL), w.number(r.DE); x == 0 || x == 1 || y == 1 {
			return
		}
		var remove func()
		remove = w.at(jumpIfTrue, func() {
			remove()
			if takenForZero := w.Peek(w.Registers().DE+2) != 0; takenForZero {
				w.tell("^ ignores an exponent that is a fraction or came from a division")
			}
		})
	})

	w.when(floorOfNegative, "INT rounds a negative number towards zero", func() bool {
		top := w.PeekWord(varStkEnd)
		hadFraction := w.number(top) != -1 // what NOT made of the fraction
		return byUser() && hadFraction && w.number(top-numberSize) == w.number(varMemory0)
	})
}

func (w *watcher) watchStrings() {
	const digitsInBase, printSpaces, cutToLength, afterMidPosition = 0x2FD6, 0x1FAA, 0x2F1E, 0x2F5F
	w.when(digitsInBase, "HEX$, OCT$ and STR$ with a base give the wrong digits", always)
	w.when(printSpaces, "SPC 0 prints 256 spaces", func() bool { return w.Registers().A == 0 })
	w.when(cutToLength, "MID$ past the end of a string is not empty", func() bool { return w.stacked(0) == afterMidPosition })
}

func (w *watcher) watchFiles() {
	const appendTo, seek, findData = 0x1575, 0x3135, 0x1D70
	// The file commands run from RAM, where a hook would slow all code nearby, so they are caught as they fail.
	const raising, fileNotFound, parsedName, parsedCopy, sourceMissing = 0x0008, 0x4D51, 0x4463, 0x440E, 0x4DB4
	notFoundIn := func(statement uint16) bool {
		return w.stacked(0) == fileNotFound && w.PeekWord(varTAddr) == statement
	}
	w.when(raising, "NAME never finds its file", func() bool { return notFoundIn(parsedName) })
	w.when(raising, "COPY cannot read its file", func() bool { return notFoundIn(parsedCopy) && w.stacked(1) != sourceMissing })
	w.when(appendTo, `OPEN with mode "A" never finds its file`, always)
	w.when(seek, "SEEK does not move", always)
	w.when(findData, "OPEN before the first READ loses the DATA", func() bool {
		return w.PeekWord(varDatAdd) < w.PeekWord(varProg)-1
	})
}

func (w *watcher) watchProgram() {
	const foundLastLine, zeroFlag = 0x1956, 0x40
	w.when(foundLastLine, "DELETE up to a line that does not exist takes what follows it too", func() bool {
		return w.Registers().F&zeroFlag == 0
	})

	// Only the first jump can be the false one, and later ones are too frequent to watch.
	const takeJump, varFlags, flagRunning, programEnd = 0x1B03, 0x5C3B, 0x80, 0x80
	var remove func()
	remove = w.at(takeJump, func() {
		if remove(); w.Peek(varFlags)&flagRunning == 0 && w.Peek(w.PeekWord(varProg)) != programEnd {
			w.tell(`RUN with a number or SAVE with "T", as the first command, corrupts the program`)
		}
	})
}

func (w *watcher) watchErrors() {
	const stop, cont, enterHandler, goOn, raise, outOfMemory = 0x21DA, 0x1DCE, 0x2BD9, 0x2BE0, 0x00D1, 0x1EBE
	type place struct {
		line      uint16
		statement byte
	}
	here := func() place { return place{w.PeekWord(varPPC), w.Peek(varSubPPC)} }

	var stopped, trapped place
	w.at(stop, func() {
		if w.Peek(varFlagX)&flagXInput == 0 {
			stopped = here()
		}
	})
	w.when(cont, "CONT stops at the same STOP", func() bool {
		return stopped != place{} && stopped == place{w.PeekWord(varOldPPC), w.Peek(varOSPPC)}
	})

	w.when(enterHandler, "ON ERROR GOTO 0 restarts the program after an error", func() bool { return w.PeekWord(varOnErr) == 0 })
	const input = 0x209A // a handler that asks again may well fail at the same place
	w.at(input, func() { trapped = place{} })
	w.when(enterHandler, "an error in an error handler runs the handler again", func() bool {
		handler, before := w.PeekWord(varOnErr), trapped
		trapped = here()
		return handler != 0 && trapped == before && trapped.line >= handler && w.PeekWord(varNewPPC) == handler
	})
	w.when(goOn, "ON ERROR CONT hangs on an error in the middle of a statement", func() bool {
		const onErrorCont = 0xFE
		return w.Peek(varOnErr+1) == onErrorCont && !endsStatement(w.thisChar())
	})
	w.when(raise, "ERROR with a number over 25 prints rubbish", func() bool {
		number := w.Registers().A
		return number > lastReport && number != 0xFF && w.Peek(varOnErr+1) == 0xFF
	})
	w.when(outOfMemory, "Out of memory is reported as RETURN without GOSUB", always)
}

func endsStatement(c byte) bool { return c == ':' || c == '\r' }

// watchSyntax tells of a form that the ROM rejects when it is typed or run. LOAD
// rejects it too, but keeps the line, which may never run.
func (w *watcher) watchSyntax() {
	const syntaxError, afterLoadedLine, parsingNext, parsingLet = 0x1C2A, 0x4FFB, 0x4466, 0x444E
	w.at(syntaxError, func() {
		if w.PeekWord(w.PeekWord(varErrSP)) == afterLoadedLine {
			return
		}
		switch c, parsing := w.thisChar(), w.PeekWord(varTAddr); {
		case c == tokenINSTR:
			w.tell("INSTR is always a syntax error")
		case c == tokenEOF || c == tokenLOC || c == tokenLOF:
			w.tell("EOF, LOC and LOF are always syntax errors")
		case parsing == parsingNext && endsStatement(c):
			w.tell("NEXT without a variable is a syntax error")
		case parsing == parsingLet && c == '=' && w.Peek(w.PeekWord(varChAdd)-1) == ' ':
			w.tell("a space after a one-letter name makes an assignment a syntax error")
		}
	})
}
