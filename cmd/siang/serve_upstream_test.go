package main

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// startBefore starts the service in front of a mock voice.
func startBefore(t *testing.T, voice http.HandlerFunc, flags ...string) *server {
	upstream := httptest.NewServer(voice)
	t.Cleanup(upstream.Close)
	return startServer(t, append(flags, "--upstream", upstream.URL)...)
}

func echoVoice(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "audio/mpeg")
	w.Header().Set("X-Request-Id", r.URL.Path+" "+r.Header.Get("Authorization"))
	io.Copy(w, r.Body)
}

// waitForEnd returns when the service hangs up.
func waitForEnd(r *http.Request) {
	io.Copy(io.Discard, r.Body)
	<-r.Context().Done()
}

func TestUpstreamGetsEverythingButTheInputUnchanged(t *testing.T) {
	s := startBefore(t, echoVoice)
	got := s.post("/v1/audio/speech", `{"input": "จ่าย 25 บาท!", "voice": {"id": "v"}, "seed": 12345678901234567890, "from": "text"}`)
	assert.Equal(t, `{"input":"จ่าย ยี่สิบห้า บาท!","seed":12345678901234567890,"voice":{"id":"v"}}`, got.body)
	assert.Equal(t, "audio/mpeg", got.Header.Get("Content-Type"))
	assert.Equal(t, `{"input":"你好"}`, s.post("/v1/audio/speech", fields{"input": "你好"}).body)
}

func TestUpstreamKey(t *testing.T) {
	seen := func(flags ...string) string {
		s := startBefore(t, echoVoice, flags...)
		s.token = "client's"
		return s.post("/v1/audio/speech", fields{"input": "ไป"}).Header.Get("X-Request-Id")
	}
	assert.Equal(t, "/v1/audio/speech Bearer client's", seen())
	assert.Equal(t, "/v1/audio/speech", seen("--token", "client's"), "the service's token is not the voice's to see")
	t.Setenv("SIANG_UPSTREAM_KEY", "operator's")
	assert.Equal(t, "/v1/audio/speech Bearer operator's", seen())
}

func TestUpstreamFailures(t *testing.T) {
	answering := func(status int, body string) http.HandlerFunc {
		return func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Location", "/elsewhere")
			w.WriteHeader(status)
			io.WriteString(w, body)
		}
	}
	for name, c := range map[string]struct {
		voice   http.HandlerFunc
		status  int
		message string
	}{
		"refuses":   {answering(404, `{"error": {"message": "no such voice"}}`), 404, "no such voice"},
		"fails":     {answering(500, `{"error": {"message": "cannot say ความลับ"}}`), 502, "status 500: cannot say"},
		"redirects": {answering(307, ""), 502, "status 307"},
		"hangs up":  {func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }, 502, "could not be reached"},
		"is slow":   {func(_ http.ResponseWriter, r *http.Request) { waitForEnd(r) }, 504, "sent nothing"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := startBefore(t, c.voice, "--timeout=2s")
			got := s.post("/v1/audio/speech", fields{"input": "ความลับ"})
			assert.Equal(t, c.status, got.StatusCode)
			assert.Contains(t, got.Error.Message, c.message)
			s.assertUp()
			assert.NotContains(t, s.stop(), "ความลับ")
		})
	}
}

func TestUpstreamThatIsDown(t *testing.T) {
	upstream := httptest.NewServer(nil)
	s := startServer(t, "--upstream", upstream.URL+"/v1?key=secret")
	upstream.Close()
	got := s.post("/v1/audio/speech", fields{"input": "ไป"})
	assert.Equal(t, http.StatusBadGateway, got.StatusCode)
	assert.NotContains(t, got.body, "127.0.0.1")
	s.assertUp()
	log := s.stop()
	assert.Contains(t, log, "502")
	assert.NotContains(t, log, "secret")
}

// firstSound returns the body of a response once the voice's first bytes have come through.
func firstSound(t *testing.T, then http.HandlerFunc) io.ReadCloser {
	s := startBefore(t, func(w http.ResponseWriter, r *http.Request) {
		io.WriteString(w, "first")
		w.(http.Flusher).Flush()
		then(w, r)
	})
	response, err := http.DefaultClient.Do(s.request("POST", "/v1/audio/speech", strings.NewReader(`{"input": "ไป"}`)))
	require.NoError(t, err)
	_, err = io.ReadFull(response.Body, make([]byte, len("first")))
	require.NoError(t, err)
	return response.Body
}

func TestUpstreamThatBreaksOffIsNoSuccess(t *testing.T) {
	heard := make(chan struct{})
	body := firstSound(t, func(http.ResponseWriter, *http.Request) {
		<-heard
		panic(http.ErrAbortHandler)
	})
	defer body.Close()
	close(heard)
	_, err := io.ReadAll(body)
	assert.ErrorIs(t, err, io.ErrUnexpectedEOF)
}

func TestUpstreamIsStoppedWhenTheClientVanishes(t *testing.T) {
	ended := make(chan error)
	firstSound(t, func(_ http.ResponseWriter, r *http.Request) {
		waitForEnd(r)
		ended <- r.Context().Err()
	}).Close()
	assert.Error(t, <-ended)
}
