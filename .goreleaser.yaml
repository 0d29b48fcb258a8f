version: 2
project_name: hydroeval

before:
  hooks:
    - rm -rf build/man
    - mkdir -p build/man build/completions
    - go run -tags manpages ./cmd/hydroeval man build/man
    - sh -c 'gzip -9nf build/man/*.1'
    - sh -c 'for shell in bash zsh fish powershell; do go run ./cmd/hydroeval completion $shell > build/completions/hydroeval.$shell || exit; done'

builds:
  - main: ./cmd/hydroeval
    env: [CGO_ENABLED=0]
    goos: [linux, darwin, windows]
    goarch: [amd64, arm64]
    flags: [-trimpath]
    ldflags: ["-s -w -X main.version={{ .Version }}"]
    mod_timestamp: "{{ .CommitTimestamp }}"

archives:
  - formats: [tar.gz]
    format_overrides:
      - goos: windows
        formats: [zip]
    wrap_in_directory: true
    files:
      - LICENSE
      - docs/font-licence.txt
      - docs/map-licence.txt
      - README.md
      - CONTRIBUTING.md
      - docs/*.md
      - docs/figures/*.png
      - examples/slurm/score.sh
      - examples/study/Makefile
      - internal/bench/*.R
      - internal/bench/*.py
      - testdata/*.csv
      - { src: build/completions/*, dst: completions, strip_parent: true }
      - { src: build/man/*, dst: man, strip_parent: true }

nfpms:
  - formats: [deb, rpm]
    maintainer: The hydroeval authors
    license: MIT
    section: science
    description: Tells how well a simulated series matches the observed one, and what is wrong with it.
    contents:
      - { src: build/man/*.1.gz, dst: /usr/share/man/man1/ }
      - { src: build/completions/hydroeval.bash, dst: /usr/share/bash-completion/completions/hydroeval }
      - { src: build/completions/hydroeval.fish, dst: /usr/share/fish/vendor_completions.d/hydroeval.fish }
      - { src: build/completions/hydroeval.zsh, dst: /usr/share/zsh/vendor-completions/_hydroeval, packager: deb }
      - { src: build/completions/hydroeval.zsh, dst: /usr/share/zsh/site-functions/_hydroeval, packager: rpm }
      - { src: LICENSE, dst: /usr/share/doc/hydroeval/copyright }
      - { src: docs/font-licence.txt, dst: /usr/share/doc/hydroeval/font-licence.txt }
      - { src: docs/map-licence.txt, dst: /usr/share/doc/hydroeval/map-licence.txt }

snapshot:
  version_template: '{{ envOrDefault "VERSION" .Version }}'

checksum:
  name_template: checksums.txt

changelog:
  disable: true

# The packages land in dist/; nothing is uploaded.
release:
  disable: true
