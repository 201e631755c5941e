package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"sync"
	"time"
)

// maxStatements bounds each connection's cache; list filters combine into many.
const maxStatements = 128

// sqliteConn is a connection that keeps its statements prepared. It takes no
// context: watching one costs a goroutine per query, and queries are short.
type sqliteConn struct {
	conn       *sql.Conn
	statements map[string]*sql.Stmt
	queries    *queries
	broken     bool
}

func newSQLiteConn(db *sql.DB) (*sqliteConn, error) {
	conn, err := db.Conn(context.Background())
	if err != nil {
		return nil, err
	}
	c := &sqliteConn{conn: conn, statements: map[string]*sql.Stmt{}}
	c.queries = &queries{c, ftsSearch{}}
	return c, nil
}

func (c *sqliteConn) prepare(query string) (*sql.Stmt, error) {
	if statement, ok := c.statements[query]; ok {
		return statement, nil
	}
	if len(c.statements) >= maxStatements {
		c.forgetStatements()
	}
	statement, err := c.conn.PrepareContext(context.Background(), query)
	if err == nil {
		c.statements[query] = statement
	}
	return statement, err
}

func (c *sqliteConn) exec(query string, args []any) (sql.Result, error) {
	statement, err := c.prepare(query)
	if err != nil {
		return nil, err
	}
	return statement.ExecContext(context.Background(), args...)
}

func (c *sqliteConn) query(query string, args []any) (*sql.Rows, error) {
	statement, err := c.prepare(query)
	if err != nil {
		return nil, err
	}
	return statement.QueryContext(context.Background(), args...)
}

func (c *sqliteConn) forgetStatements() {
	for _, statement := range c.statements {
		_ = statement.Close()
	}
	clear(c.statements)
}

func (c *sqliteConn) close() {
	c.forgetStatements()
	discard(c.conn)
}

// discard closes a connection for good, where Close would hand it to the next user as it is.
func discard(conn *sql.Conn) {
	_ = conn.Raw(func(any) error { return driver.ErrBadConn })
}

// sqlitePool lends connections first come, first served. It opens them on demand
// and reuses the latest, so a quiet server holds few.
type sqlitePool struct {
	db    *sql.DB
	turns chan struct{}
	mu    sync.Mutex
	idle  []*sqliteConn
}

func newSQLitePool(db *sql.DB, size int) *sqlitePool {
	return &sqlitePool{db: db, turns: make(chan struct{}, size)}
}

func (p *sqlitePool) acquire(ctx context.Context) (*sqliteConn, error) {
	if err := send(ctx, p.turns, struct{}{}); err != nil {
		return nil, err
	}
	p.mu.Lock()
	if n := len(p.idle); n > 0 {
		conn := p.idle[n-1]
		p.idle = p.idle[:n-1]
		p.mu.Unlock()
		return conn, nil
	}
	p.mu.Unlock()
	conn, err := newSQLiteConn(p.db)
	if err != nil {
		<-p.turns
	}
	return conn, err
}

func (p *sqlitePool) release(conn *sqliteConn) {
	if conn.broken {
		conn.close()
	} else {
		p.mu.Lock()
		p.idle = append(p.idle, conn)
		p.mu.Unlock()
	}
	<-p.turns
}

func (p *sqlitePool) close() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, conn := range p.idle {
		conn.close()
	}
	p.idle = nil
}

// send waits for room in a channel, but not beyond patience.
func send[T any](ctx context.Context, to chan<- T, value T) error {
	select {
	case to <- value:
		return nil
	default:
	}
	timer := time.NewTimer(patience)
	defer timer.Stop()
	select {
	case to <- value:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	case <-timer.C:
		return errTooBusy
	}
}
