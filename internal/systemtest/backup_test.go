package systemtest

import (
	"maps"
	"os"
	"path/filepath"
	"testing"

	"postern/internal/bintest"
)

func TestABackupTakenUnderWritesRestoresOnAnotherMachine(t *testing.T) {
	t.Parallel()
	app, backup := installed(t), filepath.Join(t.TempDir(), "backup.zip")
	server := app.Start("--refresh-grace", "0s")
	tr := newTraffic(t, server)
	tr.start(server)
	tr.await(30)
	tr.mu.Lock()
	before := maps.Clone(tr.names)
	tr.mu.Unlock()
	app.Run("backup", backup)
	tr.await(10)
	tr.stop()
	if info, err := os.Stat(backup); err != nil || info.Mode().Perm() != 0o600 {
		t.Fatalf("the backup is not owner-only: %v, %v", info, err)
	}

	other := bintest.New(t)
	other.Run("restore", backup)
	wantIntact(t, other)
	restored := writtenUsers(t, other.Start().SignIn("admin"))
	for username, names := range before {
		// Writes went on, so a user may be further along, or deleted.
		if _, ok := restored[username]; !ok && len(names) == 1 && names[0] != absent && tr.names[username][0] != absent {
			t.Errorf("%s was acknowledged before the backup but is not in it", username)
		}
	}
}

func TestRestoreChecksFirstKeepsWhatItReplacesAndRevivesNoSession(t *testing.T) {
	t.Parallel()
	app, backup := installed(t), filepath.Join(t.TempDir(), "backup.zip")
	server := app.Start()
	admin := server.SignIn("admin")
	app.Run("backup", backup)
	createUser(admin, "later", "member")
	admin.On(server).Do("POST", "/logout", nil).Want(200)
	wantRefusal(t, app.Try("", "restore", backup), "stop it")
	server.Stop()

	whole, err := os.ReadFile(backup)
	must(t, err)
	whole[len(whole)/2] ^= 0xFF
	must(t, os.WriteFile(backup+".damaged", whole, 0o600))
	wantRefusal(t, app.Try("", "restore", backup+".damaged"), "backup")

	app.Run("restore", backup)
	server = app.Start()
	admin.On(server).Do("GET", "/api/me", nil).Want(401)
	admin.On(server).Do("POST", "/refresh-token", nil).Want(401)
	if n := total(t, server.SignIn("admin"), "users", "{}"); n != 1 {
		t.Errorf("%d users after the restore, want 1", n)
	}
	kept, _ := filepath.Glob(filepath.Join(app.Data, "replaced-*"))
	if len(kept) != 1 {
		t.Fatalf("folders kept: %v", kept)
	}
	app.Data = kept[0]
	app.Start().SignIn("later")
}

func TestALostSecretCostsSessionsButNoUser(t *testing.T) {
	t.Parallel()
	app := installed(t)
	server := app.Start()
	admin := server.SignIn("admin")
	server.Stop()
	must(t, os.Remove(filepath.Join(app.Data, "secret.key")))
	wantRefusal(t, app.Try("", "serve"), "secret reset")

	app.Run("secret", "reset")
	server = app.Start()
	admin.On(server).Do("POST", "/refresh-token", nil).Want(401)
	server.SignIn("admin").Do("GET", "/api/users", nil).Want(200)
}
