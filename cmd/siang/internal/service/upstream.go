package service

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"
)

// ParseUpstream returns the speech route of a voice, given its host, the base
// URL that its clients use, or that route itself.
func ParseUpstream(address string) (*url.URL, error) {
	u, err := url.Parse(address)
	if err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https" {
		return nil, errors.New("give a URL such as http://127.0.0.1:8880/v1")
	}
	const route = "/audio/speech"
	u.Path = strings.TrimSuffix(cmp.Or(strings.TrimRight(u.Path, "/"), "/v1"), route) + route
	return u, nil
}

func newUpstreamClient(connections int) *http.Client {
	transport := http.DefaultTransport.(*http.Transport).Clone()
	transport.MaxIdleConnsPerHost = connections
	// Only the operator says where text and keys go, so a redirect is an error.
	return &http.Client{Transport: transport, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
}

// The headers that pass through, each way.
var (
	forwardedHeaders = []string{"Accept", "OpenAI-Organization", "OpenAI-Project", "Api-Key"}
	returnedHeaders  = []string{"Content-Type", "Content-Disposition", "Retry-After", "X-Request-Id"}
)

var errUpstreamSilent = errors.New("the upstream voice was silent for too long")

// forward sends a request for speech on with its input normalised, and the sound
// back as it comes.
func (s *service) forward(x *exchange, call Call, body []byte) error {
	call.Command, call.Flags = "normalize", append(call.Flags, "--punctuation=true")
	normalized, err := s.gather(x.context(), call)
	if err != nil {
		return err
	}
	x.warn(normalized.Warnings)
	if body, err = withInput(body, normalized.Result); err != nil {
		return err
	}

	ctx, cancel := context.WithTimeoutCause(x.context(), longestFlow, errUpstreamSilent)
	defer cancel()
	ctx, giveUp := context.WithCancelCause(ctx)
	defer giveUp(nil)
	silence := time.AfterFunc(s.Timeout, func() { giveUp(errUpstreamSilent) })
	defer silence.Stop()

	response, err := s.post(ctx, x.request.Header, body)
	if err != nil {
		return s.upstreamFault(ctx, x, "could not be reached", err)
	}
	defer response.Body.Close()
	if class := response.StatusCode / 100; class != 2 && class != 4 { // a 4xx is the client's to mend
		return refusalOf(response)
	}
	for buffer := make([]byte, 32<<10); ; {
		silence.Reset(s.Timeout)
		n, err := response.Body.Read(buffer)
		silence.Stop()
		if n == 0 && err != nil && err != io.EOF {
			return s.upstreamFault(ctx, x, "broke off its answer", err)
		}
		if x.status == 0 {
			copyHeaders(x.Header(), response.Header, returnedHeaders)
			// Whatever it is, a browser must not run it as a page of this service.
			x.Header().Set("Content-Security-Policy", "sandbox")
			x.WriteHeader(response.StatusCode)
		}
		if _, failed := x.Write(buffer[:n]); failed != nil || err == io.EOF {
			return failed
		}
	}
}

// withInput keeps every field of a request but siang's own. A text in which
// siang finds nothing to say goes on as it is, since the voice may do better.
func withInput(body []byte, input string) ([]byte, error) {
	var fields map[string]json.RawMessage
	if err := json.Unmarshal(body, &fields); err != nil {
		return nil, err
	}
	delete(fields, "from")
	if strings.TrimSpace(input) != "" {
		fields["input"] = jsonLine(input)
	}
	return json.Marshal(fields)
}

func (s *service) post(ctx context.Context, clients http.Header, body []byte) (*http.Response, error) {
	request, err := http.NewRequestWithContext(ctx, "POST", s.Upstream.String(), bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	copyHeaders(request.Header, clients, forwardedHeaders)
	if s.UpstreamKey != "" {
		request.Header.Set("Authorization", "Bearer "+s.UpstreamKey)
	} else if s.Token == "" { // or else the client's key is our token
		copyHeaders(request.Header, clients, []string{"Authorization"})
	}
	return s.client.Do(request)
}

func copyHeaders(to, from http.Header, names []string) {
	for _, name := range names {
		if value := from.Get(name); value != "" {
			to.Set(name, value)
		}
	}
}

// upstreamFault tells the client what happened, and only the operator where.
func (s *service) upstreamFault(ctx context.Context, x *exchange, what string, err error) *fault {
	if withURL, ok := errors.AsType[*url.Error](err); ok {
		err = withURL.Err // its query may hold a key
	}
	switch {
	case x.context().Err() != nil:
		return errClientGone
	case context.Cause(ctx) == errUpstreamSilent:
		return &fault{http.StatusGatewayTimeout, fmt.Sprintf("the upstream voice sent nothing for %v", s.Timeout), errUpstreamSilent}
	}
	return &fault{http.StatusBadGateway, "the upstream voice " + what, err}
}

// refusalOf quotes the upstream's own words, which may repeat the user's text.
func refusalOf(response *http.Response) *fault {
	cause := fmt.Errorf("the upstream voice answered with status %d", response.StatusCode)
	body, _ := io.ReadAll(io.LimitReader(response.Body, 2<<10))
	var openAI struct{ Error struct{ Message string } }
	json.Unmarshal(body, &openAI) // any other body is quoted whole
	words := strings.TrimSpace(cmp.Or(openAI.Error.Message, string(body)))
	return &fault{http.StatusBadGateway, strings.TrimSuffix(cause.Error()+": "+words, ": "), cause}
}
