#!/usr/bin/env bash
# Installs burn-ref outside the checkout, from a tarball and from git, and uses each as a user would.
# Run it after `npm ci`. It needs git, diff, rustc and Python 3.
set -Eeuo pipefail
checkout=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
trap 'echo "error: line $LINENO of $0 failed" >&2' ERR
export npm_config_audit=false npm_config_fund=false npm_config_prefer_offline=true
export XDG_CACHE_HOME=$scratch/cache

# Runs a command, which must succeed and print a line with this text.
prints() {
  local output
  output=$("${@:2}") && grep -qF -- "$1" <<<"$output" && return
  printf 'wanted `%s` from `%s`, which printed:\n%s\n' "$1" "${*:2}" "$output" >&2
  return 1
}

check_contents() {
  diff -r "$checkout/conformance/cases" "$package/conformance/cases"
  ls "$package"/{docs/commands.md,spec/deviations.md,spec/operators/fold.md} >/dev/null
  prints "yargs " cat "$package/dist/THIRD-PARTY-NOTICES.txt"
  # The manual links to the sources, but nothing that is built may lean on them.
  diff /dev/null <(find "$package/dist" -name '*.ts' ! -name '*.d.ts')
  [ ! -e "$package/src/generated" ]
  (cd "$checkout" && node scripts/launch.js scripts/package/links.ts "$package")
}

check_commands() {
  prints "$(node -p 'require("burn-ref/package.json").version')" burn-ref --version
  prints "[1] Roma" burn-ref eval "$package/examples/reachability.rs"
  prints "distance(riga,7)." burn-ref eval "$package/examples/shortest_paths.dl"
  prints "Uryyb" burn-ref eval "$package/conformance/cases/burn/programs/rot13.burn" <<<Hello
  prints "... ok" burn-ref test "$package/examples/hydro/src/lib.rs"
  prints "1 passed" burn-ref conform --dialect burn --filter programs/rot13 --impl 'burn-ref eval {} --'
  prints "1 passed" burn-ref conform --dialect burn --filter programs/rot13 \
    --impl 'node node_modules/burn-ref/conformance/burn-js/dist/burn-js.js {}'
  prints "1 passed" burn-ref conform --dialect rust --filter collections/slices --engine
}

check_api() {
  cp "$checkout/scripts/package/consumer.ts" .
  "$checkout/node_modules/.bin/tsc" --strict --module nodenext --lib es2022 consumer.ts
  node consumer.js
  cp "$checkout/scripts/package/guest.js" .
  node --max-old-space-size=512 guest.js
  mkdir with-jest
  echo '{ "private": true }' >with-jest/package.json
  cp "$checkout/scripts/package/jest-test.cjs" with-jest/api.test.js
  (cd with-jest && "$checkout/node_modules/.bin/jest")
}

# Takes a name for the project, and then the arguments of `npm install`.
check_install() (
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --loglevel=error "${@:2}"
  package=$PWD/node_modules/burn-ref
  PATH=$PWD/node_modules/.bin:$PATH

  # Permissions do not stop root, so the files' times are looked at too.
  chmod -R a-w node_modules
  touch installed
  check_contents
  check_commands
  check_api
  diff /dev/null <(find node_modules -newer installed)
  echo "ok: installed $1"
)

# A repository of the working tree, so that both installs hold what is not yet committed.
snapshot() {
  git -C "$checkout" --git-dir="$scratch/burn-ref.git" --work-tree=. \
    -c user.name=check -c user.email=check@example.com -c commit.gpgsign=false "$@"
}

(cd "$checkout" && npm pack --loglevel=error --pack-destination "$scratch")
check_install "from a tarball" --ignore-scripts "$scratch"/burn-ref-*.tgz

# The page starts from nothing, and installs the tarball in place of the reader's clone.
(cd "$checkout" && node scripts/launch.js scripts/package/page.ts \
  docs/your-engine.md "$scratch" "$scratch"/burn-ref-*.tgz)

git init --quiet --bare "$scratch/burn-ref.git"
snapshot add --all
snapshot commit --quiet --message "The working tree"
check_install "from git" "git+file://$scratch/burn-ref.git"
