package main

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"
)

func TestEveryMemoryDoesTheSameWork(t *testing.T) {
	// LD C,9; LD DE,text; CALL 5; RST 0
	program := []byte("\x0e\x09\x11\x09\x01\xcd\x05\x00\xc7done$")
	for _, memory := range []string{"mapped", "bus", "contended"} {
		var out strings.Builder
		const want = 7 + 10 + 17 + 10 + 4 + 10 + 11
		tstates, err := runCore(memory, program, &out)
		if waited := tstates > want; tstates < want || waited != (memory == "contended") || out.String() != "done" || err != nil {
			t.Errorf("%s: %q in %d T-states, %v", memory, &out, tstates, err)
		}
	}
}

func TestRowsShowFiguresAndSayWhatIsLacking(t *testing.T) {
	timed := func(lacking error, seconds ...time.Duration) *contender {
		c := &contender{name: "peer", prepare: func() error { return lacking }}
		for _, s := range seconds {
			c.run = func(context.Context) (sample, error) { return sample{cpu: s * time.Second, tstates: 120e6}, nil }
			c.sample(t.Context())
		}
		return c
	}
	ours, peer, absent := timed(nil, 3, 60, 2), timed(nil, 4), timed(errors.New("needs it"), 1)
	for _, test := range []struct {
		row  row
		want string
	}{
		{row{ours: ours, peer: peer, target: 2}, "60 MHz\tpeer 30 MHz\t2.00\t2\tmet"},
		{row{ours: ours, peer: peer, target: 3}, "60 MHz\tpeer 30 MHz\t2.00\t3\tMISSED"},
		{row{ours: peer, peer: ours, target: 1.25, growth: true}, "4000 ms\t3000 ms\t1.33\t<= 1.25\tMISSED"},
		{row{ours: ours, peer: absent, target: 3}, "60 MHz\t-\t-\t\tpeer not measured: needs it"},
		{row{ours: absent, peer: peer, target: 3}, "-\t-\t-\t\tnot measured: needs it"},
	} {
		if got := test.row.cells(); got != test.want {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}
