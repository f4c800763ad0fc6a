package main

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"os/exec"
	"runtime"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// A server is siang serve, running in this process on loopback.
type server struct {
	*testing.T
	url, token string
	stop       func() (log string)
}

func startServer(t *testing.T, flags ...string) *server {
	ctx, cancel := context.WithCancel(context.Background())
	messages, stderr := io.Pipe()
	go func() {
		run(ctx, append([]string{"serve", "--listen=127.0.0.1:0"}, flags...), nil, io.Discard, stderr)
		stderr.Close()
	}()
	reader, log := bufio.NewReader(messages), make(chan []byte)
	s := &server{T: t, url: listeningAt(t, reader), stop: sync.OnceValue(func() string {
		http.DefaultClient.CloseIdleConnections()
		cancel()
		return string(<-log)
	})}
	go func() {
		rest, _ := io.ReadAll(reader)
		log <- rest
	}()
	t.Cleanup(func() { s.stop() })
	return s
}

func listeningAt(t *testing.T, messages *bufio.Reader) string {
	first, _ := messages.ReadString('\n')
	url, started := strings.CutPrefix(strings.TrimSpace(first), "siang: listening on ")
	require.True(t, started, first)
	return url
}

type fields = map[string]any

// A reply is a response, with whichever of our JSON bodies it has.
type reply struct {
	*http.Response
	body     string
	Result   string
	Warnings []string
	Error    struct{ Message string }
}

// call sends a string as it is, and anything else as JSON.
func (s *server) call(method, path string, body any, header ...string) reply {
	text, isRaw := body.(string)
	if !isRaw {
		text = string(appendJSONLine(nil, body))
	}
	response, err := http.DefaultClient.Do(s.request(method, path, strings.NewReader(text), header...))
	require.NoError(s, err)
	return s.read(response)
}

func (s *server) post(path string, body any, header ...string) reply {
	return s.call("POST", path, body, header...)
}

func (s *server) request(method, path string, body io.Reader, header ...string) *http.Request {
	request, err := http.NewRequest(method, s.url+path, body)
	require.NoError(s, err)
	if s.token != "" {
		request.Header.Set("Authorization", "Bearer "+s.token)
	}
	for ; len(header) > 0; header = header[2:] {
		request.Header.Set(header[0], header[1])
	}
	return request
}

func (s *server) read(response *http.Response) (a reply) {
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	require.NoError(s, err)
	json.Unmarshal(body, &a) // sound is not JSON
	a.Response, a.body = response, string(body)
	return a
}

// begin sends a request up to its body, once the service is waiting for that.
func (s *server) begin(path string, length int) (net.Conn, *bufio.Reader) {
	conn, err := net.Dial("tcp", strings.TrimPrefix(s.url, "http://"))
	require.NoError(s, err)
	s.Cleanup(func() { conn.Close() })
	fmt.Fprintf(conn, "POST %s HTTP/1.1\r\nHost: siang\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n", path, length)
	reader := bufio.NewReader(conn)
	require.Equal(s, http.StatusContinue, s.next(reader).StatusCode)
	return conn, reader
}

func (s *server) next(reader *bufio.Reader) reply {
	response, err := http.ReadResponse(reader, nil)
	require.NoError(s, err)
	return s.read(response)
}

func (s *server) assertUp() {
	assert.Equal(s, "ห้า", s.post("/v1/normalize", fields{"text": "5"}).Result)
}

func TestServeGivesTheCommandsAnswers(t *testing.T) {
	lexicon := tempFile(t, "mine.tsv", "รัฐบาล\tรัด-บาน\n")
	s := startServer(t, "--lexicon", lexicon, "--rate=1.5")
	const text = "รัฐบาลจ่าย ฿1,250 ทาง ATM\n\n--help วรวุฒิ"
	var clients sync.WaitGroup
	defer clients.Wait()
	for _, c := range []struct{ route, format, command string }{
		{"phones", "", "phones"}, {"phones", "json", "phones"}, {"phones", "rtgs", "phones"}, {"normalize", "", "normalize"},
		{"annotate", "", "annotate"}, {"annotate", "json", "annotate --rate=1.5"}, {"annotate", "azure", "annotate --rate=1.5"},
		{"annotate", "azure", "annotate --rate=1.5"}, {"annotate", "textgrid", "annotate --rate=1.5"},
		{"explain", "", "explain --rate=1.5"}, {"doubtful", "", "phones --doubtful"},
	} {
		args := append(strings.Fields(c.command), "--lexicon", lexicon)
		if c.format != "" {
			args = append(args, "--format", c.format)
		}
		want := outputOf(t, text, args...)
		clients.Go(func() {
			got := s.post("/v1/"+c.route, fields{"text": text, "format": c.format})
			assert.Equal(t, strings.TrimSuffix(want, "\n"), got.Result, "%v: %s", c, got.Error.Message)
		})
	}
}

