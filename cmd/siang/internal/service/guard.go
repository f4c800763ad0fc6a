package service

import (
	"context"
	"crypto/sha256"
	"crypto/subtle"
	"net/http"
	"strings"
)

// guarded admits a request to work if its sender may ask, and there is room. It
// decides from the header alone, so a refusal is quick.
func (s *service) guarded(handle handler) handler {
	// Without this, any page that the operator visits could spend the upstream's key.
	sameOrigin := http.NewCrossOriginProtection()
	return func(x *exchange) error {
		switch {
		case sameOrigin.Check(x.request) != nil:
			return faultf(http.StatusForbidden, "a page of another site may not call this service")
		case !s.authorizes(x.request):
			x.Header().Set("WWW-Authenticate", "Bearer")
			return faultf(http.StatusUnauthorized, "this service needs its token, in the header Authorization: Bearer TOKEN")
		case x.request.ContentLength > s.MaxBody:
			return bodyTooLarge(s.MaxBody)
		}
		select {
		case s.open <- struct{}{}:
			defer func() { <-s.open }()
		default:
			x.Header().Set("Retry-After", "1")
			return faultf(http.StatusTooManyRequests, "the service is at its limit of %d open requests", s.MaxRequests)
		}
		x.body = http.MaxBytesReader(x.ResponseWriter, x.request.Body, s.MaxBody)
		return handle(x)
	}
}

// authorizes compares hashes, so that its time tells nothing of the token.
func (s *service) authorizes(r *http.Request) bool {
	if s.Token == "" {
		return true
	}
	scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	got, want := sha256.Sum256([]byte(token)), sha256.Sum256([]byte(s.Token))
	return strings.EqualFold(scheme, "Bearer") && subtle.ConstantTimeCompare(got[:], want[:]) == 1
}

// takeTurn waits for room in turns. The caller must give it back with endTurn.
func takeTurn(ctx context.Context, turns chan struct{}) (endTurn func(), err error) {
	select {
	case turns <- struct{}{}:
		return func() { <-turns }, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}
