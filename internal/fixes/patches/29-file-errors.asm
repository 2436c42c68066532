; OPEN tells a missing file or folder from a bad device, and INPUT # ends at the end.
;
; The kernel's reason for refusing a file is dropped. At the end of a file, the
; channel answers "no key yet" if the last byte was zero, and INPUT waits for ever.

	replace 4C9Bh, 4C9Eh
	jp OpenFailed

	spare
OpenFailed:
	push af
	call Reclaim
	pop af
; Reports the kernel's error A.
FileError:
	cp dosNoFile
	jp z,FileNotFound
	cp dosNoPath
	jp z,PathNotFound
	jp BadDevice

	replace 4C4Bh, 4C4Ch
	ccf

; The kernel calls an empty name a missing folder, and the reference a bad device.
	replace 4C77h, 4C7Ah
	call OpenNamed
	spare
OpenNamed:
	ld a,(ix+0)
	cp 1
	ret c
	jp FileOpen

; RUN looks for a program by changing to its folder.
	replace 50D2h, 50D5h
	jp c,FileNotFound
