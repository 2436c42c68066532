; Lines are entered and loaded several times faster.
;
; The tokenizer goes through a line once for each of its 129 keywords, and each time
; tries all its rewrites (HEX$, ?, &H and so on) at every character. They have nothing
; left to do after the first passes. This also pays for the rewrites that other patches add.

TryRewrites	equ 018Ch
TryKeyword	equ 01D6h
rewritingPasses	equ 3

	replace 0189h, 018Ch
	jp RewriteEarly

	spare
RewriteEarly:
	pop af			; the pass: 0, then from FF down
	push af
	neg
	cp rewritingPasses
	ld a,(hl)
	jp nc,TryKeyword
	ld (WordStart),hl
	jp TryRewrites
