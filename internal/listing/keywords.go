package listing

import (
	"regexp"
	"slices"
	"strings"
)

const remark = "REM"

var (
	commands = strings.Split("BEEP,BLOAD,BSAVE,CALL,CHDIR,CIRCLE,CLEAR,CLOSE,CLS,COLOR,COLOUR,CONT,COPY,DATA,DEF FN,DELETE,DIM,"+
		"DOKE,DRAW,EDIT,ELSE,END,ERROR,FILES,FOR,GOSUB,GOTO,IF,INPUT,KEY,KILL,LET,LIST,LOAD,LOCATE,MERGE,MKDIR,NAME,NEW,NEXT,"+
		"OLD,ON,OPEN #,OUT,PALETTE,PLAY,PLOT,POKE,PRINT,RANDOMIZE,READ,REM,RENUM,RESTORE,RETURN,RMDIR,RUN,SAVE,SCREEN,SEEK #,"+
		"SOUND,STOP,TRACE,TROFF,TRON,WAIT,WEND,WHILE", ",")
	functions = strings.Split("ABS,ACOS,ASC,ASIN,ATAN,ATN,CHR$,COS,DEEK,EOF #,EXP,FIX,FN,HEX$,INKEY$,INP,INSTR,INT,LEFT$,LEN,LOC #,"+
		"LOF #,LOG,MID$,OCT$,PEEK,PI,RIGHT$,RND,SGN,SIN,SPACE$,SPC,SQR,STR$,STRING$,TAB,TAN,USR,VAL,VAL$", ",")
	connectives = strings.Split("<=,<>,>=,AND,LINE,MOD,NOT,OFF,OR,STEP,THEN,TO,USING,XOR", ",")

	// keywords is every word that SE Basic IV 4.2 stores as one byte.
	keywords = slices.Concat(functions, connectives, commands)
)

func isLetter(b byte) bool { return upper(b) >= 'A' && upper(b) <= 'Z' }
func isDigit(b byte) bool  { return b >= '0' && b <= '9' }

func upper(b byte) byte {
	if b >= 'a' && b <= 'z' {
		return b - 'a' + 'A'
	}
	return b
}

// matchKeyword returns how many bytes at the start of text spell keyword, or 0.
// Case does not matter, a space in a keyword is optional, and a full stop
// abbreviates. A word that runs on into a letter or $ is a variable's name.
func matchKeyword(text []byte, keyword string) int {
	n := 0
	for i := range len(keyword) {
		if n < len(text) && upper(text[n]) == keyword[i] {
			n++
		} else if n > 0 && n < len(text) && text[n] == '.' && isLetter(keyword[0]) {
			n++
			break
		} else if keyword[i] != ' ' {
			return 0
		}
	}
	wholeWord := isLetter(text[n-1]) || text[n-1] == '.'
	if wholeWord && n < len(text) && (isLetter(text[n]) || text[n] == '$') {
		return 0
	}
	return n
}

// findKeyword returns the keyword that text starts with, and its length there.
// Of those that an abbreviation fits, the last listed wins.
func findKeyword(text []byte) (keyword string, n int) {
	for _, k := range slices.Backward(keywords) {
		if n := matchKeyword(text, k); n > 0 {
			return k, n
		}
	}
	return "", 0
}

var assignment = regexp.MustCompile(`^[A-Za-z]\w*\$? ?(=|\(.*\) ?=)`)

func startsStatement(text []byte) bool {
	if len(text) == 0 {
		return false
	}
	keyword, _ := findKeyword(text)
	return slices.Contains(commands, keyword) || strings.IndexByte("?':", text[0]) >= 0 || assignment.Match(text)
}
