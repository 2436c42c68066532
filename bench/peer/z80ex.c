/* Runs a CP/M program that only prints on libz80ex, with flat memory and no
   devices, and reports on stderr as `se280 run --stats` does. */
#include <stdio.h>
#include <z80ex/z80ex.h>

enum { EXIT_PORT = 0, BDOS_PORT = 1, BDOS = 0xfc06, START = 0x100 };

static unsigned char ram[65536];
static int running = 1;

static Z80EX_BYTE load(Z80EX_CONTEXT *cpu, Z80EX_WORD addr, int m1, void *user) { return ram[addr]; }
static void store(Z80EX_CONTEXT *cpu, Z80EX_WORD addr, Z80EX_BYTE v, void *user) { ram[addr] = v; }
static Z80EX_BYTE in(Z80EX_CONTEXT *cpu, Z80EX_WORD port, void *user) { return 0xff; }
static Z80EX_BYTE vector(Z80EX_CONTEXT *cpu, void *user) { return 0xff; }

/* Calls arrive as port writes, so the loop in main need not look at PC. */
static void out(Z80EX_CONTEXT *cpu, Z80EX_WORD port, Z80EX_BYTE v, void *user) {
	Z80EX_WORD de = z80ex_get_reg(cpu, regDE);
	if ((port & 0xff) == EXIT_PORT)
		running = 0;
	else if ((z80ex_get_reg(cpu, regBC) & 0xff) == 2)
		putchar(de & 0xff);
	else
		while (ram[de] != '$')
			putchar(ram[de++]);
}

int main(int argc, char **argv) {
	FILE *program = argc == 2 ? fopen(argv[1], "rb") : NULL;
	if (!program || !fread(ram + START, 1, BDOS - START, program)) {
		fputs("usage: z80ex PROGRAM.COM\n", stderr);
		return 2;
	}
	ram[0] = 0xd3, ram[1] = EXIT_PORT;                          /* OUT (n),A */
	ram[5] = 0xc3, ram[6] = BDOS & 0xff, ram[7] = BDOS >> 8;    /* JP nn */
	ram[BDOS] = 0xd3, ram[BDOS + 1] = BDOS_PORT, ram[BDOS + 2] = 0xc9; /* OUT (n),A : RET */

	Z80EX_CONTEXT *cpu = z80ex_create(load, NULL, store, NULL, in, NULL, out, NULL, vector, NULL);
	z80ex_set_reg(cpu, regPC, START);
	long long tstates = 0;
	while (running)
		tstates += z80ex_step(cpu);
	fprintf(stderr, "{\"tstates\":%lld}\n", tstates);
	return 0;
}
