// Command load starts siang serve on loopback and keeps many clients asking it
// for one sentence each. It checks every answer against the command's.
//
//	go run ./bench/load -siang ./siang sentences.txt
package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"net/http"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"syscall"
	"time"
)

var (
	program  = flag.String("siang", "./siang", "the `program`")
	clients  = flag.Int("clients", 64, "how many ask at once")
	duration = flag.Duration("duration", time.Minute, "for how long")
	command  = flag.String("command", "phones", "phones, normalize or annotate")
)

func main() {
	log.SetFlags(0)
	if flag.Parse(); flag.NArg() != 1 {
		log.Fatal("usage: load [flags] SENTENCES")
	}
	if err := run(flag.Arg(0)); err != nil {
		log.Fatal(err)
	}
}

// A question is the body of a request, with the result that it must get.
type question struct {
	body []byte
	want string
}

func readQuestions(path string) (questions []question, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	output, err := exec.Command(*program, *command, path).Output()
	if err != nil {
		return nil, fmt.Errorf("%s %s: %w", *program, *command, err)
	}
	answers := strings.Split(string(output), "\n")
	for line := range strings.Lines(string(text)) {
		body, _ := json.Marshal(map[string]string{"text": line})
		questions = append(questions, question{body, answers[len(questions)]})
	}
	if len(questions) == 0 {
		return nil, errors.New(path + " is empty")
	}
	return questions, nil
}

func run(path string) error {
	questions, err := readQuestions(path)
	if err != nil {
		return err
	}
	server := exec.Command(*program, "serve", "--listen=127.0.0.1:0")
	messages, err := server.StderrPipe()
	if err != nil {
		return err
	}
	if err := server.Start(); err != nil {
		return err
	}
	defer server.Process.Kill()
	first, _ := bufio.NewReader(messages).ReadString('\n')
	url, started := strings.CutPrefix(strings.TrimSpace(first), "siang: listening on ")
	if !started {
		return errors.New(first)
	}
	url += "/v1/" + *command

	alone, aloneErr := load(url, questions, 1, *duration/20)
	fmt.Println("1 client:", alone)
	var memory []string
	var sampler sync.WaitGroup
	sampler.Go(func() {
		for range 6 {
			time.Sleep(*duration / 6)
			memory = append(memory, residentMB(server.Process.Pid))
		}
	})
	together, togetherErr := load(url, questions, *clients, *duration)
	sampler.Wait()
	fmt.Printf("%d clients: %s\nresident MB, every %v: %s\n", *clients, together, *duration/6, strings.Join(memory, " "))

	http.DefaultClient.CloseIdleConnections()
	if err := errors.Join(server.Process.Signal(syscall.SIGTERM), server.Wait()); err != nil {
		return err
	}
	cpu := server.ProcessState.UserTime() + server.ProcessState.SystemTime()
	fmt.Printf("the service's CPU time: %v a request\n", (cpu / time.Duration(len(alone.times)+len(together.times))).Round(time.Microsecond))
	return errors.Join(aloneErr, togetherErr)
}

type result struct {
	times   []time.Duration
	errors  int
	elapsed time.Duration
}

func (r result) String() string {
	slices.Sort(r.times)
	percentile := func(p int) time.Duration { return r.times[len(r.times)*p/100].Round(10 * time.Microsecond) }
	return fmt.Sprintf("%d requests, %d errors, %.0f a second, median %v, 99th percentile %v",
		len(r.times), r.errors, float64(len(r.times))/r.elapsed.Seconds(), percentile(50), percentile(99))
}

// load returns the last error, if there was any.
func load(url string, questions []question, clients int, duration time.Duration) (r result, lastErr error) {
	http.DefaultClient.Transport = &http.Transport{MaxIdleConnsPerHost: clients}
	var lock sync.Mutex
	var all sync.WaitGroup
	start := time.Now()
	for client := range clients {
		all.Go(func() {
			for i := client * len(questions) / clients; time.Since(start) < duration; i++ {
				asked := time.Now()
				err := ask(url, questions[i%len(questions)])
				took := time.Since(asked)
				lock.Lock()
				if r.times = append(r.times, took); err != nil {
					r.errors, lastErr = r.errors+1, err
				}
				lock.Unlock()
			}
		})
	}
	all.Wait()
	r.elapsed = time.Since(start)
	return r, lastErr
}

func ask(url string, q question) error {
	response, err := http.Post(url, "application/json", bytes.NewReader(q.body))
	if err != nil {
		return err
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	var got struct{ Result string }
	if err == nil && (response.StatusCode != http.StatusOK || json.Unmarshal(body, &got) != nil || got.Result != q.want) {
		err = fmt.Errorf("%s got %s: %s", q.body, response.Status, body)
	}
	return err
}

func residentMB(pid int) string {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	_, rest, _ := strings.Cut(string(status), "VmRSS:")
	var kB int
	if _, err := fmt.Sscan(rest, &kB); err != nil {
		return "?" // only Linux has that file
	}
	return fmt.Sprint(kB / 1000)
}
