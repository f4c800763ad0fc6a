package service

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"reflect"
	"strings"
)

// A textRequest is the body of the routes that are siang's own.
type textRequest struct {
	Text    *string           `json:"text"`
	Format  string            `json:"format"`
	From    string            `json:"from"`
	Lexicon map[string]string `json:"lexicon"`
}

type textResponse struct {
	Result   string   `json:"result"`
	Warnings []string `json:"warnings,omitempty"`
}

// convert answers with the output of a command, less its last line end.
func (s *service) convert(command string, flags ...string) handler {
	return func(x *exchange) error {
		call, err := x.readCall(command)
		if err != nil {
			return err
		}
		call.Flags = append(call.Flags, flags...)
		response, err := s.gather(x.context(), call)
		if err != nil {
			return err
		}
		return x.sendJSON(http.StatusOK, response)
	}
}

// gather holds the output in memory, so that a slow reader keeps nobody from a turn.
func (s *service) gather(ctx context.Context, call Call) (textResponse, error) {
	ctx, cancel := context.WithTimeout(ctx, s.Timeout)
	defer cancel()
	endTurn, err := takeTurn(ctx, s.converting)
	if err != nil {
		return textResponse{}, err
	}
	defer endTurn()
	var output strings.Builder
	call.Output = &output
	warnings, err := s.Run(ctx, call)
	return textResponse{strings.TrimSuffix(output.String(), "\n"), warnings}, err
}

func (x *exchange) readCall(command string) (Call, error) {
	body, err := x.readBody()
	if err != nil {
		return Call{}, err
	}
	var request textRequest
	decoder := json.NewDecoder(bytes.NewReader(body))
	decoder.DisallowUnknownFields()
	if err := decodeAll(decoder, &request); err != nil {
		return Call{}, err
	}
	if request.Text == nil {
		return Call{}, faultf(http.StatusBadRequest, `the body needs a "text"`)
	}
	x.text = *request.Text
	return Call{Command: command, Flags: append(choices(request.Format, request.From), "--text="+x.text), Lexicon: request.Lexicon}, nil
}

// choices returns the flags for those that a client made. Each is one argument,
// so no value can pass for another flag or for a file.
func choices(format, from string) (flags []string) {
	if format != "" {
		flags = append(flags, "--format="+format)
	}
	if from != "" {
		flags = append(flags, "--from="+from)
	}
	return flags
}

var jsonKinds = map[reflect.Kind]string{
	reflect.String: "a string", reflect.Float64: "a number", reflect.Map: "an object", reflect.Struct: "an object",
}

// decodeAll reads the one value that a body may hold, and words its faults in
// JSON's terms, not Go's.
func decodeAll(decoder *json.Decoder, value any) error {
	err := decoder.Decode(value)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		place := "the body"
		if wrong.Field != "" {
			place = `"` + wrong.Field + `"`
		}
		return faultf(http.StatusBadRequest, "%s has a JSON %s where %s belongs", place, wrong.Value, jsonKinds[wrong.Type.Kind()])
	}
	switch {
	case err == io.EOF:
		return faultf(http.StatusBadRequest, "the body is empty: it must be a JSON object")
	case err != nil:
		return faultf(http.StatusBadRequest, "the body is not the JSON that this route takes: %s", strings.TrimPrefix(err.Error(), "json: "))
	}
	if _, err := decoder.Token(); err != io.EOF {
		return faultf(http.StatusBadRequest, "the body has more after its JSON object")
	}
	return nil
}
