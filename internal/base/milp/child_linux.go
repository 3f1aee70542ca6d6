package milp

import "syscall"

// childAttributes ends the solver even when this process is killed outright.
// Its own process group leaves it to us to pass on a terminal's interrupt.
func childAttributes() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL, Setpgid: true}
}
