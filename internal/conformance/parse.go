package conformance

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"se280/internal/keys"
)

const (
	itemSeparator = " | "
	lineStep      = 10 // between program lines that have no number
)

type parser struct {
	group, keyword string
	cases          []*Case
	current        *Case
	lastLine       int
}

// parse reads one file of the suite.
func parse(name, text string) ([]*Case, error) {
	var p parser
	for i, line := range strings.Split(text, "\n") {
		if err := p.line(strings.TrimRight(line, " \r")); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", name, i+1, err)
		}
	}
	for _, c := range p.cases {
		if err := c.validate(); err != nil {
			return nil, fmt.Errorf("%s: %s: %w", name, c.Name(), err)
		}
	}
	return p.cases, nil
}

func (p *parser) line(line string) error {
	switch {
	case line == "" || line[0] == '#':
	case strings.HasPrefix(line, "group: "):
		p.group = strings.TrimPrefix(line, "group: ")
	case line[0] == '[' && strings.HasSuffix(line, "]"):
		p.keyword, p.current = line[1:len(line)-1], nil
	case strings.HasPrefix(line, "- ") && p.group != "" && p.keyword != "":
		items := strings.Split(line[len("- "):], itemSeparator)
		p.current, p.lastLine = &Case{Group: p.group, Keyword: p.keyword, Title: items[0]}, 0
		p.cases = append(p.cases, p.current)
		return p.items(items[1:])
	case line[0] == ' ' && p.current != nil:
		return p.items(strings.Split(strings.TrimLeft(line, " "), itemSeparator))
	default:
		return errors.New("want a group, then a [keyword], then its cases")
	}
	return nil
}

func (p *parser) items(items []string) error {
	for _, item := range items {
		if err := p.item(item); err != nil {
			return fmt.Errorf("%q: %w", item, err)
		}
	}
	return nil
}

func (p *parser) item(item string) (err error) {
	c := p.current
	switch mark, rest, _ := strings.Cut(item, " "); mark {
	case ">":
		c.commands = append(c.commands, rest)
	case "<":
		c.replies = append(c.replies, rest)
	case "keys:":
		c.keyText = rest
		c.keys, err = keys.Parse(rest)
	case "file:":
		path, quoted, _ := strings.Cut(rest, " ")
		var text string
		text, err = strconv.Unquote(quoted)
		c.files = append(c.files, cardFile{path, text})
	case "=":
		c.words = append(c.words, strings.Fields(rest)...)
	case "==":
		c.lines = append(c.lines, rest)
	case "!":
		c.reports = append(c.reports, rest)
	case "@":
		return c.addCheck(rest)
	case "disputed:", "foreign:":
		c.Doubt = item
	default:
		if number, notNumber := strconv.Atoi(mark); notNumber == nil {
			p.lastLine, item = number, rest
		} else {
			p.lastLine += lineStep
		}
		c.program = append(c.program, fmt.Sprintf("%d %s", p.lastLine, item))
	}
	return err
}

func (c *Case) addCheck(text string) error {
	what, want, found := strings.Cut(text, " = ")
	name, argument, _ := strings.Cut(what, " ")
	if observers[name] == nil {
		return fmt.Errorf("no observer is called %q", name)
	} else if !found {
		return errors.New("want = and a value")
	}
	c.checks = append(c.checks, check{name, argument, strings.Fields(want)})
	return nil
}

func (c *Case) validate() error {
	switch {
	case len(c.program)+len(c.commands) == 0:
		return errors.New("nothing to run")
	case c.words != nil && c.lines != nil:
		return errors.New("both = and ==")
	case c.Doubt != "" && len(c.words)+len(c.lines)+len(c.reports)+len(c.checks) > 0:
		return errors.New("a case in doubt has no result")
	}
	return nil
}
