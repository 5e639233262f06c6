#!/usr/bin/env bash
# flake8 on Python, mypy on Python outside the tests, and shellcheck on shell scripts.
set -euo pipefail
cd "$(dirname "$0")/.."

# The scripts of the first release are left as they are.
EXEMPT='^\./(run|\.ci/run|tools/(embed\.py|completion\.bash|pictures\.sh)|tests/bench/bench\.py'
EXEMPT+='|tests/program/(conftest|support'
EXEMPT+='|test_(books|constants|input|install|oracle|output|pages|released|tables))\.py)$'

checked() {
    find . \( -name .git -o -path './build*' -o -path ./output -o -name node_modules \) -prune \
        -o -type f "$@" -print | { grep -vE "$EXEMPT" || true; } | sort
}

checked -name '*.py' | xargs -r flake8
checked -name '*.py' -not -path './tests/*' | xargs -r mypy --strict --cache-dir=/dev/null
checked \( -name '*.sh' -o -name '*.bash' -o -not -name '*.*' -perm -u+x \) -not -name rules |
    xargs -r shellcheck
