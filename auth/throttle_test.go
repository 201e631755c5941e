package auth_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"postern/auth"
)

func tryFrom(f *fixture, address, username, password string) error {
	return errOf(f.SignIn(f.T.Context(), auth.Credentials{Username: username, Password: password}, auth.Device{Address: address}))
}

func TestGuessesAtOneAccountWaitEverLongerAndSpareItsOwner(t *testing.T) {
	eachEngine(t, func(t *testing.T, f *fixture) {
		f.Add("ada", auth.RoleMember)
		for range 4 {
			f.Refused(auth.CodeInvalidCredentials, tryFrom(f, "2001:db8::1", "ada", "wrong"))
		}
		restarted := f.Another()
		for i, want := range []int{10, 20, 40, 80, 160, 320, 640, 900, 900} {
			// One subscriber has the whole /64.
			from := fmt.Sprint("2001:db8::", i+2)
			f.Refused(auth.CodeInvalidCredentials, tryFrom(restarted, from, "ADA", "wrong"))
			err := tryFrom(f, from, "ada", password)
			if f.Refused(auth.CodeThrottled, err); refusal(err).RetryAfter != time.Duration(want)*time.Second {
				t.Errorf("wait %d is %s, want %d s", i, refusal(err).RetryAfter, want)
			}
			f.Enter("ada")
			f.Clock.Advance(refusal(err).RetryAfter)
		}
		f.OK(tryFrom(f, "2001:db8::1", "ada", password))
		f.Refused(auth.CodeInvalidCredentials, tryFrom(f, "2001:db8::1", "ada", "wrong"))
		f.OK(tryFrom(f, "2001:db8::1", "ada", password))
		if n := len(f.Trail("throttled")); n != 9 {
			t.Errorf("%d throttled events for 9 blocks", n)
		}
	})
}

func TestParallelGuessesCountButParallelSignInsDoNot(t *testing.T) {
	eachEngine(t, func(t *testing.T, f *fixture) {
		f.Add("ada", auth.RoleMember)
		if got := race(f, 24, func(on *fixture, _ int) error { return errOf(on.Try("ada", password, "")) }); got[""] != 24 {
			t.Errorf("right passwords: %v", got)
		}
		got := race(f, 24, func(on *fixture, _ int) error { return errOf(on.Try("ada", "wrong", "")) })
		if got[auth.CodeInvalidCredentials] != 5 || got[auth.CodeThrottled] != 19 {
			t.Errorf("wrong passwords: %v", got)
		}
	})
}

func TestOneAddressIsCappedAcrossAccounts(t *testing.T) {
	eachEngine(t, func(_ *testing.T, f *fixture) {
		f.Add("ada", auth.RoleMember)
		for i := range 50 {
			if i == 49 {
				f.OK(tryFrom(f, "203.0.113.9", "ada", password)) // An account of their own does not reset the count.
			}
			f.Refused(auth.CodeInvalidCredentials, tryFrom(f, "203.0.113.9", fmt.Sprint("user", i), "wrong"))
		}
		f.Refused(auth.CodeThrottled, tryFrom(f, "203.0.113.9", "another", "wrong"))
		f.Enter("ada")
		f.Clock.Advance(10 * time.Minute)
		f.Refused(auth.CodeInvalidCredentials, tryFrom(f, "203.0.113.9", "another", "wrong"))
	})
}

func TestOneAccountIsCappedAcrossAddressesButForItsOwners(t *testing.T) {
	eachEngine(t, func(_ *testing.T, f *fixture) {
		f.Add("ada", auth.RoleMember)
		f.Enter("ada")
		for i := range 100 {
			f.Refused(auth.CodeInvalidCredentials, tryFrom(f, fmt.Sprint("203.0.113.", i), "ada", "wrong"))
		}
		f.Refused(auth.CodeThrottled, tryFrom(f, "198.51.100.1", "ada", password))
		f.Enter("ada")
		f.Clock.Advance(time.Hour)
		f.OK(tryFrom(f, "198.51.100.1", "ada", password))
	})
}

func TestWrongCurrentPasswordsCount(t *testing.T) {
	eachEngine(t, func(t *testing.T, f *fixture) {
		me := f.Caller("ada", auth.RoleMember)
		for range 3 {
			f.Refused(auth.CodeInvalid, f.ChangePassword(t.Context(), me, "wrong", otherPassword))
		}
		f.Refused(auth.CodeInvalid, errOf(f.BeginTOTP(t.Context(), me, "wrong")))
		f.Refused(auth.CodeInvalid, errOf(f.BeginPasskey(t.Context(), me, "wrong")))
		f.Refused(auth.CodeThrottled, f.ChangePassword(t.Context(), me, password, otherPassword))
		f.Refused(auth.CodeThrottled, errOf(f.Try("ada", password, "")))
	})
}

func TestTheThrottlesStateIsBounded(t *testing.T) {
	eachEngine(t, func(t *testing.T, f *fixture) {
		for _, name := range []string{"older", "newer"} {
			f.Clock.Advance(time.Second)
			for range 5 {
				f.Refused(auth.CodeInvalidCredentials, errOf(f.Try(name, "wrong", "")))
			}
		}
		f.OK(f.Store.Write(t.Context(), func(tx auth.Tx) error { return tx.PruneStrikes(f.Clock.Now(), 1) }))
		f.Refused(auth.CodeThrottled, errOf(f.Try("newer", "wrong", "")))
		f.Refused(auth.CodeInvalidCredentials, errOf(f.Try("older", "wrong", "")))
	})
}

// hangingUp is a store whose caller goes away once the account has been looked up.
type hangingUp struct {
	auth.Store
	hangUp func()
}

func (s *hangingUp) Write(ctx context.Context, fn func(auth.Tx) error) error {
	s.hangUp()
	return s.Store.Write(ctx, fn)
}

func TestAGuesserWhoHangsUpIsCounted(t *testing.T) {
	eachEngine(t, func(t *testing.T, f *fixture) {
		store := &hangingUp{Store: f.Store}
		service := must(auth.New(t.Context(), store, f.Cfg))
		for range 5 {
			var ctx context.Context
			ctx, store.hangUp = context.WithCancel(t.Context())
			_, _ = service.SignIn(ctx, auth.Credentials{Username: "ada", Password: "wrong"}, home)
		}
		f.Refused(auth.CodeThrottled, errOf(f.Try("ada", "wrong", "")))
	})
}

func TestARescueLiftsTheWaitThatLedToIt(t *testing.T) {
	eachEngine(t, func(t *testing.T, f *fixture) {
		me := f.Caller("ada", auth.RoleMember)
		addTOTP(f, me)
		for range 5 {
			f.Refused(auth.CodeInvalidCode, errOf(f.Try("ada", password, "lost")))
		}
		must(f.ClearFactors(t.Context(), operator, me.UserID))
		for range 5 {
			f.Refused(auth.CodeInvalidCredentials, errOf(f.Try("ada", "forgotten", "")))
		}
		must(f.SetPassword(t.Context(), resetToken(f, me.UserID), password, home))
		addTOTP(f, must(f.Who(f.Enter("ada").Token)))
	})
}
