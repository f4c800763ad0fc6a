package service

import (
	"context"
	"io"
	"mime"
	"net/http"
	"time"
)

// stream reads plain text as it arrives, and meanwhile writes a line of JSON for
// each phrase. A last line tells how it ended, since the status is long gone.
func (s *service) stream(command string) handler {
	return func(x *exchange) error {
		if kind, _, _ := mime.ParseMediaType(x.request.Header.Get("Content-Type")); kind == "application/json" {
			return faultf(http.StatusUnsupportedMediaType, "this route takes the text itself as its body, with format and from in the query")
		}
		ctx, cancel := context.WithTimeout(x.context(), longestFlow)
		defer cancel()
		query, body := x.request.URL.Query(), &flowingBody{exchange: x, keepsText: s.LogLevel == LogText}
		warnings, err := s.Run(ctx, Call{
			Command: command, Flags: append(choices(query.Get("format"), query.Get("from")), "--stream=records", "--encoding=utf-8"),
			Input: body, Output: x,
		})
		if body.fault != nil {
			err = body.fault
		}
		switch {
		case err == nil:
			_, err = x.Write(jsonLine(streamEnd{true, warnings}))
		case x.status != 0:
			x.Write(jsonLine(x.faultOf(err).body()))
		}
		return err
	}
}

type streamEnd struct {
	Done     bool     `json:"done"`
	Warnings []string `json:"warnings,omitempty"`
}

// A flowingBody gives each piece of a body a timeout of its own.
type flowingBody struct {
	*exchange
	keepsText bool
	fault     error
}

// Read begins the response, for a client may wait for that before it sends any
// text. A command reads only once it has accepted its flags.
func (b *flowingBody) Read(p []byte) (int, error) {
	if b.status == 0 {
		if b.request.Header.Get("Expect") != "" {
			b.ResponseWriter.WriteHeader(http.StatusContinue)
		}
		b.control.EnableFullDuplex()
		b.Header().Set("Connection", "close") // since an error may leave some of the body unread
		b.Header().Set("Content-Type", "application/x-ndjson")
		b.Header().Set("X-Accel-Buffering", "no") // or nginx would hold the phrases back
		if _, b.fault = b.Write(nil); b.fault != nil {
			return 0, b.fault
		}
	}
	b.control.SetReadDeadline(time.Now().Add(b.timeout))
	n, err := b.body.Read(p)
	if b.keepsText {
		b.text += string(p[:n])
	}
	if err == io.EOF {
		b.control.SetReadDeadline(time.Time{})
	} else if err != nil {
		b.fault = b.readFault(err)
	}
	return n, err
}
