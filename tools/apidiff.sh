#!/usr/bin/env bash
# usage: tools/apidiff.sh COMMIT
# Fails if the working tree would break a Go program written against COMMIT.
set -euo pipefail
cd "$(dirname "$0")/.."
go=${GO:-go}
release=$1

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/release"
git archive "$release" | tar -x -C "$work/release"

module=$($go list -m)
apidiff=$work/apidiff
$go build -modfile=tools/apidiff.mod -o "$apidiff" golang.org/x/exp/cmd/apidiff
(cd "$work/release" && "$apidiff" -m -w "$work/old" "$module")
"$apidiff" -m -w "$work/new" "$module"

# apidiff exits with 0 whatever it finds, and lists the internal packages that it ignores.
"$apidiff" -m -incompatible "$work/old" "$work/new" >"$work/report" 2>&1 || { cat "$work/report" >&2; exit 1; }
# The type of Training was internal, so no program could name it; its fields are kept.
if grep -v -e '^Ignoring internal package ' -e '^- ./eval.CrossValidation.Training: changed from [^ ]*/internal/train.Options ' "$work/report" >&2; then
  echo "apidiff: these changes break the API of $release" >&2
  exit 1
fi
