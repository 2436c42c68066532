package frontend

import (
	"io"
	"sync"
	"sync/atomic"

	"github.com/ebitengine/oto/v3"

	"se280/frontend/internal/pace"
)

// playerBytes is more than package pace ever queues, so oto takes each frame as
// it comes, and its player is the only buffer before the driver's.
const playerBytes = pace.SampleRate * pace.PairBytes / 2

// A speaker is a pace.Device on the host's sound card. It is silent until the
// driver has started, and for good if there is none.
type speaker struct {
	player atomic.Pointer[oto.Player]

	mutex   sync.Mutex
	arrived *sync.Cond
	pending []byte
	closed  bool
}

func openSpeaker() *speaker {
	s := new(speaker)
	s.arrived = sync.NewCond(&s.mutex)
	go s.start()
	return s
}

func (s *speaker) start() {
	hushDriver()
	context, ready, err := oto.NewContext(&oto.NewContextOptions{
		SampleRate:      pace.SampleRate,
		ChannelCount:    pace.Channels,
		Format:          oto.FormatSignedInt16LE,
		BufferSize:      pace.DeviceBuffer,
		ApplicationName: "se280",
	})
	if err != nil {
		return
	}
	if <-ready; context.Err() != nil {
		return
	}
	player := context.NewPlayer(s)
	player.SetBufferSize(playerBytes)
	player.Play()
	s.player.Store(player)
}

func (s *speaker) Queued() int {
	player := s.player.Load()
	if player == nil {
		return 0
	}
	buffered := player.BufferedSize()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return buffered + len(s.pending)
}

func (s *speaker) Play(pcm []byte) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.pending = append(s.pending, pcm...)
	s.arrived.Signal()
}

func (s *speaker) Ready() bool { return s.player.Load() != nil }

// Read is for oto. It waits for sound, as oto would otherwise ask a thousand times a second.
func (s *speaker) Read(buffer []byte) (int, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for len(s.pending) == 0 {
		if s.closed {
			return 0, io.EOF
		}
		s.arrived.Wait()
	}
	n := copy(buffer, s.pending)
	s.pending = s.pending[:copy(s.pending, s.pending[n:])]
	return n, nil
}

func (s *speaker) close() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.closed = true
	s.arrived.Signal()
}
