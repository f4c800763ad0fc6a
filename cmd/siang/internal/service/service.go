// Package service offers the text commands over HTTP. It knows no linguistics:
// each request becomes a Call of a command, so its answer is that command's.
package service

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"net/url"
	"runtime"
	"time"
)

// A Call is one run of a command.
type Call struct {
	Command string
	Flags   []string          // each in the form --name=value
	Lexicon map[string]string // readings that win, for this call alone
	Speed   float64           // times the operator's rate; 0 means 1
	Input   io.Reader         // nil if the flags hold the text
	Output  io.Writer
}

// A Runner runs a call, and returns what the command warned of. An error that
// is the caller's fault is a Refusal.
type Runner func(context.Context, Call) (warnings []string, err error)

// A Refusal is an error in what a client asked for.
type Refusal struct{ Err error }

func (r Refusal) Error() string { return r.Err.Error() }
func (r Refusal) Unwrap() error { return r.Err }

// A Config is what the operator chooses.
type Config struct {
	Run     Runner
	Version string
	Token   string // empty for none

	Upstream    *url.URL // the voice that speaks in place of say, from ParseUpstream
	UpstreamKey string

	MaxBody     int64 // in bytes
	MaxRequests int   // open at once
	// Timeout bounds the arrival of a body, its conversion, each wait for a
	// client or the upstream, and the end of open requests at shutdown.
	Timeout time.Duration

	Log      *log.Logger
	LogLevel LogLevel
}

// longestFlow bounds a request that streams, however steadily it goes.
const longestFlow = 10 * time.Minute

type service struct {
	Config
	// Each of these holds a token for every request that is at that point. Work
	// waits for its turn, since more at once would only hold more memory.
	open, converting, speaking chan struct{}
	client                     *http.Client
}

func newService(c Config) *service {
	cores := runtime.GOMAXPROCS(0)
	return &service{
		Config: c, client: newUpstreamClient(c.MaxRequests),
		open: make(chan struct{}, c.MaxRequests), converting: make(chan struct{}, 2*cores), speaking: make(chan struct{}, 4*cores),
	}
}

// A route is a method and a path that openapi.json describes.
type route struct {
	method, path string
	handle       handler
}

func (s *service) routes() []route {
	routes := []route{
		{"GET", "/health", s.health},
		{"GET", "/openapi.json", s.describe},
		{"POST", "/v1/explain", s.guarded(s.convert("explain"))},
		{"POST", "/v1/doubtful", s.guarded(s.convert("phones", "--doubtful=true"))},
		{"POST", "/v1/say", s.guarded(s.say)},
		{"POST", "/v1/audio/speech", s.guarded(s.speech)},
	}
	for _, command := range []string{"phones", "normalize", "annotate"} {
		routes = append(routes,
			route{"POST", "/v1/" + command, s.guarded(s.convert(command))},
			route{"POST", "/v1/stream/" + command, s.guarded(s.stream(command))})
	}
	return routes
}

func (s *service) handler() http.Handler {
	mux := http.NewServeMux()
	for _, r := range append(s.routes(), pageRoutes...) {
		mux.Handle(r.method+" "+r.path, s.answer(r.handle))
		mux.Handle(r.path, s.answer(func(x *exchange) error {
			x.Header().Set("Allow", r.method)
			return faultf(http.StatusMethodNotAllowed, "this route takes %s", r.method)
		}))
	}
	mux.Handle("/", s.answer(func(*exchange) error {
		return faultf(http.StatusNotFound, "there is no such route: /openapi.json lists them")
	}))
	return mux
}

func (s *service) health(x *exchange) error {
	return x.sendJSON(http.StatusOK, map[string]string{"status": "ok", "version": s.Version})
}

// Serve answers requests until ctx ends, and then finishes those that are open.
func Serve(ctx context.Context, listener net.Listener, c Config) error {
	server := &http.Server{
		Handler:           newService(c).handler(),
		ReadHeaderTimeout: c.Timeout,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    16 << 10,
		ErrorLog:          c.Log,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	patience, cancel := context.WithTimeout(context.Background(), c.Timeout)
	defer cancel()
	err := server.Shutdown(patience)
	if errors.Is(err, context.DeadlineExceeded) {
		server.Close()
		return fmt.Errorf("requests that were still open after %v were cut off", c.Timeout)
	}
	return err
}
