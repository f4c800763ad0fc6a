DATA ?= ../shared/data
GO ?= go
PYTHON ?= python3

.PHONY: build test test-race test-python lint lint-go lint-python cross fuzz bench model

build:
	$(GO) build -trimpath -o siang ./cmd/siang

test:
	$(GO) test ./...

test-race:
	$(GO) test -race . ./cmd/siang

test-python:
	$(PYTHON) -m pytest python

lint: lint-go lint-python

lint-go:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt: $$unformatted"; exit 1; }
	$(GO) vet ./...
	$(GO) tool -modfile=tools/staticcheck.mod staticcheck ./...

# Needs the tools in tools/requirements.txt.
lint-python:
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy

cross:
	for target in darwin/arm64 darwin/amd64 windows/amd64 linux/arm64; do \
		CGO_ENABLED=0 GOOS=$${target%/*} GOARCH=$${target#*/} $(GO) build -o /dev/null ./cmd/siang || exit 1; \
	done

FUZZTIME ?= 3m
fuzz:
	grep -r --include='*_test.go' -o '^func Fuzz[A-Za-z0-9]*' . | while IFS=': ' read -r file _ name; do \
		$(GO) test "$$(dirname "$$file")" -run '^$$' -fuzz "^$$name\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 1s || exit 1; \
	done

bench:
	$(PYTHON) -m bench --data $(DATA) $(BENCHFLAGS)

# Each model is trained with those before it embedded, so the order matters.
MODELS = vocabulary words collocations homographs latin pronunciation syntax pauses grammar labeller
.PHONY: $(MODELS:%=model-%)

model:
	for part in $(MODELS); do $(MAKE) model-$$part || exit 1; done

model-vocabulary: OUTPUT = internal/vocabulary/vocabulary.bin
model-words: OUTPUT = internal/cutting/words.bin
model-collocations: OUTPUT = internal/collocation/collocations.bin
model-homographs: OUTPUT = internal/homograph/homographs.bin
model-latin: OUTPUT = internal/transliterate/latin.bin
model-syntax: OUTPUT = syntax/syntax.bin
model-pauses: OUTPUT = internal/phrasing/pauses.bin
model-grammar: OUTPUT = listen/arcs.bin
model-labeller: OUTPUT = internal/breaks/labeller.bin

$(filter-out model-pronunciation,$(MODELS:%=model-%)): model-%:
	$(GO) run ./cmd/internal/make-$* -data $(DATA) -o $(OUTPUT)

model-pronunciation:
	mkdir -p build
	$(GO) run ./cmd/siang induce $(DATA)/webtext --min-count 5 -o build/patterns.tsv
	$(GO) run ./cmd/siang train --patterns build/patterns.tsv \
		--lexicon $(DATA)/lexicon/wiktionary.tsv --lexicon $(DATA)/lexicon/thaieng.tsv \
		--running-text $(DATA)/webtext/wikipedia.txt.gz --running-text $(DATA)/webtext/sentences.txt.gz \
		-o internal/reader/pronunciation.bin
