package main

import (
	"embed"
	"io/fs"
)

// The folder holds only a placeholder until make builds the UI into it.
//
//go:embed all:frontend/dist
var dist embed.FS

func ui() fs.FS {
	files, _ := fs.Sub(dist, "frontend/dist/ui") // Sub fails only on a malformed path.
	return files
}
