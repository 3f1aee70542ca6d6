# goreleaser release --snapshot --clean    builds the archives in dist/, and publishes nothing
version: 2
project_name: jadual

before:
  hooks: [bash scripts/licences.sh]

builds:
  - main: ./cmd/jadual
    env: [CGO_ENABLED=0]
    goos: [windows, darwin, linux]
    goarch: [amd64, arm64]
    flags: [-trimpath, -buildvcs=true]
    ldflags: [-s -w] # Go records the tag that --version prints
    mod_timestamp: "{{ .CommitTimestamp }}"

universal_binaries: # nobody should need to know which processor their Mac has
  - replace: true

archives:
  - name_template: >-
      jadual_{{ .Version }}_{{ if eq .Os "darwin" }}macos{{ else }}{{ .Os }}_{{ .Arch }}{{ end }}
    wrap_in_directory: true
    formats: [zip]
    format_overrides:
      - goos: linux
        formats: [tar.gz]
    files: [LICENSE, THIRD-PARTY-LICENCES.txt, README.md, docs/**/*, docs/*.md]

checksum:
  name_template: checksums.txt

changelog:
  disable: true

release:
  draft: true
