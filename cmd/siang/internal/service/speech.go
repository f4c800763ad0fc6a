package service

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"unicode/utf8"
)

// maxSpeech is the most characters that are spoken at once, as at OpenAI.
const maxSpeech = 4096

// A speechRequest is what siang reads of OpenAI's request, and its own "from".
type speechRequest struct {
	Input          string   `json:"input"`
	From           string   `json:"from"`
	Speed          *float64 `json:"speed"`
	ResponseFormat string   `json:"response_format"`
	StreamFormat   string   `json:"stream_format"`
}

// speech is OpenAI's route.
func (s *service) speech(x *exchange) error {
	body, err := x.readBody()
	if err != nil {
		return err
	}
	var request speechRequest
	if err := decodeAll(json.NewDecoder(bytes.NewReader(body)), &request); err != nil {
		return err
	}
	if x.text = request.Input; x.text == "" {
		return faultf(http.StatusBadRequest, `the body needs an "input" with the text to speak`)
	}
	call := Call{Command: "say", Flags: append(choices("", request.From), "--text="+x.text)}
	if s.Upstream != nil {
		return s.forward(x, call, body)
	}
	if request.Speed != nil {
		if call.Speed = *request.Speed; call.Speed < 0.25 || call.Speed > 4 {
			return faultf(http.StatusBadRequest, `"speed" must be from 0.25 to 4`)
		}
	}
	format, err := findSoundFormat(cmp.Or(request.ResponseFormat, "wav"))
	if err != nil {
		return err
	}
	switch request.StreamFormat {
	case "", "audio":
		x.Header().Set("Content-Type", format.contentType)
		return s.speak(x, x, call, format)
	case "sse":
		x.Header().Set("Content-Type", "text/event-stream")
		if err := s.speak(x, soundEvents{x}, call, format); err != nil {
			return err
		}
		return writeEvent(x, map[string]any{"type": "speech.audio.done"})
	}
	return faultf(http.StatusBadRequest, `"stream_format" must be audio or sse`)
}

// say speaks with siang's own voice, whether or not there is an upstream.
func (s *service) say(x *exchange) error {
	call, err := x.readCall("say")
	if err != nil {
		return err
	}
	x.Header().Set("Content-Type", wav.contentType)
	return s.speak(x, x, call, wav)
}

// speak writes the sound of a call of say to w, as it is made.
func (s *service) speak(x *exchange, w io.Writer, call Call, format soundFormat) error {
	if utf8.RuneCountInString(x.text) > maxSpeech {
		return faultf(http.StatusRequestEntityTooLarge, "the text is over the limit of %d characters for speech", maxSpeech)
	}
	// A header must go before the sound, so a quick pass finds what is left unspoken.
	words := call
	words.Command = "annotate"
	checked, err := s.gather(x.context(), words)
	if err != nil {
		return err
	}
	x.warn(checked.Warnings)

	waiting, stopWaiting := context.WithTimeout(x.context(), s.Timeout)
	defer stopWaiting()
	endTurn, err := takeTurn(waiting, s.speaking)
	if err != nil {
		return err
	}
	defer endTurn()
	ctx, cancel := context.WithTimeout(x.context(), longestFlow)
	defer cancel()
	return format.encode(ctx, w, func(w io.Writer) error {
		call.Output = w
		_, err := s.Run(ctx, call)
		return err
	})
}

// warn puts warnings in the header of a response that has no room for them in its body.
func (x *exchange) warn(warnings []string) {
	for _, warning := range warnings {
		x.Header().Add("Siang-Warning", url.PathEscape(warning))
	}
}

// soundEvents writes sound as OpenAI's server-sent events.
type soundEvents struct{ w io.Writer }

func (e soundEvents) Write(sound []byte) (int, error) {
	return len(sound), writeEvent(e.w, map[string]any{"type": "speech.audio.delta", "audio": sound})
}

func writeEvent(w io.Writer, event any) error {
	_, err := io.WriteString(w, "data: "+string(jsonLine(event))+"\n")
	return err
}
