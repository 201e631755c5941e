package cli

import (
	"context"
	"time"

	"postern/auth"
)

type keyRotateCommand struct {
	Revoke bool `help:"Drop the old keys at once, and every token that they signed. For a leak."`
}

func (c *keyRotateCommand) Run(ctx context.Context, env *Env, settings *Settings) error {
	return settings.use(ctx, settings.existingPlace, func(service *installation) error {
		activeAt, err := service.RotateKey(ctx, auth.Operator(), c.Revoke)
		switch {
		case err != nil:
			return err
		case c.Revoke:
			env.say("The old keys are revoked and a new one signs. Browsers recover by refreshing; other services trust the old keys until they fetch the key set again.")
		default:
			env.say("A new key is published, and signs from %s. The old one stays until its tokens have expired.", activeAt.Format(time.RFC3339))
		}
		return nil
	})
}
