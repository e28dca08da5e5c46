#!/usr/bin/env bash
# Installs what is missing, lints, builds and tests everything, and ends with "N passed, N failed, N skipped".
set -euo pipefail
cd "$(dirname "$0")/.."
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 MASSTRANSIT_USAGE_TELEMETRY=false
# Build servers would outlive this script.
export MSBUILDDISABLENODEREUSE=1 DOTNET_CLI_USE_MSBUILD_SERVER=0
trap 'dotnet build-server shutdown >/dev/null 2>&1 || true' EXIT

infra/setup.sh

# The build is the type check and the analyzers: nullable is on and warnings are errors.
dotnet build --configuration Release
dotnet format --verify-no-changes --no-restore

results=artifacts/test-results
rm -rf "$results"
status=0
dotnet test --configuration Release --no-build --results-directory "$results" --logger 'trx;LogFileName=all.trx' || status=$?

count() { grep -c "<UnitTestResult .* outcome=\"$1\"" "$results/all.trx" || true; }
echo "$(count Passed) passed, $(count Failed) failed, $(count NotExecuted) skipped"
exit "$status"
