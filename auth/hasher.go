package auth

import (
	"context"
	"crypto/hmac"
	"crypto/sha512"
	"encoding/base64"
	"fmt"
	"regexp"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/crypto/bcrypt"
	"golang.org/x/text/unicode/norm"
)

const (
	// ownHash marks a hash of the pre-hashed password. Imported hashes lack it.
	ownHash = "postern1"
	// maxHashCost keeps an imported hash from tying up a worker for minutes.
	maxHashCost = 16
	// bcryptInput is how many bytes bcrypt reads.
	bcryptInput = 72

	queuePerWorker = 32
	maxQueueWait   = 15 * time.Second
)

var errBusy = &Error{Code: CodeUnavailable, Message: "Too many sign-ins at once. Try again in a moment.", RetryAfter: 2 * time.Second}

// hasher runs bcrypt on a fixed number of workers behind a bounded queue, so a
// flood of sign-ins is shed instead of starving everything else.
type hasher struct {
	cost     int
	workers  chan struct{}
	admitted atomic.Int64
	// compare is bcrypt's, unless a test is counting the work.
	compare func(hash, input []byte) error
}

func newHasher(cost, workers int) *hasher {
	return &hasher{cost: cost, workers: make(chan struct{}, workers), compare: bcrypt.CompareHashAndPassword}
}

func (h *hasher) run(ctx context.Context, work func()) error {
	defer h.admitted.Add(-1)
	if h.admitted.Add(1) > int64(cap(h.workers))*(1+queuePerWorker) {
		return errBusy
	}
	ctx, cancel := context.WithTimeout(ctx, maxQueueWait)
	defer cancel()
	select {
	case h.workers <- struct{}{}:
	case <-ctx.Done():
		return errBusy
	}
	defer func() { <-h.workers }()
	work()
	return nil
}

// prehash makes every byte of a password count, past bcrypt's 72. Its key is a
// label, not the secret, so passwords outlive a lost secret.
func prehash(password string) []byte {
	mac := hmac.New(sha512.New384, []byte("postern password v1"))
	mac.Write([]byte(norm.NFC.String(password)))
	return base64.StdEncoding.AppendEncode(nil, mac.Sum(nil))
}

func (h *hasher) hash(ctx context.Context, password string) (string, error) {
	var hash []byte
	var err error
	if busy := h.run(ctx, func() { hash, err = bcrypt.GenerateFromPassword(prehash(password), h.cost) }); busy != nil {
		return "", busy
	}
	return ownHash + string(hash), err
}

// verify checks a password against a stored hash, which is "" for an account
// that cannot sign in. Every check takes as long as one at the present cost.
func (h *hasher) verify(ctx context.Context, stored, password string) (ok bool, err error) {
	hash, own := strings.CutPrefix(stored, ownHash)
	input := prehash(password)
	if !own {
		input = []byte(password[:min(len(password), bcryptInput)])
	}
	err = h.run(ctx, func() {
		cost, unusable := bcrypt.Cost([]byte(hash))
		if unusable != nil {
			h.spend(h.cost)
			return
		}
		ok = h.compare([]byte(hash), input) == nil
		// Each step of cost doubles the work, so these runs add up to what is missing.
		for ; cost < h.cost; cost++ {
			h.spend(cost)
		}
	})
	return ok, err
}

// spend does the work of one check at the given cost.
func (h *hasher) spend(cost int) { _ = h.compare(decoy(cost), []byte("decoy")) }

func decoy(cost int) []byte { return fmt.Appendf(nil, "$2a$%02d$%s", cost, strings.Repeat(".", 53)) }

// outdated reports whether a hash should be made again at the next sign-in.
func (h *hasher) outdated(stored string) bool {
	hash, own := strings.CutPrefix(stored, ownHash)
	cost, err := bcrypt.Cost([]byte(hash))
	return !own || err != nil || cost < h.cost
}

var bcryptPrefix = regexp.MustCompile(`^\$2[aby]\$\d\d\$`)

func importedHashProblem(hash string) string {
	const alphabet = "./ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"
	if len(hash) != 60 || !bcryptPrefix.MatchString(hash) || strings.Trim(hash[7:], alphabet) != "" {
		return "The password hash is not bcrypt: it must have 60 characters and start with $2a$, $2b$ or $2y$."
	}
	if cost, err := bcrypt.Cost([]byte(hash)); err != nil || cost > maxHashCost {
		return fmt.Sprintf("The password hash must have a cost from %d to %d.", bcrypt.MinCost, maxHashCost)
	}
	return ""
}
