package service

import (
	"bytes"
	"context"
	"encoding/binary"
	"encoding/json"
	"log"
	"math"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The routes are tested with the real commands, in package main and in clients/.

func answerTo(run Runner, method, path, body string) (*httptest.ResponseRecorder, string) {
	var logged strings.Builder
	response := httptest.NewRecorder()
	s := newService(Config{Run: run, Version: "1.2.3", MaxBody: 100, MaxRequests: 1, Timeout: 20 * time.Millisecond, Log: log.New(&logged, "", 0)})
	s.handler().ServeHTTP(response, httptest.NewRequest(method, path, strings.NewReader(body)))
	return response, logged.String()
}

func TestOpenAPIDescribesExactlyTheRoutes(t *testing.T) {
	response, _ := answerTo(nil, "GET", "/openapi.json", "")
	var description struct {
		Info  struct{ Version string }
		Paths map[string]map[string]any
	}
	require.NoError(t, json.Unmarshal(response.Body.Bytes(), &description))
	assert.Equal(t, "1.2.3", description.Info.Version)
	routes := newService(Config{}).routes()
	assert.Len(t, description.Paths, len(routes))
	for _, r := range routes {
		assert.Contains(t, description.Paths[r.path], strings.ToLower(r.method), r.path)
	}
}

func TestSlowWorkIsGivenUp(t *testing.T) {
	response, _ := answerTo(func(ctx context.Context, _ Call) ([]string, error) {
		<-ctx.Done()
		return nil, ctx.Err()
	}, "POST", "/v1/phones", `{"text": "ไป"}`)
	assert.Equal(t, 503, response.Code)
}

func TestABugIsAnsweredAndLoggedWithoutTheText(t *testing.T) {
	response, logged := answerTo(func(_ context.Context, c Call) ([]string, error) { panic(c.Flags) }, "POST", "/v1/phones", `{"text": "secret"}`)
	assert.Equal(t, 500, response.Code)
	assert.Contains(t, logged, "service_test.go")
	assert.NotContains(t, logged, "secret")
}

func TestParseUpstream(t *testing.T) {
	for address, want := range map[string]string{
		"http://voice:8880":                     "http://voice:8880/v1/audio/speech",
		"http://voice/v1/":                      "http://voice/v1/audio/speech",
		"https://voice/tts/audio/speech?at=now": "https://voice/tts/audio/speech?at=now",
	} {
		got, err := ParseUpstream(address)
		require.NoError(t, err)
		assert.Equal(t, want, got.String())
	}
}

func TestResamplerKeepsAToneHoweverItIsCut(t *testing.T) {
	const rate, hz, delay = 22_050, 440, 2.0 / 22_050
	tone := func(seconds float64) float64 { return 10_000 * math.Sin(2*math.Pi*hz*seconds) }
	file := make([]byte, wavHeaderSize)
	binary.LittleEndian.PutUint32(file[wavRateOffset:], rate)
	for i := range rate {
		file = binary.LittleEndian.AppendUint16(file, uint16(int16(tone(float64(i)/rate))))
	}
	var output bytes.Buffer
	r := resampler{w: &output}
	for piece := range slices.Chunk(file, 7) {
		r.Write(piece)
	}
	require.Equal(t, 2*pcmRate, output.Len())
	for i := 10; i < pcmRate; i++ {
		require.InDelta(t, tone(float64(i)/pcmRate-delay), int16(binary.LittleEndian.Uint16(output.Bytes()[2*i:])), 5)
	}
}
