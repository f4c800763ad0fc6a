package service

import (
	"bytes"
	"embed"
	"net/http"
)

//go:embed page openapi.json
var files embed.FS

// pagePolicy lets the page load nothing from elsewhere and run no script but its
// own. The picture brings its styles inline.
const pagePolicy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; " +
	"img-src data:; media-src blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

var pageRoutes = []route{
	{"GET", "/{$}", pageFile("index.html", "text/html")},
	{"GET", "/page.css", pageFile("page.css", "text/css")},
	{"GET", "/page.js", pageFile("page.js", "text/javascript")},
}

func pageFile(name, contentType string) handler {
	return func(x *exchange) error {
		content, err := files.ReadFile("page/" + name)
		if err != nil {
			return err
		}
		x.Header().Set("Content-Security-Policy", pagePolicy)
		x.Header().Set("Cache-Control", "no-cache")
		return x.send(http.StatusOK, contentType+"; charset=utf-8", content)
	}
}

func (s *service) describe(x *exchange) error {
	description, err := files.ReadFile("openapi.json")
	if err != nil {
		return err
	}
	version := bytes.TrimSpace(jsonLine(s.Version))
	return x.send(http.StatusOK, "application/json", bytes.Replace(description, []byte(`"VERSION"`), version, 1))
}
