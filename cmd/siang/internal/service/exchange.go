package service

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"runtime/debug"
	"time"
)

// An exchange is a request and its response. Each read and write has a deadline
// of its own, so a steady stream goes on and a stalled one ends.
type exchange struct {
	http.ResponseWriter
	request *http.Request
	body    io.Reader // the request's, up to the limit
	control *http.ResponseController
	timeout time.Duration

	status int    // 0 until the response has begun
	text   string // the user's, for the log that asks for it
}

// A handler returns an error in place of a response, or to break one off.
type handler func(*exchange) error

func (s *service) answer(handle handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		x := &exchange{ResponseWriter: w, request: r, control: http.NewResponseController(w), timeout: s.Timeout}
		x.Header().Set("X-Content-Type-Options", "nosniff")
		// This also bounds the server's own reading of a body that is left unread.
		x.control.SetReadDeadline(time.Now().Add(s.Timeout))
		start := time.Now()
		err := s.try(handle, x)
		if err == nil {
			s.log(x, nil, start)
			return
		}
		f := x.faultOf(err)
		begun := x.status != 0
		if !begun {
			x.sendFault(f)
		}
		if s.log(x, f, start); begun {
			panic(http.ErrAbortHandler) // so that the client cannot take a part for the whole
		}
	})
}

// try makes an error of a panic, whose value might quote the user's text.
func (s *service) try(handle handler, x *exchange) (err error) {
	defer func() {
		if recover() != nil {
			s.Log.Printf("a request met a bug: %s", debug.Stack())
			err = faultf(http.StatusInternalServerError, "the request met a bug in siang")
		}
	}()
	return handle(x)
}

func (x *exchange) context() context.Context { return x.request.Context() }

func (x *exchange) WriteHeader(status int) {
	x.status = status
	x.control.SetWriteDeadline(time.Now().Add(x.timeout))
	x.ResponseWriter.WriteHeader(status)
}

// Write sends p at once.
func (x *exchange) Write(p []byte) (int, error) {
	if x.status == 0 {
		x.WriteHeader(http.StatusOK)
	}
	x.control.SetWriteDeadline(time.Now().Add(x.timeout))
	n, err := x.ResponseWriter.Write(p)
	if err != nil || x.control.Flush() != nil {
		return n, errClientGone
	}
	return n, nil
}

// send makes body the whole response.
func (x *exchange) send(status int, contentType string, body []byte) error {
	x.Header().Set("Content-Type", contentType)
	x.Header().Set("Content-Length", fmt.Sprint(len(body)))
	x.WriteHeader(status)
	_, err := x.Write(body)
	return err
}

func (x *exchange) sendJSON(status int, value any) error {
	return x.send(status, "application/json", jsonLine(value))
}

// jsonLine is for our own values, which always have a JSON form.
func jsonLine(value any) []byte {
	line, _ := json.Marshal(value)
	return append(line, '\n')
}

// readBody reads all of the body, which has one timeout to arrive.
func (x *exchange) readBody() ([]byte, error) {
	body, err := io.ReadAll(x.body)
	if err != nil {
		return nil, x.readFault(err)
	}
	// A deadline that passed now would cancel the request's context.
	x.control.SetReadDeadline(time.Time{})
	return body, nil
}

func (x *exchange) readFault(err error) error {
	if tooLarge, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return bodyTooLarge(tooLarge.Limit)
	}
	if errors.Is(err, os.ErrDeadlineExceeded) {
		return faultf(http.StatusRequestTimeout, "the body did not arrive within %v", x.timeout)
	}
	return faultf(http.StatusBadRequest, "the body is cut short or badly framed")
}
