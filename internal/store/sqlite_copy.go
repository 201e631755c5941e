package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"time"

	sqlite3 "modernc.org/sqlite/lib"
)

// useWAL switches a file to write-ahead logging, which stays set. The switch does
// not wait for other connections as ordinary statements do, so it is retried.
func useWAL(ctx context.Context, db *sql.DB) error {
	for start := time.Now(); ; time.Sleep(10 * time.Millisecond) {
		_, err := db.ExecContext(ctx, `PRAGMA journal_mode = WAL`)
		if sqliteCode(err) != sqlite3.SQLITE_BUSY || time.Since(start) > patience {
			return err
		}
	}
}

// copySQLite writes one consistent state of db to an owner-only file, which appears whole or not at all.
func copySQLite(ctx context.Context, db *sql.DB, to string) error {
	partial := to + ".partial"
	remove := func() {
		_ = os.Remove(partial)
		_ = os.Remove(partial + "-journal")
	}
	remove()
	defer remove()
	if err := createPrivate(partial); err != nil {
		return err
	}
	if _, err := db.ExecContext(ctx, `VACUUM INTO ?`, partial); err != nil {
		return err
	}
	return os.Rename(partial, to)
}

// CopyTo writes a consistent copy of a SQLite store to a new file, while others go on writing.
func (s *Store) CopyTo(ctx context.Context, path string) error {
	e, ok := s.engine.(*sqliteEngine)
	if !ok {
		return errors.New("only a SQLite database can be copied to a file")
	}
	return copySQLite(ctx, e.db, path)
}

// AdoptCopy checks every page of a file that CopyTo made, and makes it ready to be opened.
func AdoptCopy(ctx context.Context, path string) error {
	db, err := sql.Open("sqlite", sqliteDSN(path))
	if err != nil {
		return err
	}
	defer func() { _ = db.Close() }()
	var verdict string
	if err := db.QueryRowContext(ctx, `PRAGMA integrity_check(1)`).Scan(&verdict); err != nil {
		return fmt.Errorf("its database is damaged: %w", err)
	}
	if verdict != "ok" {
		return fmt.Errorf("its database is damaged: %s", verdict)
	}
	if version, err := appliedVersion(ctx, db, sqliteTables); err != nil {
		return err
	} else if version == 0 {
		return errors.New("its database is empty")
	}
	return useWAL(ctx, db)
}
