#!/usr/bin/env bash
# Installs the package outside the checkout, in each way that a user might, and tries it.
# Run it directly: `npm run` would put the bundled Node ahead of the system's.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server"; rm -rf "$work"' EXIT
export npm_config_audit=false npm_config_fund=false npm_config_prefer_offline=true
export npm_config_loglevel=error npm_config_update_notifier=false

# Alder costs 100 × 10 × 0.9 = 900, and Birch 950.
cat >"$work/resin.counteroffer" <<'JSON'
{
  "demand": [{ "product": "Resin", "quantity": 100 }],
  "offers": [
    { "supplier": "Alder", "ingredient": "Resin", "price": 10 },
    { "supplier": "Birch", "ingredient": "Resin", "price": 9.5 }
  ],
  "discounts": [{ "supplier": "Alder", "from": 80, "rate": 0.1 }]
}
JSON

expect() {
  grep -Eq -- "$1" <<<"$2" || { printf 'Expected %s in:\n%s\n' "$1" "$2" >&2; exit 1; }
}

get() {
  node -e 'fetch(process.argv[1]).then((reply) => reply.text()).then(console.log)' "$1"
}

try() {
  local way=$1 command=$2 address=
  expect '^  "cost": 900,' "$("$command" solve resin.counteroffer --json)"

  : >serve.log
  "$command" serve --no-open --data-dir "$work/data/$way" >serve.log 2>&1 &
  server=$!
  for _ in {1..600}; do
    address=$(grep -Eo 'http://[^/]+' serve.log) && break
    kill -0 "$server" 2>/dev/null || break
    sleep 0.1
  done
  expect 'http://' "$(cat serve.log)"
  expect '<title>Counteroffer' "$(get "$address")"
  expect 'counteroffer.db' "$(ls "$work/data/$way")"
  kill "$server"
  wait "$server"
  server=
  echo "$way: solve and serve work on Node $(node --version), at $SECONDS s"
}

cd "$work"
# Packing builds, and needs the checkout's node_modules.
(cd "$checkout" && npm pack --pack-destination "$work" >/dev/null)
tarball=$(echo "$work"/*.tgz)

npm install --prefix "$work/tarball" "$tarball"
try tarball "$work/tarball/node_modules/.bin/counteroffer"

npm install --global --prefix "$work/global" "$tarball"
try global "$work/global/bin/counteroffer"

# This takes the last commit, and builds it with a fresh copy of the development tools.
npm install --prefix "$work/git" "git+file://$checkout"
try git "$work/git/node_modules/.bin/counteroffer"
