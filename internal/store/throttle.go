package store

import (
	"time"

	"postern/internal/record"
)

func (q *queries) Strikes(key string, now time.Time) (record.Strikes, error) {
	s := record.Strikes{Key: key}
	err := q.each(`SELECT n, blocked_until, expires_at FROM strikes WHERE subject = ? AND expires_at > ?`, []any{key, now},
		func(scan scanFunc) error { return scan(&s.Count, at(&s.BlockedUntil), at(&s.ExpiresAt)) })
	return s, err
}

func (q *queries) PutStrikes(s record.Strikes) error {
	return q.exec(`INSERT INTO strikes (subject, n, blocked_until, expires_at) VALUES (?, ?, ?, ?) ON CONFLICT (subject)
		DO UPDATE SET n = excluded.n, blocked_until = excluded.blocked_until, expires_at = excluded.expires_at`,
		s.Key, s.Count, s.BlockedUntil, s.ExpiresAt)
}

func (q *queries) DeleteStrikes(key string) error {
	return q.exec(`DELETE FROM strikes WHERE subject = ?`, key)
}

func (q *queries) PruneStrikes(now time.Time, keep int) error {
	if err := q.exec(`DELETE FROM strikes WHERE expires_at <= ?`, now); err != nil {
		return err
	}
	return q.exec(`DELETE FROM strikes WHERE expires_at <= (SELECT expires_at FROM strikes ORDER BY expires_at DESC LIMIT 1 OFFSET ?)`, keep)
}

func (q *queries) IsKnownAddress(userID int64, network string) (bool, error) {
	return q.exists(`SELECT 1 FROM known_addresses WHERE user_id = ? AND network = ?`, userID, network)
}

func (q *queries) AddKnownAddress(userID int64, network string, at time.Time, keep int) error {
	err := q.exec(`INSERT INTO known_addresses (user_id, network, seen_at) VALUES (?, ?, ?)
		ON CONFLICT (user_id, network) DO UPDATE SET seen_at = excluded.seen_at`, userID, network, at)
	if err != nil {
		return err
	}
	return q.exec(`DELETE FROM known_addresses WHERE user_id = ? AND network NOT IN
		(SELECT network FROM known_addresses WHERE user_id = ? ORDER BY seen_at DESC LIMIT ? + 0)`, userID, userID, keep)
}
