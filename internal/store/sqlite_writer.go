package store

import (
	"cmp"
	"context"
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
	dsn  string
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

func newSQLiteWriter(path string) *sqliteWriter {
	dsn := sqliteDSN(path, "cache_size(-4000)", "journal_size_limit(67108864)")
	w := &sqliteWriter{dsn: dsn, jobs: make(chan *job, writeQueue), done: make(chan struct{})}
	go w.loop()
	return w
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
			_ = w.conn.close()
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
		conn, err := newSQLiteConn(w.dsn)
		if err != nil {
			return fault(err)
		}
		// SQLite's own wait for the lock sleeps ever longer and can miss every gap that
		// a bulk import leaves, so begin polls instead.
		if err := conn.queries.exec("PRAGMA busy_timeout = 3"); err != nil {
			_ = conn.close()
			return err
		}
		w.conn = conn
	}
	return w.conn.queries.exec("BEGIN IMMEDIATE")
}

// commit runs a group. A refused job is undone alone; a fault fails them all.
func (w *sqliteWriter) commit(group []*job) error {
	for _, j := range group {
		// Nobody is left to hear the outcome, and a rotation unheard is a reply lost.
		if j.err = fault(j.ctx.Err()); j.err != nil {
			continue
		}
		var err error
		switch q := w.conn.queries; {
		case j.kind == rotating:
			err = j.fn(q)
		case len(group) == 1:
			// A job on its own is spared a savepoint's copy of every page that it changes.
			if err = j.runOr(q, "ROLLBACK"); j.err != nil {
				return err
			}
		default:
			if err = q.exec("SAVEPOINT job"); err == nil {
				err = cmp.Or(j.runOr(q, "ROLLBACK TO job"), q.exec("RELEASE job"))
			}
		}
		if err != nil {
			return err
		}
	}
	return w.conn.queries.exec("COMMIT")
}

// runOr undoes a job that fails. After some faults SQLite has dropped the whole
// transaction already, and then the undoing fails too.
func (j *job) runOr(q *queries, undo string) error {
	if j.err = guarded(j.fn, q); j.err == nil {
		return nil
	}
	err := q.exec(undo)
	if err != nil && auth.CodeOf(j.err) == auth.CodeUnavailable {
		return j.err
	}
	return err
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
	if w.conn == nil {
		return nil
	}
	return w.conn.close()
}
