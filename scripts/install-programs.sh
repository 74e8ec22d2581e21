#!/usr/bin/env bash
# Installs the programs that `pnpm test --all` needs and that npm does not have. The tests start and stop them.
set -euo pipefail
export PATH="$PATH:/usr/sbin:$PWD/.tmp/conda/bin"

# Debian has no MongoDB. Without micromamba, its tests are skipped, and the run says so.
if ! command -v mongod >/dev/null && command -v micromamba >/dev/null; then
  micromamba create --yes --quiet --prefix "$PWD/.tmp/conda" --override-channels --channel conda-forge mongodb=8
fi

missing=()
command -v chromium >/dev/null || command -v google-chrome >/dev/null || missing+=(chromium)
command -v mariadbd >/dev/null || missing+=(mariadb-server-core mariadb-client-core)
[ ${#missing[@]} -gt 0 ] || exit 0

if ! command -v apt-get >/dev/null; then
  echo "Install these, and run the tests again: ${missing[*]}" >&2
  exit 1
fi
sudo=$([ "$(id -u)" = 0 ] || echo sudo)
$sudo apt-get update -qq
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >/dev/null
