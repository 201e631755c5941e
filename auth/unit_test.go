package auth

import (
	"context"
	"encoding/base32"
	"errors"
	"strings"
	"sync"
	"testing"
	"time"
	"unicode/utf8"

	"golang.org/x/crypto/bcrypt"
)

// The SHA-1 rows of RFC 6238, appendix B, cut to their last six digits.
func TestCodesAreThoseOfRFC6238(t *testing.T) {
	secret := base32.StdEncoding.EncodeToString([]byte("12345678901234567890"))
	for unix, code := range map[int64]string{
		59: "287082", 1111111109: "081804", 1111111111: "050471", 1234567890: "005924", 2000000000: "279037", 20000000000: "353130",
	} {
		for drift, want := range map[int64]bool{-60: false, -30: true, 0: true, 30: true, 60: false} {
			step, ok := matchStep(secret, code, time.Unix(max(unix+drift, -30), 0), 0)
			if unix+drift >= 0 && (ok != want || (ok && step != unix/30)) {
				t.Errorf("code of %d at %+d s: step %d, %t", unix, drift, step, ok)
			}
		}
	}
}

func TestHashingBeyondTheQueueIsShed(t *testing.T) {
	h := newHasher(bcrypt.MinCost, 1)
	release, shed := make(chan struct{}), make(chan error, 100)
	var all sync.WaitGroup
	const excess = 3
	for range 1 + queuePerWorker + excess {
		all.Go(func() { shed <- h.run(context.Background(), func() { <-release }) })
	}
	for range excess {
		if err := <-shed; !errors.Is(err, errBusy) {
			t.Errorf("got %v while the worker was held", err)
		}
	}
	close(release)
	all.Wait()
	for len(shed) > 0 {
		if err := <-shed; err != nil {
			t.Errorf("a queued run failed: %v", err)
		}
	}
}

// A decoy that bcrypt could not parse would be refused at once, and its speed would give it away.
func TestTheDecoyHashIsReallyComputed(t *testing.T) {
	if cost, err := bcrypt.Cost(decoy(5)); cost != 5 || err != nil {
		t.Errorf("cost %d, %v", cost, err)
	}
	if err := bcrypt.CompareHashAndPassword(decoy(5), []byte("x")); !errors.Is(err, bcrypt.ErrMismatchedHashAndPassword) {
		t.Error(err)
	}
}

// The three should take the same time.
func BenchmarkWrongPassword(b *testing.B) {
	h := newHasher(10, 1)
	own, _ := h.hash(b.Context(), "right")
	cheap, _ := bcrypt.GenerateFromPassword([]byte("right"), 6)
	for name, stored := range map[string]string{"known": own, "unknown": "", "imported": string(cheap)} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if ok, err := h.verify(b.Context(), stored, "wrong"); ok || err != nil {
					b.Fatal(ok, err)
				}
			}
		})
	}
}

func FuzzParseCookie(f *testing.F) {
	for _, seed := range []string{"", "..", strings.Repeat("a", 26) + ".1.mac", strings.Repeat("a", 26) + ".-1.", "\x00.9223372036854775808."} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, cookie string) {
		if id, n, ok := parseCookie(cookie); ok && (n < 1 || !strings.HasPrefix(cookie, id+".") || clip(id, 26) != id) {
			t.Errorf("took %q as session %q, value %d", cookie, id, n)
		}
	})
}

func FuzzImportedHash(f *testing.F) {
	for _, seed := range []string{"", string(decoy(4)), string(decoy(31)), "$2x$10$" + strings.Repeat("a", 53), "$2y$04$" + strings.Repeat("$", 53)} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, hash string) {
		if cost, err := bcrypt.Cost([]byte(hash)); importedHashProblem(hash) == "" && (err != nil || cost > maxHashCost) {
			t.Errorf("took %q", hash)
		}
	})
}

func FuzzStrangersText(f *testing.F) {
	for _, seed := range []string{"Ada", "a\x00b", "\xff", "１２３ ４５６", "\u202eevil"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		// PostgreSQL refuses both of these, which would turn bad input into a 503.
		for _, safe := range []string{clip(text, 40), loginKey(text)} {
			if !utf8.ValidString(safe) || strings.Contains(safe, "\x00") {
				t.Errorf("%q became %q", text, safe)
			}
		}
	})
}
