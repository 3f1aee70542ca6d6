// Deadcode fails if an internal package exports a name that nothing uses but its
// own tests. The linter finds the unexported ones. x/tools' command of this
// name cannot serve: once templates are in a program, it takes every exported
// method for reachable.
//
//	go run ./internal/testkit/deadcode
package main

import (
	"fmt"
	"go/types"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

func main() {
	dead, err := find(".")
	if err != nil {
		log.Fatal(err)
	}
	if len(dead) > 0 {
		fmt.Println(strings.Join(dead, "\n"))
		os.Exit(1)
	}
}

func find(module string) (dead []string, err error) {
	const mode = packages.LoadSyntax | packages.NeedEmbedFiles
	loaded, err := packages.Load(&packages.Config{Mode: mode, Dir: module}, "./...")
	if err != nil {
		return nil, err
	}
	if n := packages.PrintErrors(loaded); n > 0 {
		return nil, fmt.Errorf("%d errors in loading the packages", n)
	}
	u := usage{objects: map[types.Object]bool{}, methods: map[string]bool{"Error": true, "Unwrap": true}}
	u.testedIn = map[string][]string{}
	for _, p := range loaded {
		if err := u.add(p); err != nil {
			return nil, err
		}
	}
	for _, p := range loaded {
		if !strings.Contains(p.PkgPath, "/internal/") || strings.Contains(p.PkgPath, "/testkit/") {
			continue
		}
		for _, object := range p.TypesInfo.Defs {
			if object != nil && object.Exported() && !u.has(object) && !u.servesOtherTests(object, p.Dir) {
				dead = append(dead, fmt.Sprintf("%s: %s is unused", p.Fset.Position(object.Pos()), object.Name()))
			}
		}
	}
	slices.Sort(dead)
	return dead, nil
}

type usage struct {
	objects  map[types.Object]bool
	methods  map[string]bool     // that an interface or a template may call
	testedIn map[string][]string // the folders whose tests select a name
}

func (u usage) add(p *packages.Package) error {
	for _, object := range p.TypesInfo.Uses {
		if function, ok := object.(*types.Func); ok {
			object = function.Origin()
		}
		u.objects[object] = true
	}
	for _, value := range p.TypesInfo.Types {
		u.addInterface(value.Type)
	}
	for _, imported := range p.Types.Imports() {
		for _, name := range imported.Scope().Names() {
			u.addInterface(imported.Scope().Lookup(name).Type())
		}
	}
	for _, path := range p.EmbedFiles {
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		for _, action := range templateAction.FindAllString(string(text), -1) {
			for _, name := range selector.FindAllString(action, -1) {
				u.methods[name[1:]] = true
			}
		}
	}
	tests, err := filepath.Glob(filepath.Join(p.Dir, "*_test.go"))
	for _, path := range tests {
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		for _, name := range selector.FindAllString(string(text), -1) {
			u.testedIn[name[1:]] = append(u.testedIn[name[1:]], p.Dir)
		}
	}
	return err
}

// servesOtherTests goes by the name alone, so it may spare what is dead.
func (u usage) servesOtherTests(object types.Object, folder string) bool {
	return slices.ContainsFunc(u.testedIn[object.Name()], func(other string) bool { return other != folder })
}

var templateAction, selector = regexp.MustCompile(`(?s){{.*?}}`), regexp.MustCompile(`\.[A-Z]\w*`)

func (u usage) addInterface(t types.Type) {
	if i, ok := t.Underlying().(*types.Interface); ok {
		for method := range i.Methods() {
			u.methods[method.Name()] = true
		}
	}
}

// has passes over fields, which encoders read, local names, and the name of a zero value.
func (u usage) has(object types.Object) bool {
	if function, ok := object.(*types.Func); ok && function.Signature().Recv() != nil {
		return u.objects[object] || u.methods[object.Name()] || strings.Contains(object.Name(), "arshal")
	}
	if constant, ok := object.(*types.Const); ok && slices.Contains([]string{"0", `""`}, constant.Val().String()) {
		return true
	}
	return u.objects[object] || object.Parent() != object.Pkg().Scope()
}
