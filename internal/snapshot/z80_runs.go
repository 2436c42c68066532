package snapshot

// The Z80 format writes a run of equal bytes as ED ED count value.
const (
	runMark     = 0xED
	runSize     = 4
	longestRun  = 0xFF
	shortestRun = runSize + 1
)

// expand decodes src until dst is full or src is used up.
func expand(dst, src []byte) (used, filled int) {
	for used < len(src) && filled < len(dst) {
		count, value, size := 1, src[used], 1
		if rest := src[used:]; len(rest) >= runSize && rest[0] == runMark && rest[1] == runMark {
			count, value, size = int(rest[2]), rest[3], runSize
		}
		for end := min(filled+count, len(dst)); filled < end; filled++ {
			dst[filled] = value
		}
		used += size
	}
	return used, filled
}

func compress(src []byte) (dst []byte) {
	for len(src) > 0 {
		value, count := src[0], 1
		for count < min(len(src), longestRun) && src[count] == value {
			count++
		}
		if count >= shortestRun || value == runMark && count > 1 {
			dst = append(dst, runMark, runMark, byte(count), value)
		} else {
			if value == runMark {
				// A run straight after a lone ED would make three of them.
				count = min(2, len(src))
			}
			dst = append(dst, src[:count]...)
		}
		src = src[count:]
	}
	return dst
}
