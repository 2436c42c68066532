// Package profile charges every T-state to the routine that spent it, with the
// calls that led there and the BASIC line that was running, for go tool pprof.
//
// Nothing is sampled. A call is a CALL or RST that is taken, and it lasts until
// SP rises above its return address, so code that drops a return address or
// resets the stack on an error is followed too. An interrupt is a stack of its own.
package profile

import (
	"sync"

	"se280/internal/console"
	"se280/machine"
)

// A place is an address in a bank.
type place struct {
	bank machine.Bank
	addr uint16
}

// A call is a step from one routine into another.
type call struct{ site, entry place }

// A blockKey is the place of blockSize addresses.
type blockKey place

const blockSize = 16

// A node is one stack of calls.
type node struct {
	children map[call]*node
	tstates  map[blockKey]*[blockSize]int64
}

func (n *node) child(c call) *node { return obtain(&n.children, c) }

// obtain returns the value for a key, making the map and the value if need be.
func obtain[K comparable, V node | [blockSize]int64](m *map[K]*V, key K) *V {
	value := (*m)[key]
	if value == nil {
		if *m == nil {
			*m = map[K]*V{}
		}
		value = new(V)
		(*m)[key] = value
	}
	return value
}

func (n *node) add(other *node) {
	for key, block := range other.tstates {
		total := obtain(&n.tstates, key)
		for i, tstates := range block {
			total[i] += tstates
		}
	}
	for c, child := range other.children {
		n.child(c).add(child)
	}
}

// An activity is what BASIC is doing: a line number, or one of these.
type activity int

const (
	starting activity = -iota - 1
	prompt
	direct
	noBASIC
)

// A root is where stacks begin.
type root struct {
	program   string
	activity  activity
	interrupt bool
}

// A Profile adds up any number of machines, which may run at once. Its zero value is empty.
type Profile struct {
	mu    sync.Mutex
	model machine.Model
	roots map[root]*node
	// entries are where routines were seen to begin, which names code that has no symbols.
	entries map[place]bool
}

// Attach watches a machine, and its console unless that is nil. program, which
// may be empty, tells its lines from those of other machines. What the machine
// runs is added when it is detached.
func (p *Profile) Attach(m *machine.Machine, c *console.Console, program string) (detach func()) {
	t := &tracer{m: m, console: c, program: program, entries: map[place]bool{}}
	stop := m.Trace(t.step)
	return func() {
		stop()
		t.charge(m.TStates())
		p.mu.Lock()
		defer p.mu.Unlock()
		if p.entries == nil {
			p.entries = map[place]bool{}
		}
		p.model = m.Model()
		for r, n := range t.roots {
			obtain(&p.roots, r).add(n)
		}
		for entry := range t.entries {
			p.entries[entry] = true
		}
	}
}
