package machine

// RunFrame runs to the end of the frame and reports true, unless Stop ends it early.
func (m *Machine) RunFrame() bool { return m.RunUntil(never) }

// Step runs one instruction, or accepts one interrupt, and reports whether that ended a frame.
func (m *Machine) Step() (frameEnded bool) {
	for start := m.cpu.T; m.cpu.T == start; {
		frameEnded = m.RunUntil(m.Now()+1) || frameEnded
		if m.probes.stopped {
			break
		}
	}
	return frameEnded
}

// RunUntil runs whole instructions until Now reaches a tick, the frame ends or
// Stop is called, and reports whether the frame ended. Where a run is cut
// makes no difference to it.
func (m *Machine) RunUntil(tick int64) (frameEnded bool) {
	m.probes.stopped = false
	if m.probes.rzx != nil {
		m.setBeamAway(false)
		return m.playRZXUntil(tick)
	}
	frameEnd := m.board.Clock.FrameStart + m.FrameTicks()
	for {
		now := m.Now()
		if now >= frameEnd {
			m.endFrame(frameEnd)
			return true
		}
		if now >= tick || m.probes.stopped {
			return false
		}
		next := min(tick, frameEnd, m.driveInterrupt(now), m.followBeam(now))
		if due := m.board.DMA.due(); due > now {
			next = min(next, due)
		} else {
			m.transfer(now, next)
			continue
		}
		if m.cpu.Run(m.board.Clock.cpuTime(next)) {
			m.runHooks()
			// A hook may have restored another state.
			frameEnd = m.board.Clock.FrameStart + m.FrameTicks()
		}
		m.tryLoader()
	}
}

// Stop ends the run that is under way. From a hook it does so before the
// instruction at PC; from a watcher, after the instruction that was seen.
func (m *Machine) Stop() {
	m.probes.stopped = true
	m.reschedule()
}

// A pulse is a time in each frame, in ticks, at which an interrupt is asked for.
type pulse struct{ start, end int64 }

// driveInterrupt sets the CPU's interrupt line, and returns when it may next change.
func (m *Machine) driveInterrupt(now int64) (next int64) {
	at := now - m.board.Clock.FrameStart
	next = m.FrameTicks()
	m.cpu.INT = false
	for _, p := range [...]pulse{m.framePulse(), m.rasterPulse()} {
		if at < p.start {
			next = min(next, p.start)
		} else if at < p.end {
			m.cpu.INT = true
			next = min(next, p.end)
		}
	}
	return m.board.Clock.FrameStart + next
}

// followBeam lets the CPU treat contended memory as any other above and below
// the paper, where nothing waits, and returns when that must be looked at again.
func (m *Machine) followBeam(now int64) (next int64) {
	const marginT = 64 // more than an instruction that starts before it can take
	from, to := m.timing.PaperSpan()
	near := m.board.Clock.FrameStart + int64(from-marginT)*TicksPerT
	past := m.board.Clock.FrameStart + int64(to)*TicksPerT
	m.setBeamAway(now < near || now >= past)
	switch {
	case now < near:
		return near
	case now < past:
		return past
	}
	return never
}

func (m *Machine) setBeamAway(away bool) {
	if away != m.memory.beamAway {
		m.memory.beamAway = away
		m.pageAll()
	}
}

func (m *Machine) framePulse() pulse {
	if m.board.ZXUno.frameInterruptOff() || m.design.timexINTMask && m.video.Mode()&ffInterruptOff != 0 {
		return pulse{}
	}
	return pulse{0, int64(m.timing.InterruptT) * TicksPerT}
}

func (m *Machine) endFrame(frameEnd int64) {
	now := m.Now()
	m.video.EndFrame()
	m.deckEndFrame(now)
	m.samples = m.sound.Flush(now, m.samples[:0])
	m.board.Clock.FrameStart = frameEnd
	m.board.Clock.Frames++
	if timing := m.board.ZXUno.timing(); timing != m.board.Clock.Timing {
		m.board.Clock.Timing = timing
		m.applyTiming()
		m.refreshMemory()
	}
	m.alignFrame()
}

func (m *Machine) applyTiming() {
	if m.design.zxuno {
		m.timing = zxunoTimings[int(m.board.Clock.Timing)%len(zxunoTimings)]
		m.video.SetTiming(m.timing)
	}
}
