package auth

import (
	"context"
	"errors"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"postern/internal/strength"
)

const maxPasswordBytes = 1024

var (
	passwordTooLong    = fmt.Sprintf("The password is longer than %d bytes.", maxPasswordBytes)
	errCurrentPassword = invalid("currentPassword", "The current password is wrong.")
	errHashChanged     = refuse(CodeConflict, "The password has just changed. Try again.")
)

func (s *Service) passwordProblem(password string, user *User) string {
	switch {
	case len(password) > maxPasswordBytes:
		return passwordTooLong
	case !utf8.ValidString(password):
		return "The password is not valid UTF-8 text."
	case utf8.RuneCountInString(norm.NFC.String(password)) < s.cfg.MinPasswordLength:
		return fmt.Sprintf("The password needs at least %d characters.", s.cfg.MinPasswordLength)
	case strength.Weak(password, "postern", user.Username, user.Email, user.Name):
		return "This password is too common or too easy to guess. A few unrelated words work well."
	}
	return ""
}

func (s *Service) hashNewPassword(ctx context.Context, password string, user *User) (string, error) {
	if problem := s.passwordProblem(password, user); problem != "" {
		return "", invalid("password", problem)
	}
	return s.hasher.hash(ctx, password)
}

// ChangePassword replaces the caller's password and ends their other sessions.
func (s *Service) ChangePassword(ctx context.Context, caller Caller, current, password string) error {
	if err := caller.requireInPerson(RoleMember); err != nil {
		return err
	}
	me, err := s.Me(ctx, caller)
	if err != nil {
		return err
	}
	hash, err := s.hashNewPassword(ctx, password, me)
	if err != nil {
		return err
	}
	return s.withCurrentPassword(ctx, caller, current, func(tx Tx, user *User) error {
		if err := tx.SetPasswordHash(user.ID, hash); err != nil {
			return err
		}
		if err := shutOut(tx, user.ID, caller.sessionID); err != nil {
			return err
		}
		return s.audit(tx, caller, Event{Kind: "password_changed"}.about(user))
	})
}

// resetPassword is for a password that may be in the wrong hands: nothing made with it lasts.
func resetPassword(tx Tx, userID int64, hash string) error {
	if err := tx.SetPasswordHash(userID, hash); err != nil {
		return err
	}
	if err := tx.DeleteUserAPIKeys(userID); err != nil {
		return err
	}
	return shutOut(tx, userID, "")
}

// shutOut ends a user's links, enrolments and sessions, but for one to keep.
func shutOut(tx Tx, userID int64, keepSession string) error {
	if _, err := tx.DeleteUserSessions(userID, keepSession); err != nil {
		return err
	}
	return tx.DeleteUserTickets(userID, "")
}

// passwordCheck is one throttled try at an account's password.
type passwordCheck struct {
	// find returns the account, or CodeNotFound.
	find func(Reader) (*User, error)
	// login stands in for the account in the throttle when there is none.
	login    string
	password string
	device   Device
	// wrong is the refusal for a wrong password; detail goes into its event.
	wrong  error
	detail string
	// then runs in the transaction that accepts the password.
	then func(Tx, *User) error
}

func (s *Service) withCurrentPassword(ctx context.Context, caller Caller, password string, then func(Tx, *User) error) error {
	if password == "" {
		return invalid("currentPassword", "The current password is required.")
	}
	if len(password) > maxPasswordBytes {
		return invalid("currentPassword", passwordTooLong)
	}
	return s.checkPassword(ctx, passwordCheck{
		find:     func(r Reader) (*User, error) { return r.User(caller.UserID) },
		password: password, device: caller.device, wrong: errCurrentPassword, detail: "wrong current password",
		then: func(tx Tx, user *User) error {
			if err := s.checkStillIn(tx, caller); err != nil {
				return err
			}
			return then(tx, user)
		},
	})
}

func (s *Service) checkPassword(ctx context.Context, check passwordCheck) error {
	err := s.checkPasswordOnce(ctx, check)
	// A sign-in beside this one may have upgraded the hash.
	if errors.Is(err, errHashChanged) {
		err = s.checkPasswordOnce(ctx, check)
	}
	return err
}

// checkPasswordOnce asks the throttle twice: before bcrypt, to save the work,
// and again under the write lock, before the outcome is told. So guesses sent
// in parallel get no more answers than guesses sent one by one.
func (s *Service) checkPasswordOnce(ctx context.Context, check passwordCheck) error {
	var user *User
	var hash string
	var try attempt
	err := s.store.Read(ctx, func(r Reader) (err error) {
		if user, hash, err = usableHash(r, check.find); err != nil {
			return err
		}
		try = s.passwordAttempt(user, check.login, check.device)
		return s.admit(r, try)
	})
	if err != nil {
		return err
	}
	right, err := s.hasher.verify(ctx, hash, check.password)
	if err != nil {
		return err
	}
	err = s.write(ctx, func(tx Tx) error {
		if err := s.admit(tx, try); err != nil {
			return err
		}
		if !right {
			return s.fail(tx, try, check.detail, check.wrong)
		}
		user, latest, err := usableHash(tx, check.find)
		if err != nil {
			return err
		}
		if latest != hash {
			return errHashChanged
		}
		if err := pass(tx, try); err != nil {
			return err
		}
		return check.then(tx, user)
	})
	if err == nil && s.hasher.outdated(hash) {
		// The sign-in stands even if this fails; the next one tries again.
		_ = s.upgradeHash(ctx, user.ID, hash, check.password)
	}
	return err
}

// upgradeHash replaces an imported or cheaper hash, unless the password has changed meanwhile.
func (s *Service) upgradeHash(ctx context.Context, userID int64, old, password string) error {
	hash, err := s.hasher.hash(ctx, password)
	if err != nil {
		return err
	}
	return s.write(ctx, func(tx Tx) error {
		if latest, err := tx.PasswordHash(userID); err != nil || latest != old {
			return err
		}
		return tx.SetPasswordHash(userID, hash)
	})
}

// usableHash gives "" for an unknown, disabled or passwordless account, so that
// all three take the path of a wrong password.
func usableHash(r Reader, find func(Reader) (*User, error)) (*User, string, error) {
	user, err := find(r)
	if err != nil {
		return nil, "", orIfMissing(err, nil)
	}
	if user.Disabled {
		return user, "", nil
	}
	hash, err := r.PasswordHash(user.ID)
	return user, hash, orIfMissing(err, nil)
}