func TestServeLexiconHoldsForOneRequest(t *testing.T) {
	s := startServer(t)
	request := fields{"text": "สยาม", "format": "rtgs", "lexicon": fields{"สยาม": "ไทย"}}
	assert.Equal(t, "thai", s.post("/v1/phones", request).Result)
	delete(request, "lexicon")
	assert.Equal(t, "sayam", s.post("/v1/phones", request).Result)
}

func TestServeReportsUnspokenText(t *testing.T) {
	got := startServer(t).post("/v1/phones", fields{"text": "ไป 你好"})
	require.Len(t, got.Warnings, 1)
	assert.Contains(t, got.Warnings[0], `"你好" at text:1:4`)
}

func TestServeRefusesClearly(t *testing.T) {
	s := startServer(t, "--max-body=20000")
	for _, c := range []struct {
		path    string
		body    any
		status  int
		message string
	}{
		{"/v1/phones", ``, 400, "empty"},
		{"/v1/phones", `{"text": "ไป`, 400, "not the JSON"},
		{"/v1/phones", `{"text": "ไป"} {}`, 400, "more after"},
		{"/v1/phones", `["ไป"]`, 400, "where an object belongs"},
		{"/v1/phones", `null`, 400, `needs a "text"`},
		{"/v1/phones", strings.Repeat("[", 15000), 400, "not the JSON"},
		{"/v1/phones", fields{"text": 5}, 400, `"text" has a JSON number where a string belongs`},
		{"/v1/phones", fields{"text": "ไป", "fromat": "ipa"}, 400, `unknown field "fromat"`},
		{"/v1/phones", fields{"text": "ไป", "format": "mp3"}, 400, "nectec"},
		{"/v1/phones", fields{"text": "ไป", "lexicon": fields{"ไป": "???"}}, 400, "the reading of ไป"},
		{"/v1/annotate", fields{"text": "ไป", "from": "pdf"}, 400, "pdf"},
		{"/v1/annotate", fields{"text": "1\tไป", "from": "conllu"}, 400, "text:1"},
		{"/v1/normalize", fields{"text": "ไป", "format": "ipa"}, 400, "format"},
		{"/v1/phones", fields{"text": strings.Repeat("ก", 7000)}, 413, "limit of 20000 bytes"},
		{"/v1/stream/annotate?format=ssml", "ไป", 400, "one line for each line"},
		{"/v1/audio/speech", fields{"model": "tts-1"}, 400, `"input"`},
		{"/v1/audio/speech", fields{"input": "ไป", "speed": 9}, 400, "0.25 to 4"},
		{"/v1/audio/speech", fields{"input": "ไป", "response_format": "midi"}, 400, "wav"},
		{"/v1/audio/speech", fields{"input": strings.Repeat("ก", 4097)}, 413, "4096 characters"},
		{"/v1/nothing", `{}`, 404, "openapi.json"},
		{"/health", `{}`, 405, "GET"},
	} {
		got := s.post(c.path, c.body)
		assert.Equal(t, c.status, got.StatusCode, "%s: %s", c.path, got.body)
		assert.Contains(t, got.Error.Message, c.message)
	}
	assert.Equal(t, 415, s.post("/v1/stream/phones", `{}`, "Content-Type", "application/json").StatusCode)
	assert.Equal(t, 403, s.post("/v1/phones", fields{"text": "ไป"}, "Sec-Fetch-Site", "cross-site").StatusCode)

	unsized, err := http.DefaultClient.Do(s.request("POST", "/v1/phones", io.MultiReader(strings.NewReader(strings.Repeat(" ", 20001)))))
	require.NoError(t, err)
	assert.Equal(t, 413, s.read(unsized).StatusCode)
	s.assertUp()
}

func TestServeToken(t *testing.T) {
	t.Setenv("SIANG_TOKEN", "open sesame")
	s := startServer(t)
	for _, s.token = range []string{"", "open", "open sesame!"} {
		for _, path := range []string{"/v1/phones", "/v1/stream/phones", "/v1/audio/speech"} {
			assert.Equal(t, 401, s.post(path, fields{"text": "ไป"}).StatusCode)
		}
		assert.Equal(t, 200, s.call("GET", "/health", "").StatusCode)
	}
	s.token = "open sesame"
	s.assertUp()
}

func TestServeEndsASlowClient(t *testing.T) {
	s := startServer(t, "--timeout=500ms")
	conn, reader := s.begin("/v1/phones", 100)
	io.WriteString(conn, `{"text": `)
	assert.Equal(t, http.StatusRequestTimeout, s.next(reader).StatusCode)
	assert.Equal(t, 200, s.call("GET", "/health", "").StatusCode)
}

func TestServeIsFullUntilAClientVanishes(t *testing.T) {
	for _, path := range []string{"/v1/phones", "/v1/stream/phones"} {
		s := startServer(t, "--max-requests=1")
		conn, _ := s.begin(path, 100)
		got := s.post("/v1/phones", fields{"text": "ไป"})
		assert.Equal(t, http.StatusTooManyRequests, got.StatusCode)
		assert.NotEmpty(t, got.Header.Get("Retry-After"))
		assert.Equal(t, 200, s.call("GET", "/health", "").StatusCode)

		conn.Close()
		assert.Eventually(t, func() bool { return s.post("/v1/phones", fields{"text": "ไป"}).StatusCode == 200 }, 20*time.Second, time.Millisecond)
	}
}

