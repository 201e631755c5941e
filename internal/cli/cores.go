package cli

import (
	"runtime"
	"sync"
)

// makeRoomForHashing returns how many bcrypt workers to run: one per core.
var makeRoomForHashing = sync.OnceValue(func() int {
	return runtime.GOMAXPROCS(0)
})
