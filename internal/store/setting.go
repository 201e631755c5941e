package store

func (q *queries) Settings() (map[string]string, error) {
	settings := map[string]string{}
	err := q.each(`SELECT name, value FROM settings`, nil, func(scan scanFunc) error {
		var name, value string
		err := scan(&name, &value)
		settings[name] = value
		return err
	})
	return settings, err
}

func (q *queries) PutSetting(name, value string) error {
	return q.exec(`INSERT INTO settings (name, value) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value`, name, value)
}