func TestServeStreamsBothWaysAtOnce(t *testing.T) {
	s := startServer(t)
	body, feed := io.Pipe()
	response, err := http.DefaultClient.Do(s.request("POST", "/v1/stream/phones?format=rtgs", body))
	require.NoError(t, err)
	defer response.Body.Close()
	records := json.NewDecoder(response.Body)

	cut := len(longSentence) - 1 // inside a character
	io.WriteString(feed, longSentence[:cut])
	var results []string
	for record := (phraseRecord{}); !record.EndsLine; results = append(results, record.Result) {
		require.NoError(t, records.Decode(&record))
		if len(results) == 0 {
			assert.Positive(t, record.PauseMs)
			io.WriteString(feed, longSentence[cut:]+" 😀")
			feed.Close()
		}
	}
	assert.Equal(t, outputOf(t, longSentence, "phones", "--format=rtgs"), strings.Join(results, " ")+"\n")
	var end struct {
		Done     bool
		Warnings []string
	}
	require.NoError(t, records.Decode(&end))
	assert.True(t, end.Done)
	assert.Len(t, end.Warnings, 1)
}

func TestServeEndsASilentStreamWithAnError(t *testing.T) {
	s := startServer(t, "--timeout=500ms")
	body, feed := io.Pipe()
	defer feed.Close()
	response, err := http.DefaultClient.Do(s.request("POST", "/v1/stream/phones", body))
	require.NoError(t, err)
	defer response.Body.Close()
	last, err := bufio.NewReader(response.Body).ReadString('\n')
	require.NoError(t, err)
	assert.Contains(t, last, `"status":408`)
}

func TestServeSpeaksAsSayDoes(t *testing.T) {
	if _, err := exec.LookPath("espeak-ng"); err != nil {
		t.Skip("needs espeak-ng")
	}
	s := startServer(t)
	got := s.post("/v1/audio/speech", fields{"model": "tts-1", "voice": "alloy", "input": "ไป 😀", "speed": 2})
	assert.Equal(t, "audio/wav", got.Header.Get("Content-Type"))
	assert.Contains(t, got.Header.Get("Siang-Warning"), "spoken")
	assert.Len(t, got.body, len(outputOf(t, "ไป 😀", "say", "--rate=2")))
	assert.Len(t, s.post("/v1/say", fields{"text": "ไป"}).body, len(outputOf(t, "ไป", "say")))
}

func TestServeNamesAMissingProgram(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	s := startServer(t)
	got := s.post("/v1/audio/speech", fields{"input": "ไป"})
	assert.Equal(t, http.StatusNotImplemented, got.StatusCode)
	assert.Contains(t, got.Error.Message, "espeak-ng")
	assert.Contains(t, s.post("/v1/audio/speech", fields{"input": "ไป", "response_format": "mp3"}).Error.Message, "ffmpeg")
}

func TestServeLogsTextOnlyWhenAsked(t *testing.T) {
	for level, want := range map[string]struct{ route, text bool }{"errors": {}, "requests": {route: true}, "text": {true, true}} {
		s := startServer(t, "--log", level)
		s.post("/v1/phones", fields{"text": "secret"})
		s.post("/v1/phones?secret", fields{"text": "ไป", "format": "secret"})
		s.post("/secret", "")
		log := s.stop()
		assert.Equal(t, want.route, strings.Contains(log, "POST /v1/phones 200"), log)
		assert.Equal(t, want.text, strings.Contains(log, "secret"), log)
	}
}

func TestServeFinishesOpenRequestsOnSIGTERM(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs signals")
	}
	process := exec.CommandContext(t.Context(), linkProgram(t), "serve", "--listen=127.0.0.1:0")
	messages, err := process.StderrPipe()
	require.NoError(t, err)
	require.NoError(t, process.Start())
	s := &server{T: t, url: listeningAt(t, bufio.NewReader(messages))}
	const body = `{"text": "5"}`
	conn, reader := s.begin("/v1/normalize", len(body))

	require.NoError(t, process.Process.Signal(syscall.SIGTERM))
	time.Sleep(2 * gracePeriod) // by which any other command would have ended
	io.WriteString(conn, body)
	assert.Equal(t, "ห้า", s.next(reader).Result)
	assert.NoError(t, process.Wait())
}

func TestServeUsage(t *testing.T) {
	assert.Equal(t, "127.0.0.1:8080", newServeCommand().Flag("listen").DefValue)
	for _, flag := range []string{"--listen=8080", "--token=", "--upstream=localhost:8880", "--max-requests=0", "--log=all", "--rate=9"} {
		assert.Equal(t, exitUsage, runSiang(t, "", "serve", "--listen=127.0.0.1:0", flag).status, flag)
	}
}
