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
command -v redis-server >/dev/null || missing+=(redis-server)
for tool in g++ make python3; do command -v "$tool" >/dev/null || missing+=("$tool"); done

if [ ${#missing[@]} -gt 0 ]; then
  if ! command -v apt-get >/dev/null; then
    echo "Install these, and run the tests again: ${missing[*]}" >&2
    exit 1
  fi
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >/dev/null
fi

# The sqlite3 driver has no binary in its package. It is compiled here, so that a plain install needs no compiler.
cd -P conformance/node_modules/sqlite3
if ! node -e 'require(".")' 2>/dev/null; then
  # Any Node's headers serve an addon that uses Node-API. If none are installed, node-gyp downloads them.
  for node in $(type -ap node); do
    prefix=$(dirname "$(dirname "$(realpath "$node")")")
    if [ -f "$prefix/include/node/node_api.h" ]; then export npm_config_nodedir=$prefix; fi
  done
  # Optimising SQLite takes minutes, and the tests do not need it fast.
  CFLAGS="-O0 -w" CXXFLAGS="-O0 -w" node ../node-gyp/bin/node-gyp.js rebuild --jobs 2 --loglevel=error >/dev/null
fi
