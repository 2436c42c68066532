package tape

// readTAP reads blocks that are each a length and the bytes that the ROM saved.
func (p *parser) readTAP(data []byte) error {
	for r := (&reader{data: data}); r.left() > 0; {
		offset := r.at
		size := r.u16()
		block := r.bytes(size)
		switch {
		case r.short && !p.hasSignal():
			return p.errorAt(offset, "not a tape: its first block claims %s and %d follow", count(size, "byte"), len(block))
		case r.short && len(block) == 0:
			p.warnOfEnd(offset, "ignored %s after the last block", count(r.at-offset, "byte"))
			return nil
		case r.short:
			p.warnOfEnd(offset, "the last block is short: %d of %s", len(block), count(size, "byte"))
		case size == 0:
			// Padding to a sector's size leaves many of these. Say so once.
			for r.left() >= 2 && data[r.at] == 0 && data[r.at+1] == 0 {
				r.at += 2
			}
			p.warn(offset, "ignored %s", count((r.at-offset)/2, "empty block"))
			continue
		}
		if err := p.add(standardBlock(offset, block, standardPause)); err != nil {
			return err
		}
	}
	if len(data) > 0 && !p.hasSignal() {
		return p.errorAt(0, "not a tape: it holds only zeros")
	}
	return nil
}

// looksLikeTAP accepts a file that starts with a good header, or that is
// nothing but blocks with good checksums.
func looksLikeTAP(data []byte) bool {
	for r := (&reader{data: data}); r.left() > 0; {
		block := r.bytes(r.u16())
		if r.short || len(block) < 2 || parity(block) != 0 {
			return false
		}
		if _, ok := parseHeader(block); ok {
			return true
		}
	}
	return len(data) > 0
}
