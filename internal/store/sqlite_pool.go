package store

import (
	"context"
	"sync"
	"time"
)

// sqlitePool lends connections first come, first served. It opens them on demand
// and reuses the latest, so a quiet server holds few.
type sqlitePool struct {
	dsn    string
	turns  chan struct{}
	mu     sync.Mutex
	idle   []*sqliteConn
	closed bool
}

func newSQLitePool(dsn string, size int) *sqlitePool {
	return &sqlitePool{dsn: dsn, turns: make(chan struct{}, size)}
}

func (p *sqlitePool) acquire(ctx context.Context) (*sqliteConn, error) {
	if err := send(ctx, p.turns, struct{}{}); err != nil {
		return nil, err
	}
	conn, err := p.takeIdle()
	if conn == nil && err == nil {
		conn, err = newSQLiteConn(p.dsn)
	}
	if err != nil {
		<-p.turns
	}
	return conn, err
}

func (p *sqlitePool) takeIdle() (conn *sqliteConn, err error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.closed {
		return nil, errClosed
	}
	if n := len(p.idle); n > 0 {
		conn, p.idle = p.idle[n-1], p.idle[:n-1]
	}
	return conn, nil
}

func (p *sqlitePool) release(conn *sqliteConn) {
	p.mu.Lock()
	keep := !conn.broken && !p.closed
	if keep {
		p.idle = append(p.idle, conn)
	}
	p.mu.Unlock()
	if !keep {
		_ = conn.close()
	}
	<-p.turns
}

func (p *sqlitePool) close() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, conn := range p.idle {
		_ = conn.close()
	}
	p.idle, p.closed = nil, true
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
