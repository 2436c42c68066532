; Running out of memory says so, and endless recursion in FN no longer crashes.
;
; The report kept its number from the Spectrum, and reads RETURN without GOSUB.
; FN checks for room only when it stacks an argument, so with none its calls
; overwrite the program. CLEAR's bad address gets the report that is meant for it.

CallFunction	equ 27CEh
NeedStackRoom	equ 1EABh

	replace 1EBFh, 1EC0h
	defb errOutOfMemory
	replace 1E84h, 1E85h
	defb errAddress

	replace 25FBh, 25FEh
	jp GuardedFunction
	spare
GuardedFunction:
	call NeedStackRoom
	jp CallFunction
