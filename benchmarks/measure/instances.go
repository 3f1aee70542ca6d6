package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

type instance struct {
	path, name string
	best       float64 // NaN when unknown
}

func findInstances(paths []string, bestFile string) ([]instance, error) {
	best, err := readBest(bestFile)
	if err != nil {
		return nil, err
	}
	var instances []instance
	for _, path := range paths {
		found, err := expand(path)
		if err != nil {
			return nil, err
		}
		for _, path := range found {
			in := instance{path, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), unknown}
			if cost, listed := best[in.name]; listed {
				in.best = cost
			}
			instances = append(instances, in)
		}
	}
	return instances, nil
}

// expand lists the problems in a folder, unless the path is itself a problem.
func expand(path string) ([]string, error) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() || holdsTables(path) {
		return []string{path}, err
	}
	entries, err := os.ReadDir(path)
	var found []string
	for _, entry := range entries {
		inner := filepath.Join(path, entry.Name())
		if holdsTables(inner) || slices.Contains([]string{".ctt", ".ectt", ".fet", ".xlsx"}, filepath.Ext(inner)) {
			found = append(found, inner)
		}
	}
	if err == nil && found == nil {
		err = fmt.Errorf("%s holds no problems", path)
	}
	return found, err
}

func holdsTables(dir string) bool {
	_, err := os.Stat(filepath.Join(dir, "courses.csv"))
	return err == nil
}

// readBest passes over lines whose second field is no number, such as a header.
func readBest(path string) (map[string]float64, error) {
	best := map[string]float64{}
	if path == "" {
		return best, nil
	}
	content, err := os.ReadFile(path)
	for line := range strings.Lines(string(content)) {
		name, rest, _ := strings.Cut(line, "\t")
		field, _, _ := strings.Cut(rest, "\t")
		if cost, err := strconv.ParseFloat(strings.TrimSpace(field), 64); err == nil {
			best[name] = cost
		}
	}
	return best, err
}
