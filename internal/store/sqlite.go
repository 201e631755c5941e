package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/gofrs/flock"
	"github.com/pressly/goose/v3"
)

// sqliteEngine has one writer and three pools of readers, so that a slow list
// or download never delays the look-up behind every request.
type sqliteEngine struct {
	// db is for migrations and copies.
	db      *sql.DB
	readers [streaming + 1]*sqlitePool
	writer  *sqliteWriter
}

// sqliteDSN puts the pragmas in the name, so that every connection gets them.
func sqliteDSN(path string, pragmas ...string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	query := url.Values{"_pragma": append([]string{"busy_timeout(5000)", "foreign_keys(1)", "synchronous(FULL)", "fullfsync(1)"}, pragmas...)}
	// A Windows path needs a slash before its drive letter.
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), RawQuery: query.Encode()}).String()
}

func openSQLite(ctx context.Context, path string) (*sqliteEngine, error) {
	if err := createPrivate(path); err != nil && !errors.Is(err, os.ErrExist) {
		return nil, err
	}
	db, err := sql.Open("sqlite", sqliteDSN(path))
	if err != nil {
		return nil, err
	}
	if err := migrateSQLite(ctx, db, path); err != nil {
		_ = db.Close()
		if isDamage(err) {
			err = Damaged(path)
		}
		return nil, err
	}
	db.SetMaxIdleConns(0)
	cores, dsn := min(runtime.NumCPU(), 8), sqliteDSN(path)
	return &sqliteEngine{db: db, writer: newSQLiteWriter(path), readers: [...]*sqlitePool{
		lookUp: newSQLitePool(dsn, 2*cores), listing: newSQLitePool(dsn, cores+1), streaming: newSQLitePool(dsn, 2),
	}}, nil
}

// Damaged is the error for a SQLite file that cannot be opened.
func Damaged(path string) error {
	return fmt.Errorf("the database %s is damaged and is left untouched; bring back a backup with `postern restore FILE`", path)
}

// createPrivate makes an empty, owner-only file. SQLite gives its side files the same mode.
func createPrivate(path string) error {
	f, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600) //nolint:gosec // The operator's own path.
	if err != nil {
		return err
	}
	return f.Close()
}

const sqliteTables = `SELECT name FROM sqlite_schema WHERE type = 'table'`

func migrateSQLite(ctx context.Context, db *sql.DB, path string) error {
	if version, err := appliedVersion(ctx, db, sqliteTables); err != nil || version == schemaVersion {
		return err
	}
	lock := flock.New(path + ".migrating")
	if _, err := lock.TryLockContext(ctx, 20*time.Millisecond); err != nil {
		return err
	}
	defer func() { _ = lock.Close() }()
	version, err := appliedVersion(ctx, db, sqliteTables)
	if err != nil || version == schemaVersion {
		return err
	}
	if version > 0 {
		if err := copySQLite(ctx, db, fmt.Sprintf("%s.before-v%d", path, version+1)); err != nil {
			return fmt.Errorf("cannot copy the database before upgrading it; free some space and start again: %w", err)
		}
	}
	if err := useWAL(ctx, db); err != nil {
		return err
	}
	if err := migrate(ctx, db, goose.DialectSQLite3, "sqlite"); err != nil {
		return err
	}
	// Safe only now: whoever comes next finds nothing left to do.
	_ = os.Remove(lock.Path())
	return nil
}

func (e *sqliteEngine) run(ctx context.Context, kind work, fn func(*queries) error) error {
	if kind >= writing {
		return e.writer.submit(ctx, kind, fn)
	}
	pool := e.readers[kind]
	conn, err := pool.acquire(ctx)
	if err != nil {
		return fault(err)
	}
	defer pool.release(conn)
	if kind == lookUp {
		return fn(conn.queries)
	}
	if err := conn.queries.exec("BEGIN"); err != nil {
		return err
	}
	// A connection left inside a transaction would serve old data for ever.
	defer func() { conn.broken = conn.queries.exec("ROLLBACK") != nil }()
	return fn(conn.queries)
}

// compact merges the search index into one segment, a little at a time.
func (e *sqliteEngine) compact(ctx context.Context) error {
	// A negative amount starts a merge of everything; a positive one carries it on.
	for pages, more := -500, true; more; pages = 500 {
		err := e.run(ctx, writing, func(q *queries) error {
			before, err := q.count(`SELECT total_changes()`)
			if err != nil {
				return err
			}
			if err := q.exec(`INSERT INTO user_search (user_search, rank) VALUES ('merge', ?)`, pages); err != nil {
				return err
			}
			after, err := q.count(`SELECT total_changes()`)
			more = after-before >= 2
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (e *sqliteEngine) close() error {
	for _, pool := range e.readers {
		pool.close()
	}
	return errors.Join(e.db.Close(), e.writer.close())
}
