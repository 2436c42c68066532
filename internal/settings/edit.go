package settings

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"
)

const header = "# Settings of the se280 window. Flags on the command line override them.\n\n"

// valuePattern matches TOML's four kinds of string, or a number or a boolean.
const valuePattern = `'''(?s:.*?)'''|"""(?s:.*?)"""|'[^']*'|"(?:\\.|[^"\\])*"|[^\s#]+`

// edit turns the text of a file that says before into one that says after. An empty file gets every setting.
func edit(text string, before, after Settings) (string, error) {
	old, errBefore := toml.Marshal(document{version, before})
	changed, errAfter := toml.Marshal(document{version, after})
	if err := errors.Join(errBefore, errAfter); err != nil {
		return "", err
	}
	if text == "" {
		text = header + string(changed)
	}
	oldLines := strings.Split(string(old), "\n")
	for line := range strings.SplitSeq(string(changed), "\n") {
		if key, value, ok := strings.Cut(line, " = "); ok && !slices.Contains(oldLines, line) {
			text = setValue(text, key, value)
		}
	}
	if again, err := parse(text); err != nil || again != after || len(text) > maxBytes {
		return "", errors.New("cannot hold that value") // such as a name that is not UTF-8
	}
	return text, nil
}

// setValue replaces a key's value where it stands, or adds a line for it.
func setValue(text, key, value string) string {
	pattern := regexp.MustCompile(`(?mi)^[ \t]*['"]?` + key + `['"]?[ \t]*=[ \t]*(` + valuePattern + `)`)
	if at := pattern.FindStringSubmatchIndex(text); at != nil {
		return text[:at[2]] + value + text[at[3]:]
	}
	lineEnd := "\n"
	if strings.Contains(text, "\r\n") {
		lineEnd = "\r\n"
	}
	if !strings.HasSuffix(text, "\n") {
		text += lineEnd
	}
	return text + key + " = " + value + lineEnd
}
