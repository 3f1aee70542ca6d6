//go:build !linux

package milp

import "syscall"

func childAttributes() *syscall.SysProcAttr { return nil }
