#!/bin/sh
# Builds the page, lints its source, and drives it in the Chromium on the path.
set -eu
sh "$(dirname "$0")/build.sh"
cd "$(dirname "$0")"
npm ci --ignore-scripts --no-audit --no-fund
PATH=$PWD/node_modules/.bin:$PATH
eslint --max-warnings 0 .
tsc --project tsconfig.json
tsc --project tsconfig.worker.json
node --test tests/page.test.mjs
