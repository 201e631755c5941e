package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"runtime/debug"
	"slices"
	"sync"
	"time"

	sqlite3 "modernc.org/sqlite/lib"

	"postern/auth"
)

const (
	writeQueue = 1024
	maxGroup   = 256
	// longWrite is how long this process may hold the lock before it stands back for others.
	longWrite = 50 * time.Millisecond
)

var errClosed = errors.New("the database is closed")

// sqliteWriter runs all writes on one connection. Those that are waiting share a
// transaction, and so one flush to disk; none is acknowledged before that flush.
type sqliteWriter struct {
	db   *sql.DB
	conn *sqliteConn
	jobs chan *job
	done chan struct{}
	// closing is held for reading while a job is being queued.
	closing sync.RWMutex
	closed  bool
}

type job struct {
	ctx      context.Context
	kind     work
	fn       func(*queries) error
	deadline time.Time
	err      error
	finished chan struct{}
}

func (j *job) finish(err error) {
	j.err = err
	close(j.finished)
}

func newSQLiteWriter(path string) (*sqliteWriter, error) {
	db, err := sql.Open("sqlite", sqliteDSN(path, "temp_store(MEMORY)", "journal_size_limit(67108864)"))
	if err != nil {
		return nil, err
	}
	w := &sqliteWriter{db: db, jobs: make(chan *job, writeQueue), done: make(chan struct{})}
	go w.loop()
	return w, nil
}

func (w *sqliteWriter) submit(ctx context.Context, kind work, fn func(*queries) error) error {
	j := &job{ctx: ctx, kind: kind, fn: fn, deadline: time.Now().Add(patience), finished: make(chan struct{})}
	w.closing.RLock()
	err := errClosed
	if !w.closed {
		err = send(ctx, w.jobs, j)
	}
	w.closing.RUnlock()
	if err != nil {
		return fault(err)
	}
	<-j.finished
	return j.err
}

func (w *sqliteWriter) loop() {
	defer close(w.done)
	for first := range w.jobs {
		group := w.begin([]*job{first})
		if len(group) == 0 {
			continue
		}
		start := time.Now()
		err := w.commit(group)
		if err != nil {
			// Start again on a new connection, whatever state this one was left in.
			w.conn.close()
			w.conn = nil
		}
		for _, j := range group {
			if err != nil {
				j.err = err
			}
			j.finish(j.err)
		}
		if time.Since(start) > longWrite {
			time.Sleep(5 * time.Millisecond)
		}
	}
}

// begin takes the write lock and returns the jobs to run under it. Jobs that
// cannot wait any longer are answered on the way.
func (w *sqliteWriter) begin(group []*job) []*job {
	for {
		err := w.lock()
		for len(group) < maxGroup && len(w.jobs) > 0 {
			group = append(group, <-w.jobs)
		}
		if err == nil {
			return group
		}
		group = slices.DeleteFunc(group, func(j *job) bool {
			if sqliteCode(err) == sqlite3.SQLITE_BUSY && time.Now().Before(j.deadline) && j.ctx.Err() == nil {
				return false
			}
			j.finish(err)
			return true
		})
		if len(group) == 0 {
			return nil
		}
	}
}

func (w *sqliteWriter) lock() error {
	if w.conn == nil {
		conn, err := newSQLiteConn(w.db)
		if err != nil {
			return fault(err)
		}
		// SQLite's own wait for the lock sleeps ever longer and can miss every gap that
		// a bulk import leaves, so begin polls instead.
		if err := conn.queries.exec("PRAGMA busy_timeout = 3"); err != nil {
			conn.close()
			return err
		}
		w.conn = conn
	}
	return w.conn.queries.exec("BEGIN IMMEDIATE")
}

// commit runs a group. A refused job is undone alone; a fault fails them all.
func (w *sqliteWriter) commit(group []*job) error {
	q := w.conn.queries
	for _, j := range group {
		// Nobody is left to hear the outcome, and a rotation unheard is a reply lost.
		if j.err = fault(j.ctx.Err()); j.err != nil {
			continue
		}
		if j.kind == rotating {
			if err := j.fn(q); err != nil {
				return err
			}
			continue
		}
		if err := q.exec("SAVEPOINT job"); err != nil {
			return err
		}
		if j.err = guarded(j.fn, q); j.err != nil {
			// After some faults SQLite has dropped the whole transaction, and this fails.
			if err := q.exec("ROLLBACK TO job"); err != nil {
				if auth.CodeOf(j.err) == auth.CodeUnavailable {
					return j.err
				}
				return err
			}
		}
		if err := q.exec("RELEASE job"); err != nil {
			return err
		}
	}
	return q.exec("COMMIT")
}

// guarded keeps a panic in one request from taking the writer, and the process, with it.
func guarded(fn func(*queries) error, q *queries) (err error) {
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("panic in a write: %v\n%s", p, debug.Stack())
		}
	}()
	return fn(q)
}

func (w *sqliteWriter) close() error {
	w.closing.Lock()
	defer w.closing.Unlock()
	if w.closed {
		return nil
	}
	w.closed = true
	close(w.jobs)
	<-w.done
	if w.conn != nil {
		w.conn.close()
	}
	return w.db.Close()
}
