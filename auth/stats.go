package auth

import (
	"context"
	"time"
)

// Stats is the dashboard.
type Stats struct {
	Users         int `json:"users"`
	DisabledUsers int `json:"disabledUsers"`
	Admins        int `json:"admins"`
	SampleUsers   int `json:"sampleUsers"`
	Sessions      int `json:"sessions"`
	// Days is the last 30, oldest first.
	Days           []Day    `json:"days"`
	SecurityEvents []*Event `json:"securityEvents"`
}

// Day counts one calendar day's sign-ins and failures.
type Day struct {
	Date     string `json:"date"`
	SignIns  int    `json:"signIns"`
	Failures int    `json:"failures"`
}

const (
	statsDays = 30
	day       = 24 * time.Hour
)

var securityKinds = []string{
	kindLoginFailed, kindThrottled, kindCookieReused, "password_reset", "recovery_code_used",
	"factors_cleared", "key_rotated", "secret_reset", "restored", "events_capped",
}

// Stats gathers the dashboard, with days as they fall at utcOffset.
func (s *Service) Stats(ctx context.Context, caller Caller, utcOffset time.Duration) (*Stats, error) {
	if err := caller.Require(RoleViewer); err != nil {
		return nil, err
	}
	if utcOffset.Abs() > 14*time.Hour {
		return nil, refuse(CodeMalformed, "The UTC offset must be within 14 hours.")
	}
	return fetch(ctx, s.store.Snapshot, func(r Reader) (*Stats, error) {
		stats := &Stats{}
		for total, filter := range map[*int]UserFilter{
			&stats.Users: {}, &stats.DisabledUsers: {Disabled: new(true)},
			&stats.Admins: {Role: RoleAdmin}, &stats.SampleUsers: {Sample: new(true)},
		} {
			users, err := r.Users(filter, Page{})
			if err != nil {
				return nil, err
			}
			*total = users.Total
		}
		sessions, err := r.Sessions(SessionFilter{}, Page{}, s.now())
		if err != nil {
			return nil, err
		}
		events, err := r.Events(EventFilter{Kinds: securityKinds}, Page{Sort: "createdAt", Descending: true, Limit: 10})
		if err != nil {
			return nil, err
		}
		stats.Sessions, stats.SecurityEvents = sessions.Total, events.Rows
		stats.Days, err = s.days(r, utcOffset)
		return stats, err
	})
}

func (s *Service) days(r Reader, utcOffset time.Duration) ([]Day, error) {
	first := s.now().Add(utcOffset).Truncate(day).Add(-(statsDays - 1) * day)
	days := make([]Day, statsDays)
	for i := range days {
		days[i].Date = first.AddDate(0, 0, i).Format(time.DateOnly)
	}
	start := first.Add(-utcOffset)
	tallies, err := r.Tallies([]string{kindLogin, kindLoginFailed}, start)
	for _, tally := range tallies {
		// Counts are by the hour, so an hour that spans midnight goes to the day it starts in.
		i := min(max(int(tally.Hour.Sub(start)/day), 0), statsDays-1)
		if tally.Kind == kindLogin {
			days[i].SignIns += tally.Count
		} else {
			days[i].Failures += tally.Count
		}
	}
	return days, err
}
