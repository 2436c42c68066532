package coverage

import (
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"strings"
	"sync"
)

var (
	//go:embed page.html
	pageHTML string
	//go:embed page.css
	pageCSS string
	//go:embed page.js
	pageJS string
)

var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("page").Funcs(template.FuncMap{
		"anchor": anchor,
		"hex":    func(data []byte) string { return fmt.Sprintf("% X", data) },
		"ascii":  printable,
		"css":    func() template.CSS { return template.CSS(pageCSS) },
		"js":     func() template.JS { return template.JS(pageJS) },
	}).Parse(pageHTML))
})

// WriteHTML writes one page that needs no other file: the routines, and their disassembly with a count on each line.
func (r *Report) WriteHTML(w io.Writer, title string) error {
	return pageTemplate().Execute(w, struct {
		*Report
		Title string
	}{r, title})
}

// State is none, some or all of the instructions.
func (s Share) State() string {
	switch s.Ran {
	case 0:
		return "none"
	case s.Total:
		return "all"
	}
	return "some"
}

func printable(data []byte) string {
	var text strings.Builder
	for _, b := range data {
		if b < ' ' || b > '~' {
			b = '.'
		}
		text.WriteByte(b)
	}
	return text.String()
}
