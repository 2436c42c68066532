package fixes

import "slices"

// Without returns the original ROM with all the fixes but one, which is left with
// only its code in unused room: nothing in the ROM leads there. Where that fix
// rewrites a routine, others' code may lie in the old one, so tests try the original too.
func Without(original []byte, name string) []byte {
	rom := slices.Clone(original)
	write(rom, gate)
	for _, p := range patches {
		write(rom, slices.DeleteFunc(slices.Clone(p.pieces), func(piece piece) bool {
			return p.Name == name && piece.kind == replaced
		}))
	}
	return rom
}
