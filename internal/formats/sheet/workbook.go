package sheet

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/xmlsize"
)

type workbook struct {
	file    *excelize.File
	archive *zip.Reader
	parts   map[string]string // each sheet's XML file
	stale   bool              // marked to be calculated when it is opened
}

// OpenWorkbook lists the sheets of an .xlsx, .xls or .ods file, whatever its name. It keeps everything in memory,
// so there is nothing to close.
func OpenWorkbook(name string, data []byte) (sources []Source, err error) {
	defer survive(&err)
	if bytes.HasPrefix(data, []byte(oleMark)) {
		return openXLS(name, data)
	} else if isMarkup(data) {
		return openHTML(name, data)
	}
	book := &workbook{}
	if book.archive, err = openArchive(data); err != nil {
		return nil, err
	}
	if _, err := fs.Stat(book.archive, "content.xml"); err == nil {
		return openODS(name, book.archive)
	}
	options := excelize.Options{UnzipSizeLimit: limit.UnpackedBytes, UnzipXMLSizeLimit: limit.UnpackedBytes}
	if book.file, err = excelize.OpenReader(bytes.NewReader(data), options); err != nil {
		return nil, damaged(err)
	}
	if sources, err = book.list(name); err != nil {
		return nil, damaged(err)
	}
	return sources, nil
}

func openArchive(data []byte) (*zip.Reader, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	left := uint64(limit.UnpackedBytes)
	for _, part := range archive.File {
		if part.UncompressedSize64 > left {
			return nil, fmt.Errorf("unpacked, the workbook is over the limit of %d MiB; "+
				"delete the sheets that are not needed", limit.UnpackedBytes>>20)
		}
		left -= part.UncompressedSize64
	}
	for _, part := range archive.File {
		if err := checkSize(part); err != nil {
			return nil, err
		}
	}
	return archive, nil
}

// checkSize bounds the parts that excelize holds as trees. A sheet is streamed,
// and has a limit on its cells instead.
func checkSize(part *zip.File) error {
	name, most := strings.ToLower(part.Name), 2_000_000
	switch {
	case path.Ext(name) != ".xml" && path.Ext(name) != ".rels":
		return nil
	case path.Dir(name) == "xl/worksheets":
		most = limit.UnpackedBytes
	case strings.Contains(name, "sharedstrings"):
		most = 5_000_000 // two for each distinct text
	}
	content, err := part.Open()
	if err != nil {
		return damaged(err)
	}
	defer func() { _ = content.Close() }()
	switch err := xmlsize.Check(content, most); {
	case errors.Is(err, xmlsize.ErrLimit):
		return fmt.Errorf("%s in the workbook: %w", part.Name, err)
	case err != nil:
		return damaged(err)
	}
	return nil
}

func (w *workbook) list(file string) ([]Source, error) {
	var index struct {
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			ID    string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
		Calculation struct {
			OnLoad string `xml:"fullCalcOnLoad,attr"`
		} `xml:"calcPr"`
	}
	var links struct {
		Links []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	if err := errors.Join(w.unmarshal("xl/workbook.xml", &index),
		w.unmarshal("xl/_rels/workbook.xml.rels", &links)); err != nil {
		return nil, err
	}
	targets := map[string]string{}
	for _, link := range links.Links {
		target, absolute := strings.CutPrefix(link.Target, "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		if strings.EqualFold(path.Ext(target), ".xml") { // no other part has had its size checked
			targets[link.ID] = target
		}
	}
	w.parts, w.stale = map[string]string{}, index.Calculation.OnLoad == "1" || index.Calculation.OnLoad == "true"
	var sources []Source
	for _, s := range index.Sheets {
		w.parts[s.Name] = targets[s.ID]
		sources = append(sources, Source{
			File: file, Sheet: s.Name, Hidden: s.State == "hidden" || s.State == "veryHidden",
			Read: func(ctx context.Context) (*Grid, error) { return w.read(ctx, s.Name) },
		})
	}
	return sources, nil
}

func (w *workbook) unmarshal(part string, into any) error {
	data, err := fs.ReadFile(w.archive, part)
	if err != nil {
		return err
	}
	return xml.Unmarshal(data, into)
}

func damaged(cause error) error {
	return fmt.Errorf("this is not a sound .xlsx workbook (%s); open it in a spreadsheet and save it again as .xlsx",
		strings.ReplaceAll(cause.Error(), "\n", ", "))
}

// survive turns a panic of excelize, on a damaged file, into an error.
func survive(err *error) {
	if cause := recover(); cause != nil {
		*err = damaged(fmt.Errorf("%v", cause))
	}
}
