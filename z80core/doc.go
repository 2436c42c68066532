// Package z80core emulates the NMOS Zilog Z80, exact to the T-state of every
// memory and port access, and disassembles its code.
//
// A [CPU] sees memory as eight 8K slots. A slot mapped to a [Page] is read and
// written directly; every other cycle goes to a [Bus], which is told when the
// cycle starts and answers when it ends, so it can add wait states. Memory
// that a video chip contends for can be mapped too, with a table of [Waits].
// [CPU.Run] executes to a deadline. Where the deadlines fall never changes a result.
//
// The undocumented opcodes and flags are all there, with the hidden WZ (MEMPTR)
// and Q registers behind them. The opcode switches and the disassembler's tables
// are generated from the description in internal/gen.
package z80core

//go:generate go run ./internal/gen
