// Command postern gives a team sign-in, a user directory and an admin UI.
package main

import (
	"os"

	"postern/internal/cli"
)

func main() {
	os.Exit(cli.Main(os.Args[1:], ui()))
}
