package sound

// restart begins a new stream of samples at now. Whatever level each source has
// counts as silence, so that there is no thump.
func (b *Board) restart(now int64) {
	for i := range b.config.Chips {
		b.skipChip(i, now)
		b.Levels[i] = b.level(i)
	}
	b.Levels[direct] = b.level(direct)
	b.Buffer = Buffer{Start: now}
	b.spill = b.spill[:0]
}

// makeRoom sees to it that the buffer reaches now. It returns now, or the start
// of the buffer if that is later: samples already given out cannot change.
func (b *Board) makeRoom(now int64) int64 {
	if !b.Listening {
		return now
	}
	second := b.config.TicksPerSecond
	if gap := now - b.Buffer.Start; gap < -second || gap > maxGapSeconds*second {
		b.restart(now)
	}
	for span := (bufferLength - 1) * second / SampleRate; now-b.Buffer.Start > span; {
		end := b.Buffer.Start + span
		b.runChips(end)
		b.spill = b.Buffer.drain(end, second, b.spill)
	}
	return max(now, b.Buffer.Start)
}

// catchUp is makeRoom that also brings every chip up to the time it returns.
func (b *Board) catchUp(now int64) int64 {
	now = b.makeRoom(now)
	b.runChips(now)
	return now
}

func (b *Board) runChips(now int64) {
	for i := range b.config.Chips {
		b.runChip(i, now)
	}
}

// runChip takes a chip from one change of its outputs to the next, up to now.
func (b *Board) runChip(i int, now int64) {
	chip, reached, target := &b.Chips[i], &b.ChipSteps[i], now/ticksPerStep
	if b.Listening {
		// Only a damaged state has a chip that lags behind the buffer.
		*reached = max(*reached, b.Buffer.Start/ticksPerStep)
		for steps := chip.UntilChange(); *reached < target && steps <= target-*reached; steps = chip.UntilChange() {
			chip.Advance(steps)
			*reached += steps
			b.emit(i, *reached*ticksPerStep)
		}
	}
	b.skipChip(i, now)
}

// skipChip brings a chip up to now in one jump, unheard.
func (b *Board) skipChip(i int, now int64) {
	target, reached := now/ticksPerStep, b.ChipSteps[i]
	if reached > target && reached <= target+b.config.TicksPerSecond/ticksPerStep {
		return // a slightly late event must not make the chip run those steps twice
	}
	b.Chips[i].Advance(target - reached)
	b.ChipSteps[i] = target
}

// emit sends any change in a source's level to the buffer, which must reach now.
func (b *Board) emit(source int, now int64) {
	if !b.Listening {
		return
	}
	level, old := b.level(source), b.Levels[source]
	if level != old {
		b.Levels[source] = level
		b.Buffer.addStep(now, b.config.TicksPerSecond, Stereo{level.Left - old.Left, level.Right - old.Right})
	}
}

func (b *Board) emitDirect(now int64) {
	if b.Listening {
		b.emit(direct, b.makeRoom(now))
	}
}

func (b *Board) emitAll(now int64) {
	for i := range b.config.Chips {
		b.emit(i, now)
	}
	b.emit(direct, now)
}
