#!/usr/bin/env bash
# Usage: serve.sh NAME COMMAND...
# Starts a server of ../shared/live where there is only loopback, and runs the command there with BASE_URL set.
set -euo pipefail

# The namespace of process ids ends the server with the command.
if [[ -z ${IN_NAMESPACE:-} ]]; then
    IN_NAMESPACE=1 exec unshare --map-root-user --net --pid --fork --kill-child "$0" "$@"
fi
ip link set lo up

repository=$(dirname "$0")/../..
name=$1
shift
origin=http://127.0.0.1:9100
case $name in
    prometheus) export BASE_URL=$origin/api/v1 && ready='/query?query=demo_temp%20offset%204s' sign=cellar ;;
    registry) export BASE_URL=$origin/v2 && ready=/ sign='{}' ;;
    node-red) export BASE_URL=$origin && ready=/auth/login sign=credentials ;;
    *) echo "no server is called $name" >&2 && exit 2 ;;
esac
export NODE_RED_DIR=${NODE_RED_DIR:-$(realpath -m "$repository/target/tools/node-red")} NO_PROXY='*' no_proxy='*'

data=$(mktemp -d)
trap 'rm -rf "$data"' EXIT
sh "$repository/../shared/live/$name/start.sh" 9100 "$data" >"$data/log" 2>&1 &
server=$!
for _ in {1..240}; do
    if curl --silent --max-time 5 "$BASE_URL$ready" | grep -qF "$sign"; then
        status=0
        "$@" || status=$?
        kill "$server"
        wait "$server" || true
        exit "$status"
    fi
    sleep 0.5
done
cat "$data/log" >&2
exit 1
