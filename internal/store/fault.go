package store

import (
	"errors"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"postern/auth"
)

var errTooBusy = errors.New("timed out waiting for a database connection")

// fault turns a database error into a refusal that names the cause and cannot be
// mistaken for a wrong password or an ended session.
func fault(err error) error {
	if err == nil {
		return nil
	}
	if _, ok := errors.AsType[*auth.Error](err); ok {
		return err
	}
	message := "The database is not available. Try again in a moment."
	pg, _ := errors.AsType[*pgconn.PgError](err)
	switch code := sqliteCode(err); {
	case code == sqlite3.SQLITE_FULL, pg != nil && pg.Code == "53100":
		message = "The database's disk is full, so nothing was changed. Free some space and try again."
	case code == sqlite3.SQLITE_IOERR:
		message = "The database cannot be read or written; its disk may be full. Try again once it has room."
	case code == sqlite3.SQLITE_BUSY:
		message = "The database is locked by another process. Try again in a moment."
	case isDamage(err):
		message = "The database is damaged. Restore a backup with `postern restore FILE`."
	case errors.Is(err, errTooBusy):
		message = "The database is too busy. Try again in a moment."
	}
	return &auth.Error{Code: auth.CodeUnavailable, Message: message, RetryAfter: 2 * time.Second, Cause: err}
}

// sqliteCode is SQLite's primary result code, or 0 for an error from elsewhere.
func sqliteCode(err error) int {
	if e, ok := errors.AsType[*sqlite.Error](err); ok {
		return e.Code() & 0xff
	}
	return 0
}

func isDamage(err error) bool {
	code := sqliteCode(err)
	return code == sqlite3.SQLITE_CORRUPT || code == sqlite3.SQLITE_NOTADB
}
