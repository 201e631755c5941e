// Package store keeps Postern's data in SQLite or PostgreSQL. One set of queries
// serves both; an engine supplies only connections, locking and search.
package store

import (
	"context"
	"strings"
	"time"

	"postern/auth"
	"postern/internal/record"
)

// engine is what differs between databases.
type engine interface {
	// run lends fn a connection, set up for one kind of work.
	run(ctx context.Context, kind work, fn func(*queries) error) error
	compact(ctx context.Context) error
	close() error
}

type work int

const (
	// lookUp is a few indexed reads.
	lookUp work = iota
	// listing is reads from one consistent state, which may scan.
	listing
	// streaming is a listing that lasts as long as a client takes to download it.
	streaming
	// writing is a transaction that excludes all other writing.
	writing
	// rotating is one durable statement that guards itself and needs no lock.
	rotating
)

// Store implements auth.Store.
type Store struct{ engine engine }

// IsPostgres reports whether location is a PostgreSQL URL.
func IsPostgres(location string) bool {
	return strings.HasPrefix(location, "postgres://") || strings.HasPrefix(location, "postgresql://")
}

// Open connects to a SQLite file or a PostgreSQL URL, and brings its schema up
// to date. pool is the most connections to PostgreSQL.
func Open(ctx context.Context, location string, pool int) (*Store, error) {
	var e engine
	var err error
	if IsPostgres(location) {
		e, err = openPostgres(ctx, location, pool)
	} else {
		e, err = openSQLite(ctx, location)
	}
	if err != nil {
		return nil, err
	}
	return &Store{e}, nil
}

// Close waits for the writes under way.
func (s *Store) Close() error { return s.engine.close() }

// Read implements auth.Store.
func (s *Store) Read(ctx context.Context, fn func(auth.Reader) error) error {
	return s.engine.run(ctx, lookUp, func(q *queries) error { return fn(q) })
}

// Snapshot implements auth.Store.
func (s *Store) Snapshot(ctx context.Context, fn func(auth.Reader) error) error {
	return s.engine.run(ctx, listing, func(q *queries) error { return fn(q) })
}

// Write implements auth.Store.
func (s *Store) Write(ctx context.Context, fn func(auth.Tx) error) error {
	return s.engine.run(ctx, writing, func(q *queries) error { return fn(q) })
}

// Rotate implements auth.Store.
func (s *Store) Rotate(ctx context.Context, sessionID string, from int64, next record.Chain, address string) (won bool, err error) {
	err = s.engine.run(ctx, rotating, func(q *queries) (err error) {
		won, err = q.rotate(sessionID, from, next, address)
		return err
	})
	return won, err
}

// EachUser implements auth.Store.
func (s *Store) EachUser(ctx context.Context, filter auth.UserFilter, order auth.Page, fn func(*auth.User) error) error {
	return s.engine.run(ctx, streaming, func(q *queries) error { return q.eachUser(filter, order, fn) })
}

// Compact implements auth.Store.
func (s *Store) Compact(ctx context.Context) error { return s.engine.compact(ctx) }

// patience is how long a request waits for the database before it gets a 503.
const patience = 5 * time.Second
