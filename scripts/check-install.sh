#!/usr/bin/env bash
# Installs Piper from `npm pack` and from this checkout's git URL (its last commit), each into an empty folder
# elsewhere, and checks that `npx piper up` serves the web app, files an issue, and that the client can be imported.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
server=
trap '[ -z "$server" ] || { kill "$server"; wait "$server"; } || true; rm -rf "$scratch"' EXIT

check() {
  mkdir "$scratch/$1" && cd "$scratch/$1"
  echo '{"private": true}' >package.json
  npm install --no-audit --no-fund --loglevel=error "$2"
  export PIPER_HOME="$scratch/$1/home" PORT=0 PIPER_LLM=none

  # This is what npx runs. Started directly, it can be stopped by its own process id.
  node_modules/.bin/piper up >up.log 2>&1 &
  server=$!
  for _ in $(seq 600); do
    grep -q 'Piper is ready' up.log && break
    kill -0 "$server" || { cat up.log; exit 1; }
    sleep 1
  done

  url=$(npx --no piper status --json | node -p 'JSON.parse(fs.readFileSync(0)).url')
  node --input-type=module - "$url" <<'JS'
import { readFileSync } from 'node:fs';
import { createClient } from 'piper';
const url = process.argv[2];
const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())[1];
if (!(await fetch(new URL(script, url))).ok) throw new Error('The web app is not served');
await createClient({ url, apiKey: readFileSync('home/admin.key', 'utf8').trim() }).me();
JS
  npx --no piper ask 'Create a bug ticket for the login crash on mobile' | grep '^Created #1'
  kill "$server" && wait "$server"
  server=
  echo "From $1: works, and takes $(du -sm node_modules | cut -f1) MB."
}

cd "$checkout"
check pack "$scratch/$(npm pack --silent --pack-destination "$scratch" | tail -n 1)"
check git "git+file://$checkout"
