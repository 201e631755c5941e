package store

func (q *queries) Settings() (map[string]string, error) {
	return pairs[string](q, `SELECT name, value FROM settings`)
}

func (q *queries) PutSetting(name, value string) error {
	return q.exec(`INSERT INTO settings (name, value) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value`, name, value)
}
