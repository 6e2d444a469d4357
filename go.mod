module github.com/switchgraph/switchgraph

go 1.24.0

require (
	github.com/google/go-cmp v0.7.0
	golang.org/x/image v0.25.0
	golang.org/x/sys v0.41.0
	gonum.org/v1/gonum v0.17.0
	pgregory.net/rapid v1.3.0
)

require (
	github.com/spf13/cobra v1.10.2
	github.com/spf13/pflag v1.0.9
	golang.org/x/term v0.40.0
	golang.org/x/text v0.34.0
)

require github.com/inconshreveable/mousetrap v1.1.0 // indirect
