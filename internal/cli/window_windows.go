package cli

import (
	"bufio"
	"unsafe"

	"golang.org/x/sys/windows"
)

// holdWindow keeps an error on screen after a double click. The console then has
// no process but this one, and would close with it.
func holdWindow(env *Env) {
	var processes [2]uint32
	list := windows.NewLazySystemDLL("kernel32.dll").NewProc("GetConsoleProcessList")
	if n, _, _ := list.Call(uintptr(unsafe.Pointer(&processes[0])), uintptr(len(processes))); n == 1 {
		env.note("Press Enter to close this window.")
		_, _ = bufio.NewReader(env.Stdin).ReadString('\n')
	}
}
