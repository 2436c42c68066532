GO ?= go
BINARY := se280$(shell $(GO) env GOEXE)
export CGO_ENABLED := 0

# Pinned tools, fetched as Go modules the first time they are used.
TEST := $(GO) run gotest.tools/gotestsum@v1.13.0 --format pkgname --
LINT := $(GO) run github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

.PHONY: build run test test-long race fuzz lint generated bench clean

build:
	$(GO) build -o $(BINARY) ./cmd/se280

run: build
	@scripts/need.sh run
	./$(BINARY) $(ARGS)

# Ends with the tests that were skipped, and why.
test:
	@scripts/need.sh test
	$(TEST) ./...

test-long:
	@scripts/need.sh test
	SE280_LONG=1 $(TEST) -timeout 2h ./...

# The packages that use goroutines.
race:
	@scripts/need.sh race
	CGO_ENABLED=1 $(TEST) -race ./internal/headless/... ./internal/zrcp/...

FUZZTIME ?= 2m
fuzz:
	GO=$(GO) scripts/fuzz.sh $(FUZZTIME)

lint:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	$(GO) vet ./...
	$(GO) mod tidy -diff
	$(LINT) run

# Fails if go generate changes anything.
generated:
	@scripts/need.sh generate
	@before=$$(git status --porcelain; git diff --binary); $(GO) generate ./... && \
	test "$$before" = "$$(git status --porcelain; git diff --binary)" || { git status --short; echo "generated files were out of date"; exit 1; }

bench: build
	@scripts/need.sh bench
	$(GO) run ./bench

clean:
	rm -rf $(BINARY) dist
