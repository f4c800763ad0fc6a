package service

import (
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"
)

// A LogLevel says which requests are logged. A pointer to one is a flag value.
type LogLevel uint8

// The levels. Only the last writes anything that a user sent.
const (
	LogErrors LogLevel = iota
	LogRequests
	LogText
)

var logLevels = []string{"errors", "requests", "text"}

func (l LogLevel) String() string { return logLevels[l] }

// Set makes l the level with the given name.
func (l *LogLevel) Set(name string) error {
	i := slices.Index(logLevels, name)
	if i < 0 {
		return errors.New("choose errors, requests or text")
	}
	*l = LogLevel(i)
	return nil
}

// Type names the flag's value in help.
func (*LogLevel) Type() string { return "errors|requests|text" }

// log names the route and not the path, which is the user's to write.
func (s *service) log(x *exchange, f *fault, start time.Time) {
	status := x.status
	if f != nil {
		status = f.status
	}
	if s.LogLevel == LogErrors && status < http.StatusInternalServerError {
		return
	}
	entry := fmt.Sprintf("%s %d %v", x.request.Pattern, status, time.Since(start).Round(100*time.Microsecond))
	if f != nil && f.cause != nil {
		entry += fmt.Sprintf(" %q", f.cause)
	}
	if s.LogLevel == LogText {
		entry += fmt.Sprintf(" text=%q", x.text)
		if f != nil {
			entry += fmt.Sprintf(" error=%q", f.message)
		}
	}
	s.Log.Print(entry)
}
