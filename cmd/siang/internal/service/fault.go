package service

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"

	"github.com/siang-tts/siang/synth"
)

// A fault is an error with the status that tells a client of it.
type fault struct {
	status  int
	message string
	// cause is for the operator's log, and so holds none of the user's text.
	cause error
}

func (f *fault) Error() string { return f.message }

func faultf(status int, format string, args ...any) *fault {
	return &fault{status: status, message: fmt.Sprintf(format, args...)}
}

// errClientGone has the status that nginx logs for it.
var errClientGone = faultf(499, "the client has gone, or stopped reading")

func bodyTooLarge(limit int64) *fault {
	return faultf(http.StatusRequestEntityTooLarge, "the body is over the limit of %d bytes", limit)
}

func (x *exchange) faultOf(err error) *fault {
	if f, ok := errors.AsType[*fault](err); ok {
		return f
	}
	_, refused := errors.AsType[Refusal](err)
	switch {
	case x.context().Err() != nil:
		return errClientGone
	case errors.Is(err, context.DeadlineExceeded):
		return faultf(http.StatusServiceUnavailable, "the work passed the service's limit of time: send less, or try again")
	case errors.Is(err, synth.ErrNoEspeak):
		return &fault{http.StatusNotImplemented, err.Error(), synth.ErrNoEspeak}
	case refused:
		return faultf(http.StatusBadRequest, "%v", err)
	}
	return faultf(http.StatusInternalServerError, "%v", err)
}

// body has the form of OpenAI's errors, so that its clients show the message.
func (f *fault) body() any {
	kind := "invalid_request_error"
	if f.status >= http.StatusInternalServerError {
		kind = "server_error"
	}
	code := strings.ReplaceAll(strings.ToLower(http.StatusText(f.status)), " ", "_")
	return map[string]any{"error": map[string]any{"message": f.message, "type": kind, "code": code, "status": f.status}}
}

// sendFault answers at once, and then takes what is left of the body for a moment.
// A client that sends all before it reads would otherwise meet a broken pipe, and
// never see the status.
func (x *exchange) sendFault(f *fault) {
	const lingering = 2 * time.Second
	x.control.EnableFullDuplex()
	x.Header().Set("Connection", "close")
	x.sendJSON(f.status, f.body())
	x.control.SetReadDeadline(time.Now().Add(lingering))
	io.Copy(io.Discard, x.request.Body)
}
