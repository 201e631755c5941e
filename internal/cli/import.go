package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"postern/auth"
	"postern/internal/scratch"
)

type userImportCommand struct {
	File     string `arg:"" help:"The CSV file, or - for standard input."`
	DryRun   bool   `help:"Check the file and report, but add nobody."`
	Encoding string `help:"The file's encoding, such as windows-1250. Default: detected."`
}

func (c *userImportCommand) Run(ctx context.Context, env *Env, settings *Settings) error {
	file, done, err := c.open(env)
	if err != nil {
		return fmt.Errorf("cannot read the file: %w", err)
	}
	defer done()
	return settings.use(ctx, settings.place, func(service *installation) error {
		opts := auth.ImportOptions{DryRun: c.DryRun, Encoding: c.Encoding, Progress: showProgress(env)}
		report, err := service.ImportUsers(ctx, auth.Operator(), file, opts)
		if refusal, ok := errors.AsType[*auth.Error](err); ok && refusal.Report != nil {
			printErrors(env, refusal.Report)
		}
		if err == nil {
			printReport(env, report)
		}
		return err
	})
}

// open copies a pipe to a file, because an import reads its input twice.
func (c *userImportCommand) open(env *Env) (io.ReadSeeker, func(), error) {
	source := env.Stdin
	if c.File != "-" {
		file, err := os.Open(c.File)
		if err != nil {
			return nil, nil, err
		}
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return file, func() { _ = file.Close() }, nil
		}
		defer func() { _ = file.Close() }()
		source = file
	}
	copied, err := scratch.New()
	if err != nil {
		return nil, nil, err
	}
	// One byte past the limit is enough for the import to refuse it.
	if _, err := io.Copy(copied, io.LimitReader(source, auth.MaxImportBytes+1)); err != nil {
		copied.Discard()
		return nil, nil, err
	}
	return copied, copied.Discard, nil
}

// showProgress prints a line a second, so a small file prints none.
func showProgress(env *Env) func(auth.ImportProgress) {
	last := time.Now()
	return func(p auth.ImportProgress) {
		if time.Since(last) < time.Second {
			return
		}
		if last = time.Now(); p.Total > 0 {
			env.note("%s: %d of %d rows", p.Phase, p.Done, p.Total)
		} else {
			env.note("%s: %d rows", p.Phase, p.Done)
		}
	}
}

func printRemarks(say func(string, ...any), report *auth.ImportReport) {
	for _, note := range report.Notes {
		say("Note: %s", note)
	}
	if len(report.UnknownColumns) > 0 {
		say("Ignored these unknown columns: %s", strings.Trim(fmt.Sprintf("%q", report.UnknownColumns), "[]"))
	}
}

func printErrors(env *Env, report *auth.ImportReport) {
	printRemarks(env.note, report)
	for _, e := range report.Errors {
		if e.Column != "" {
			env.note("line %d, column %s: %s", e.Line, e.Column, e.Message)
		} else if e.Line > 0 {
			env.note("line %d: %s", e.Line, e.Message)
		}
	}
	if more := report.ErrorCount - len(report.Errors); more > 0 {
		env.note("and %d more errors", more)
	}
}

func printReport(env *Env, report *auth.ImportReport) {
	printRemarks(env.say, report)
	for _, skip := range report.Existing {
		env.say("line %d: skipped %s, whose username or email exists already", skip.Line, skip.Username)
	}
	if more := report.Skipped - len(report.Existing); more > 0 {
		env.say("and %d more skipped", more)
	}
	if !report.DryRun {
		env.say("Imported %s, skipped %d.", count(report.Created, "user"), report.Skipped)
		return
	}
	for _, row := range report.Preview {
		env.say("line %d: would add %s (email %q, name %q, role %s, disabled %t)", row.Line, row.Username, row.Email, row.Name, row.Role, row.Disabled)
	}
	env.say("Dry run: would import %s and skip %d. Nothing was changed.", count(report.Created, "user"), report.Skipped)
}

type userExportCommand struct{}

func (userExportCommand) Run(ctx context.Context, env *Env, settings *Settings) error {
	return settings.use(ctx, settings.existingPlace, func(service *installation) error {
		return service.ExportUsers(ctx, auth.Operator(), auth.UserFilter{}, auth.Page{}, env.Stdout)
	})
}
