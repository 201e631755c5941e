package auth

import (
	"context"
	"crypto/rand"
	"slices"
	"strings"
	"time"

	"postern/internal/record"
)

// Credentials is a sign-in by password.
type Credentials struct {
	// Username may be the email.
	Username string `json:"username"`
	Password string `json:"password"`
	// Code is from an authenticator app, or a recovery code.
	Code       string `json:"code"`
	RememberMe bool   `json:"rememberMe"`
}

// How a session began, in the terms of RFC 8176.
var (
	amrPassword = []string{"pwd"}
	amrCode     = []string{"pwd", "otp", "mfa"}
	amrPasskey  = []string{"hwk", "user", "mfa"}
)

func isMultiFactor(amr []string) bool { return slices.Contains(amr, "mfa") }

const maxUserAgent = 300

// SignIn checks a password, and a code if the user has an authenticator app, and starts a session.
func (s *Service) SignIn(ctx context.Context, in Credentials, device Device) (*Grant, error) {
	found := problems{}
	if strings.TrimSpace(in.Username) == "" {
		found.add("username", "A username is required.")
	}
	if in.Password == "" {
		found.add("password", "A password is required.")
	} else if len(in.Password) > maxPasswordBytes {
		found.add("password", passwordTooLong)
	}
	if err := found.as(CodeInvalid); err != nil {
		return nil, err
	}
	var session record.Renewal
	login := loginKey(in.Username)
	err := s.checkPassword(ctx, passwordCheck{
		find:  func(r Reader) (*User, error) { return r.UserByLogin(login) },
		login: login, password: in.Password, device: device,
		wrong: refuse(CodeInvalidCredentials, "Wrong username or password."),
		then: func(tx Tx, user *User) error {
			amr, err := s.secondStep(tx, user, in, device)
			if err == nil {
				session, err = s.startSession(tx, user, amr, in.RememberMe, device)
			}
			return err
		},
	})
	if err != nil {
		return nil, err
	}
	return s.grant(ctx, session)
}

// secondStep decides what a right password leads to.
func (s *Service) secondStep(tx Tx, user *User, in Credentials, device Device) ([]string, error) {
	switch {
	case user.TOTP && strings.TrimSpace(in.Code) == "":
		return nil, keptRefusal{refuse(CodeSecondFactorRequired, "Enter the code from your authenticator app, or a recovery code.")}
	case user.TOTP:
		return amrCode, s.useCode(tx, user, in.Code, device)
	case !s.needsFactor(user.Role):
		return amrPassword, nil
	case user.Passkeys > 0:
		return nil, keptRefusal{refuse(CodePasskeyRequired, "A password alone is not enough here. Sign in with your passkey.")}
	default:
		return nil, s.offerEnrolment(tx, user, in.RememberMe)
	}
}

func (s *Service) startSession(tx Tx, user *User, amr []string, remember bool, device Device) (record.Renewal, error) {
	// The new cookie overwrites the old one, whose session nobody could then sign out of.
	if err := s.endByCookie(tx, device, "replaced by a new sign-in"); err != nil {
		return record.Renewal{}, err
	}
	now := s.now()
	ttl := s.cfg.SessionTTL
	if remember {
		ttl = s.cfg.RememberTTL
	}
	session := record.Renewal{
		Standing: user.standing(), Chain: record.Chain{Current: 1, RotatedAt: now},
		SessionID: strings.ToLower(rand.Text()), Salt: rand.Text(), AMR: amr, Remember: remember,
		// Whole seconds, as in a token, so that the last token ends with the session.
		ExpiresAt: now.Add(ttl).Round(time.Second),
	}
	if err := tx.AddSession(session, device.Address, clip(device.UserAgent, maxUserAgent)); err != nil {
		return session, err
	}
	if err := tx.SetLastLogin(user.ID, now); err != nil {
		return session, err
	}
	if err := s.rememberAddress(tx, user, device); err != nil {
		return session, err
	}
	event := Event{Kind: kindLogin, Detail: describeAMR(amr)}.about(user)
	return session, s.audit(tx, callerOf(session.Standing, bySession, device), event)
}

func describeAMR(amr []string) string {
	switch {
	case slices.Contains(amr, "hwk"):
		return "by passkey"
	case slices.Contains(amr, "otp"):
		return "by password and code"
	}
	return "by password"
}
