; What the patches know about SE Basic IV 4.2.0: addresses, codes and layouts.
; Addresses are the ones the interpreter sees, with ROM 1 at 0000 and its last
; 7098 bytes in RAM at 4000.

; Restarts.
Raise		equ 08h		; the report's number follows
ThisChar	equ 18h		; to A, with its address in HL
NextChar	equ 20h
Calculator	equ 28h		; operations follow, up to opEnd
Workspace	equ 30h		; BC new bytes at DE
Dos		equ 08h		; a kernel call's number follows

; Reports.
RaiseL		equ 0055h
Break		equ 0C6Eh
SyntaxError	equ 1C2Ah
NextWithoutFor	equ 1D47h
Overflow	equ 1E20h
IllegalCall	equ 3816h
TypeMismatch	equ 28DAh
StatementMissing equ 1B7Eh
UndefinedStream	equ 160Eh
BadDevice	equ 4C9Eh
FileNotFound	equ 4D50h
PathNotFound	equ 4DA0h
errOk		equ 0FFh
errOutOfMemory	equ 7
errAddress	equ 11
errStatement	equ 12
errLast		equ 25

; Parsing. Each line is parsed once to check it, and again whenever it runs.
IsRunning	equ 2530h	; NZ unless the line is only being checked
EndIfChecking	equ 1B80h	; returns only when running
IsStatementEnd	equ 2048h	; Z if A ends a statement
IsNameChar	equ 2DDEh	; carry if A is a letter or a digit
IsLetter	equ 2DE3h
Expression	equ 24FCh	; of either type; the character after it is in A
NumberExpression equ 1C22h
SkipThenNumber	equ 1C21h
StringExpression equ 1C2Ch
HaveNumber	equ 26ECh	; goes on with an expression after a numeric operand
FindVariable	equ 2908h
FindLine	equ 196Eh	; line HL to its address, and Z if it exists
FindStatement	equ 198Bh	; statement D of the line that starts after HL
FollowingRecord	equ 19B8h	; the line or variable after HL's, to DE
AfterStatement	equ 1AF1h

; The calculator's stack. A string is its address in DE and its length in BC.
PopMagnitude	equ 3116h	; to BC; NZ if negative, carry if over 65535
PopByte		equ 1E15h	; to A
PopWord		equ 1E1Ah	; to BC
PopLineNumber	equ 1DD6h	; to BC and HL
PopString	equ 2BF1h
PeekString	equ 380Ah
PushByte	equ 2EC7h
PushWord	equ 2ECAh
PushAEDCB	equ 2B21h
PointAtTop	equ 3925h	; HL to the top value, DE past it

; Memory. Making room moves every system variable that points above it.
MakeRoom	equ 1636h	; BC bytes at HL; DE is the last of them
Reclaim		equ 19E5h	; from DE up to HL
NeedRoom	equ 1EAEh	; Out of memory unless BC bytes are free

; Channels and files.
ChannelLetter	equ 21DDh	; of the current channel, to A
StreamOffset	equ 153Dh	; stream A's channel to BC; Z if it is closed
PopPath		equ 4CAAh	; to IX
PopTwoPaths	equ 4CA0h	; the first to IX, the second to DE
FileOpen	equ 4BDEh	; IX in mode B; the handle or, with carry, an error in A
FileClose	equ 4BE4h
FileRead	equ 4BEBh	; up to BC bytes to IX; BC says how many
FileWrite	equ 4BF2h
FileRename	equ 4C14h
dosSeek		equ 9Fh
dosPosition	equ 0A0h
dosStatus	equ 0A1h
dosNoFile	equ 5
dosNoPath	equ 19
modeRead	equ 01h
modeWrite	equ 02h
modeCreate	equ 08h
modeReplace	equ 0Ch

; System variables. IY holds ErrNr.
DefAdd		equ 5C0Ah
OnErr		equ 5C0Ch
ErrNr		equ 5C3Ah
Flags		equ 5C3Bh
NewPpc		equ 5C42h
NsPpc		equ 5C44h
Ppc		equ 5C45h
SubPpc		equ 5C47h
Vars		equ 5C4Bh
Dest		equ 5C4Dh
Chans		equ 5C4Fh
NxtLin		equ 5C55h
DatAdd		equ 5C57h
ELine		equ 5C59h
KCur		equ 5C5Bh
ChAdd		equ 5C5Dh
Mem		equ 5C68h
OldPpc		equ 5C6Eh
OsPpc		equ 5C70h
FlagX		equ 5C71h
Seed		equ 5C76h
Scratch		equ 5C92h	; the calculator's 30 bytes of memory
WordStart	equ 5CACh	; the tokenizer's place in the line
iyFlags		equ Flags-ErrNr
bitNumeric	equ 6		; of Flags: the last value was a number
bitRunning	equ 7

; Characters and tokens.
cr		equ 0Dh
hiddenNumber	equ 0Eh		; five bytes of value follow
quote		equ 22h
tokenEof	equ 80h
tokenLoc	equ 83h
tokenLof	equ 84h
tokenInstr	equ 87h
tokenAbs	equ 90h
tokenThen	equ 0B1h
tokenFor	equ 0D6h
tokenGoto	equ 0D8h
tokenNext	equ 0E4h
tokenRem	equ 0F1h

; How a statement's table entry asks for its arguments.
optionalNumber	equ 3
ownParser	equ 5
oneNumber	equ 6

; Calculator operations, and the table of the routines behind them.
Operations	equ 3C30h
opJumpIfTrue	equ 00h		; pops a truth value; a displacement follows
opSwap		equ 01h
opDrop		equ 02h
opSubtract	equ 03h
opMultiply	equ 04h
opDivide	equ 05h
opAdd		equ 0Fh
opLog		equ 25h
opExp		equ 26h
opFloor		equ 27h
opAbs		equ 2Ah
opInp		equ 2Ch
opCopy		equ 31h
opMod		equ 32h
opIsNegative	equ 36h
opIsPositive	equ 37h
opEnd		equ 38h		; leaves HL at the top value
opTruncate	equ 3Ah
opAsFloat	equ 3Dh
opHalf		equ 0A2h
opStore		equ 0C0h	; plus a memory's number
opRecall	equ 0E0h

; Crossing between the ROMs: see gate.asm. Every register is kept.

; From the interpreter, jump to far code.
jumpFar macro target
	call JumpToFar
	defw target
	endm

; From far code, call the interpreter.
callBasic macro target
	rst 30h
	defw target
	endm

; From far code, jump to the interpreter.
jumpBasic macro target
	call JumpToBasic
	defw target
	endm
