package main

import (
	"fmt"
	"regexp"
	"strings"
)

type macro struct {
	params      []string
	results     []string
	resultTypes []string
	body        string
}

var (
	macroHeader = regexp.MustCompile(`^macro (\w+)\((.*)\)(.*)$`)
	word        = regexp.MustCompile(`\w+`)
)

func parseMacros(text string) (map[string]*macro, error) {
	macros := map[string]*macro{}
	var current *macro
	for _, line := range lines(text) {
		header := macroHeader.FindStringSubmatch(line)
		switch {
		case header != nil:
			current = &macro{params: splitList(header[2])}
			for _, result := range splitList(header[3]) {
				name, goType, _ := strings.Cut(result, " ")
				current.results = append(current.results, name)
				current.resultTypes = append(current.resultTypes, goType)
			}
			macros[header[1]] = current
		case current != nil:
			current.body += line + "\n"
		default:
			return nil, fmt.Errorf("%q is outside any macro", line)
		}
	}
	return macros, nil
}

// substitute returns the body with arguments for parameters and targets for results.
func (m *macro) substitute(arguments, targets []string) string {
	names := map[string]string{}
	for i, param := range m.params {
		names[param] = arguments[i]
	}
	for i, result := range m.results {
		names[result] = targets[i]
	}
	return replaceWords(m.body, names)
}

func replaceWords(text string, names map[string]string) string {
	return word.ReplaceAllStringFunc(text, func(name string) string {
		if replacement, ok := names[name]; ok {
			return replacement
		}
		return name
	})
}

// splitList splits at the commas that are outside parentheses.
func splitList(text string) []string {
	if strings.TrimSpace(text) == "" {
		return nil
	}
	var items []string
	depth, start := 0, 0
	for i, r := range text + "," {
		switch {
		case r == '(':
			depth++
		case r == ')':
			depth--
		case r == ',' && depth == 0:
			items = append(items, strings.TrimSpace(text[start:i]))
			start = i + 1
		}
	}
	return items
}
