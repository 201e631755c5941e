package cli_test

import (
	"database/sql"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
)

func TestWithNoFlagsTheDataGoesToTheApplicationDataFolder(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the path below is Linux's")
	}
	a, home := newApp(t), t.TempDir()
	t.Setenv("POSTERN_DATA", "")
	t.Setenv("XDG_DATA_HOME", "")
	t.Setenv("HOME", home)
	t.Chdir("/proc") // Not even root can write here.
	a.run("user", "add", "ada")
	if _, err := os.Stat(filepath.Join(home, ".local/share/postern/postern.db")); err != nil {
		t.Error(err)
	}
}

func TestAnUnwritableFolderNamesTheRemedy(t *testing.T) {
	a, file := newApp(t), filepath.Join(t.TempDir(), "file")
	must(0, os.WriteFile(file, nil, 0o600))
	a.fails([]string{"--data", filepath.Join(file, "below")}, "cannot write to the data folder", "--data")
	a.fails([]string{"backup", "x"}, "no Postern database", "--data")
	a.fails([]string{"user", "export"}, "no Postern database", "--data")
}

func TestADatabaseThatCannotBeUsedIsLeftUntouched(t *testing.T) {
	change := func(statement string) func(path string) {
		return func(path string) {
			copied := filepath.Join(t.TempDir(), "plain.db")
			must(0, os.Rename(path, copied))
			db := must(sql.Open("sqlite", copied))
			must(db.ExecContext(t.Context(), statement))
			must(0, db.Close())
			must(0, os.Rename(copied, path))
		}
	}
	for _, c := range []struct {
		spoil func(path string)
		says  []string
	}{
		{func(path string) { must(0, os.WriteFile(path, []byte(strings.Repeat("not a database", 999)), 0o600)) }, []string{"damaged", "postern restore"}},
		{func(path string) { must(0, os.Truncate(path, 20_000)) }, []string{"damaged", "postern restore"}},
		{func(path string) { must(0, os.Truncate(path, 0)) }, []string{"damaged", "postern restore"}},
		{change(`INSERT INTO postern_migrations (version_id, is_applied) VALUES (999, 1)`), []string{"newer Postern", "upgrade"}},
		{change(`DROP TABLE postern_migrations`), []string{"not made by Postern", "--data"}},
	} {
		a := newApp(t)
		a.run("user", "add", "ada")
		c.spoil(a.path("postern.db"))
		before := a.files()
		if a.fails(anyPort, c.says...); a.files() != before {
			t.Errorf("%v: the files changed", c.says)
		}
	}
}

func TestALostOrWrongSecretIsRefusedAndThereIsAWayBack(t *testing.T) {
	for says, spoil := range map[string]func(path string) error{
		"missing":      os.Remove,
		"empty":        func(path string) error { return os.Truncate(path, 0) },
		"wrong secret": func(path string) error { return os.WriteFile(path, []byte(strings.Repeat("w", 40)), 0o600) },
	} {
		a := newApp(t)
		a.addAdmin()
		s := a.serve(anyPort...)
		root := s.signIn("root")
		s.stop()
		a.fails([]string{"secret", "reset"}, "nothing was changed")
		must(0, spoil(a.path("secret.key")))
		before := a.files()
		if a.fails(anyPort, "secret.key", says, "postern secret reset"); a.files() != before {
			t.Errorf("%s: the files changed", says)
		}
		a.run("secret", "reset")
		s = a.serve(anyPort...)
		root.do(s, "POST /refresh-token", nil, 401)
		s.signIn("root")
		s.stop()
	}
}

func TestTheSecretMayComeFromTheEnvironment(t *testing.T) {
	a := newApp(t)
	t.Setenv("POSTERN_SECRET", strings.Repeat("a", 32))
	a.run("user", "add", "ada")
	if _, err := os.Stat(a.path("secret.key")); err == nil {
		t.Error("the secret was written to disk")
	}
	t.Setenv("POSTERN_SECRET", strings.Repeat("b", 32))
	a.fails([]string{"user", "list"}, "POSTERN_SECRET is the wrong secret")
}

func TestCommandsThatStartTogetherOnANewFolderAgree(t *testing.T) {
	a := newApp(t)
	names := []string{"ada", "bob", "cy", "di"}
	var all sync.WaitGroup
	for _, name := range names {
		all.Go(func() {
			if _, err := a.try("", "user", "add", name); err != nil {
				t.Error(err)
			}
		})
	}
	all.Wait()
	contains(t, a.run("user", "list"), names...)
}
