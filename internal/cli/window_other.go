//go:build !windows

package cli

// holdWindow has nothing to do where a terminal outlives its program.
func holdWindow(*Env) {}
