package profile

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	pprof "github.com/google/pprof/profile"

	"se280/internal/plaintext"
	"se280/internal/symbols"
	"se280/machine"
)

// A View is what a profile's functions are.
type View string

const (
	ByRoutine View = "routine" // with call stacks, and the BASIC line as the tag "line"
	ByLine    View = "line"
)

// A function is a name in the profile. Its bank serves as its file.
type function struct{ name, bank string }

// A writer turns the trees into samples.
type writer struct {
	model     machine.Model
	names     *symbols.Table
	view      View
	entries   map[machine.Bank][]uint16 // sorted
	functions map[place]function

	out       *pprof.Profile
	locations map[function]*pprof.Location
	samples   map[string]*pprof.Sample
}

// Write writes the profile so far in pprof's format. names may be nil.
func (p *Profile) Write(out io.Writer, names *symbols.Table, view View, firmware string) error {
	p.mu.Lock()
	defer p.mu.Unlock()
	w := &writer{
		model: p.model, names: names, view: view, entries: map[machine.Bank][]uint16{}, functions: map[place]function{},
		locations: map[function]*pprof.Location{}, samples: map[string]*pprof.Sample{},
		out: &pprof.Profile{
			SampleType: []*pprof.ValueType{{Type: "tstates", Unit: "count"}},
			// A mapping that has its functions keeps pprof from looking for an executable.
			Mapping: []*pprof.Mapping{{ID: 1, File: plaintext.Line(firmware), HasFunctions: true}},
		},
	}
	for entry := range p.entries {
		w.entries[entry.bank] = append(w.entries[entry.bank], entry.addr)
	}
	for _, addrs := range w.entries {
		slices.Sort(addrs)
	}
	roots := slices.SortedFunc(maps.Keys(p.roots), func(a, b root) int { return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b)) })
	for _, r := range roots {
		var stack []function
		if r.interrupt {
			stack = []function{{name: "[interrupt]"}}
		}
		w.walk(p.roots[r], r.String(), stack)
	}
	return w.out.Write(out)
}

// String names the BASIC line.
func (r root) String() string {
	if r.activity < 0 {
		return map[activity]string{starting: "[start-up]", prompt: "[prompt]", direct: "[direct command]", noBASIC: "[no BASIC]"}[r.activity]
	}
	return strings.TrimSpace(fmt.Sprintf("%s line %d", plaintext.Line(r.program), r.activity))
}

func comparePlaces(a, b place) int {
	return cmp.Or(cmp.Compare(a.bank.Kind, b.bank.Kind), cmp.Compare(a.bank.Number, b.bank.Number), cmp.Compare(a.addr, b.addr))
}

// walk goes in a fixed order, so that the same run gives the same file. stack has the outermost call first.
func (w *writer) walk(n *node, line string, stack []function) {
	for _, key := range slices.SortedFunc(maps.Keys(n.tstates), func(a, b blockKey) int { return comparePlaces(place(a), place(b)) }) {
		for i, tstates := range n.tstates[key] {
			if tstates > 0 {
				w.charge(line, w.extend(stack, place{key.bank, key.addr + uint16(i)}), tstates)
			}
		}
	}
	for _, c := range slices.SortedFunc(maps.Keys(n.children), func(a, b call) int {
		return cmp.Or(comparePlaces(a.site, b.site), comparePlaces(a.entry, b.entry))
	}) {
		caller := stack
		if c.site != (place{}) { // an interrupt has none
			caller = w.extend(stack, c.site)
		}
		w.walk(n.children[c], line, append(slices.Clip(caller), w.functionAt(c.entry)))
	}
}

// extend adds the routine at a place, if a jump has led there from the one that was called.
func (w *writer) extend(stack []function, at place) []function {
	f := w.functionAt(at)
	if len(stack) > 0 && stack[len(stack)-1] == f {
		return stack
	}
	return append(slices.Clip(stack), f)
}

func (w *writer) functionAt(at place) function {
	if f, ok := w.functions[at]; ok {
		return f
	}
	name := w.names.In(w.model, at.bank).Routine(at.addr)
	if name == "" {
		entries, start := w.entries[at.bank], at.addr&0xFF00
		if i, exact := slices.BinarySearch(entries, at.addr); exact {
			start = at.addr
		} else if i > 0 {
			start = entries[i-1]
		}
		name = symbols.Unnamed(at.bank, start)
	}
	w.functions[at] = function{name, at.bank.String()}
	return w.functions[at]
}

func (w *writer) charge(line string, stack []function, tstates int64) {
	if w.view == ByLine {
		stack = []function{{name: line}}
	}
	var key strings.Builder
	key.WriteString(line)
	for _, f := range stack {
		key.WriteString("\n" + f.bank + " " + f.name)
	}
	sample := w.samples[key.String()]
	if sample == nil {
		sample = &pprof.Sample{Value: []int64{0}, Label: map[string][]string{"line": {line}}}
		for _, f := range slices.Backward(stack) {
			sample.Location = append(sample.Location, w.location(f))
		}
		w.samples[key.String()], w.out.Sample = sample, append(w.out.Sample, sample)
	}
	sample.Value[0] += tstates
}

func (w *writer) location(f function) *pprof.Location {
	if w.locations[f] == nil {
		id := uint64(len(w.out.Function) + 1)
		named := &pprof.Function{ID: id, Name: f.name, Filename: f.bank}
		w.locations[f] = &pprof.Location{ID: id, Mapping: w.out.Mapping[0], Line: []pprof.Line{{Function: named}}}
		w.out.Function, w.out.Location = append(w.out.Function, named), append(w.out.Location, w.locations[f])
	}
	return w.locations[f]
}
