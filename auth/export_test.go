package auth

import (
	"context"
	"crypto/ecdsa"
)

// SigningKey lets tests sign tokens that Postern never would.
func (s *Service) SigningKey(ctx context.Context) (string, *ecdsa.PrivateKey, error) {
	keys, err := s.signingKeys(ctx, true)
	if err != nil {
		return "", nil, err
	}
	key := keys.signer(s.now())
	return key.id, key.private, nil
}
