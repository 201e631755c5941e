package auth

import (
	"bytes"
	"context"
	"encoding/json"
	"slices"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/go-webauthn/webauthn/webauthn"

	"postern/internal/record"
)

// BeginPasskeySignIn returns the options for navigator.credentials.get, as JSON.
func (s *Service) BeginPasskeySignIn(ctx context.Context, device Device) (json.RawMessage, error) {
	party, err := s.relyingParty()
	if err != nil {
		return nil, err
	}
	assertion, ceremony, err := party.BeginDiscoverableLogin(webauthn.WithUserVerification(protocol.VerificationRequired))
	if err != nil {
		return nil, err
	}
	// Anyone may ask, and each challenge is a row, so asking is counted.
	try := s.anonymousAttempt(challengeLimit, device)
	err = s.writeIfAdmitted(ctx, try, func(tx Tx) error {
		if err := s.strike(tx, try); err != nil {
			return err
		}
		return s.putCeremony(tx, record.Ticket{Kind: ticketChallenge}, ceremony)
	})
	if err != nil {
		return nil, err
	}
	return json.Marshal(assertion)
}

// writeIfAdmitted keeps a blocked address off the write lock.
func (s *Service) writeIfAdmitted(ctx context.Context, try attempt, fn func(Tx) error) error {
	if err := s.store.Read(ctx, func(r Reader) error { return s.admit(r, try) }); err != nil {
		return err
	}
	return s.write(ctx, fn)
}

// SignInWithPasskey checks the browser's assertion and starts a session.
func (s *Service) SignInWithPasskey(ctx context.Context, credential json.RawMessage, remember bool, device Device) (*Grant, error) {
	party, err := s.relyingParty()
	if err != nil {
		return nil, err
	}
	response, err := protocol.ParseCredentialRequestResponseBytes(credential)
	if err != nil {
		return nil, refuse(CodeMalformed, "The credential is not a WebAuthn assertion.")
	}
	var session record.Renewal
	try := s.anonymousAttempt(addressLimit, device)
	err = s.writeIfAdmitted(ctx, try, func(tx Tx) (err error) {
		try.user, err = s.checkAssertion(tx, party, response)
		if CodeOf(err) == CodeNotFound {
			return s.fail(tx, try, "passkey refused", refuse(CodeInvalidCredentials, "This passkey was not accepted."))
		}
		if err == nil {
			session, err = s.startSession(tx, try.user, amrPasskey, remember, device)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return s.grant(ctx, session)
}

// checkAssertion uses the challenge up, whatever the outcome. Every refusal is
// CodeNotFound; it comes with the passkey's owner when that is known.
func (s *Service) checkAssertion(tx Tx, party *webauthn.WebAuthn, response *protocol.ParsedCredentialAssertionData) (*User, error) {
	ceremony, err := s.takeCeremony(tx, ticketChallenge, response.Response.CollectedClientData.Challenge)
	if err != nil {
		return nil, err
	}
	ownerID, err := tx.PasskeyOwner(b64.EncodeToString(response.RawID))
	if err != nil {
		return nil, err
	}
	user, err := tx.User(ownerID)
	if err != nil {
		return nil, err
	}
	holder, err := s.passkeyHolder(tx, user)
	if err != nil {
		return nil, err
	}
	used, err := party.ValidateDiscoverableLogin(func(_, _ []byte) (webauthn.User, error) { return holder, nil }, ceremony, response)
	// A counter that went backwards means that the key exists twice.
	if err != nil || used.Authenticator.CloneWarning || user.Disabled {
		return user, refuse(CodeNotFound, "No passkey matches.")
	}
	passkey := holder.passkeys[slices.IndexFunc(holder.credentials, func(c webauthn.Credential) bool { return bytes.Equal(c.ID, used.ID) })]
	passkey.LastUsedAt = new(s.now())
	if err := passkey.setCredential(used); err != nil {
		return nil, err
	}
	return user, tx.UpdatePasskey(passkey)
}
