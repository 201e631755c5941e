#!/bin/sh
# Installs what the tests run against: a browser, PostgreSQL and nginx. Only root
# on Debian can install all three; elsewhere the last two's tests say that they were skipped.
set -eu

has() {
	for name in "$@"; do
		command -v "$name" >/dev/null 2>&1 && return 0
	done
	return 1
}

has_browser() {
	[ -n "${POSTERN_TEST_BROWSER:-}" ] || has chromium chromium-browser google-chrome google-chrome-stable chrome
}

has_postgres() {
	[ -n "${POSTERN_TEST_DATABASE:-}" ] || has initdb /usr/lib/postgresql/*/bin/initdb
}

missing=
has_browser || missing="$missing chromium"
has_postgres || missing="$missing postgresql"
has nginx /usr/sbin/nginx || missing="$missing nginx"
# The race detector needs a C compiler on Linux.
has cc gcc clang || missing="$missing gcc libc6-dev"
[ -n "$missing" ] || exit 0

if [ "$(id -u)" = 0 ] && has apt-get; then
	apt-get update
	# shellcheck disable=SC2086 # One word per package.
	DEBIAN_FRONTEND=noninteractive apt-get install -y $missing
	exit
fi
has_browser || npx playwright install chromium
has_postgres || echo "WARNING: PostgreSQL is not installed, so its tests will be SKIPPED." >&2
has nginx /usr/sbin/nginx || echo "WARNING: nginx is not installed, so its test will be SKIPPED." >&2
