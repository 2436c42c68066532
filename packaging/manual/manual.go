// Package manual turns se280's cobra commands into man pages.
//
// It writes roff itself because cobra's generator passes help text through
// Markdown, which takes the stars and backslashes of BASIC examples for markup,
// and shows a flag's default in place of the name of its argument.
package manual

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// rootSections are what the first page says that no command's help does.
//
//go:embed root.roff
var rootSections string

// Pages returns a page for root and for each command under it, by file name.
func Pages(root *cobra.Command, date string) map[string]string {
	pages := map[string]string{}
	var add func(*cobra.Command)
	add = func(cmd *cobra.Command) {
		pages[pageName(cmd)+".1"] = render(cmd, date)
		for _, child := range children(cmd) {
			add(child)
		}
	}
	add(root)
	return pages
}

func pageName(cmd *cobra.Command) string { return strings.ReplaceAll(cmd.CommandPath(), " ", "-") }

func children(cmd *cobra.Command) []*cobra.Command {
	return slices.DeleteFunc(slices.Clone(cmd.Commands()), func(child *cobra.Command) bool { return !child.IsAvailableCommand() })
}

type page struct{ strings.Builder }

func (p *page) request(format string, args ...any) { fmt.Fprintf(p, format+"\n", args...) }

// text writes lines that roff must not take for requests.
func (p *page) text(text string) {
	for line := range strings.SplitSeq(text, "\n") {
		p.request(`\&%s`, escape(line))
	}
}

// escape keeps punctuation as it must be typed, and lets a long URL break after a slash.
var escape = strings.NewReplacer(
	`\`, `\e`, `-`, `\-`, `'`, `\(aq`, "`", `\(ga`, `"`, `\(dq`, `~`, `\(ti`, `^`, `\(ha`, `/`, `/\:`,
).Replace

func render(cmd *cobra.Command, date string) string {
	cmd.InitDefaultHelpFlag()
	cmd.InitDefaultVersionFlag()
	root := cmd.Root()
	var p page
	p.request(`.TH %s 1 %s "%s %s" "User Commands"`, escape(strings.ToUpper(pageName(cmd))), date, root.Name(), escape(root.Version))
	// A hyphen added at a line's end would look like part of a flag or a file name.
	p.request(".nh\n.ad l")
	p.request(".SH NAME\n%s \\- %s", escape(pageName(cmd)), escape(cmd.Short))
	p.synopsis(cmd)
	p.description(cmd)
	p.commands(cmd)
	p.request(".SH OPTIONS")
	cmd.LocalFlags().VisitAll(p.flag)
	cmd.InheritedFlags().VisitAll(p.flag)
	if cmd.HasExample() {
		p.request(".SH EXAMPLES")
		p.verbatim(strings.ReplaceAll(strings.TrimPrefix(cmd.Example, "  "), "\n  ", "\n"))
	}
	if cmd.HasParent() {
		p.request(".SH SEE ALSO\n.BR %s (1)", escape(pageName(cmd.Parent())))
	} else {
		p.WriteString(rootSections)
	}
	return p.String()
}

func (p *page) synopsis(cmd *cobra.Command) {
	p.request(".SH SYNOPSIS")
	form := func(arguments string) {
		p.request(`\fB%s\fR%s`+"\n.br", escape(cmd.CommandPath()), escape(arguments))
	}
	if cmd.Runnable() {
		form(strings.TrimPrefix(cmd.UseLine(), cmd.CommandPath()))
	}
	if cmd.HasAvailableSubCommands() {
		form(" COMMAND")
	}
}

// description fills paragraphs, but keeps the layout of those with indented lines.
func (p *page) description(cmd *cobra.Command) {
	text := cmd.Long
	if text == "" {
		text = cmd.Short + "."
	}
	p.request(".SH DESCRIPTION")
	for i, paragraph := range strings.Split(strings.Trim(text, "\n"), "\n\n") {
		if i > 0 {
			p.request(".PP")
		}
		if lines := "\n" + paragraph; strings.Contains(lines, "\n ") || strings.Contains(lines, "\n\t") {
			p.verbatim(paragraph)
		} else {
			p.text(paragraph)
		}
	}
}

func (p *page) verbatim(text string) {
	p.request(".EX")
	p.text(text)
	p.request(".EE")
}

func (p *page) commands(cmd *cobra.Command) {
	if cmd.HasAvailableSubCommands() {
		p.request(".SH COMMANDS")
	}
	for _, child := range children(cmd) {
		p.request(".TP\n.BR %s (1)", escape(pageName(child)))
		p.text(child.Short)
	}
}

func (p *page) flag(flag *pflag.Flag) {
	if flag.Hidden {
		return
	}
	names := "--" + flag.Name
	if flag.Shorthand != "" {
		names = "-" + flag.Shorthand + ", " + names
	}
	argument, usage := pflag.UnquoteUsage(flag)
	if argument != "" {
		argument = ` \fI` + escape(argument) + `\fR`
	}
	if !slices.Contains([]string{"", "0", "0s", "false", "[]"}, flag.DefValue) {
		usage += " (default " + flag.DefValue + ")"
	}
	p.request(".TP\n"+`\fB%s\fR%s`, escape(names), argument)
	p.text(usage)
}
