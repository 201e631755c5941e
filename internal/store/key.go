package store

import "postern/internal/record"

func (q *queries) SigningKeys() ([]record.SigningKey, error) {
	return all(q, func(scan scanFunc) (k record.SigningKey, err error) {
		err = scan(&k.ID, &k.Sealed, at(&k.ActiveAt))
		return k, err
	}, `SELECT id, sealed, active_at FROM signing_keys ORDER BY active_at, id`)
}

func (q *queries) AddSigningKey(k record.SigningKey) error {
	return q.exec(`INSERT INTO signing_keys (id, sealed, active_at) VALUES (?, ?, ?)`, k.ID, k.Sealed, k.ActiveAt)
}

func (q *queries) DeleteSigningKey(id string) error {
	return q.exec(`DELETE FROM signing_keys WHERE id = ?`, id)
}
