#!/usr/bin/env bash
# The six services and a private RabbitMQ as plain processes on loopback: cluster.sh up|down
#   WALL_CLUSTER_DIR   data, logs and process ids [artifacts/cluster]
#   WALL_STORE         a mongodb:// address       [a SQLite file in that folder]
#   WALL_PORT          the gateway's port         [5080]
#   WALL_BUS_PORT      the broker's first port    [5682]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "${WALL_CLUSTER_DIR:=$root/artifacts/cluster}"
dir=$(cd "$WALL_CLUSTER_DIR" && pwd -P)
services=(Gateway Orchestrator SectionAnalysis ShearDesign BoundaryDetailing ReportRendering)

running() { [ -f "$dir/$1.pid" ] && [ "$(readlink "/proc/$(cat "$dir/$1.pid")/cwd" 2>/dev/null)" = "$dir" ]; }

down() {
  for service in "${services[@]}"; do
    if running "$service"; then kill "$(cat "$dir/$service.pid")"; fi
  done
  for service in "${services[@]}"; do
    while running "$service"; do sleep 0.1; done
    rm -f "$dir/$service.pid"
  done
  "$root/infra/rabbit.sh" stop "$dir/rabbit"
}

up() {
  for service in "${services[@]}"; do
    if running "$service"; then echo "The cluster is already up." >&2; exit 1; fi
  done
  dotnet build "$root/services/Cli" --configuration Release --nologo --verbosity quiet --disable-build-servers
  [ -f "$dir/password" ] || (umask 077; head -c 16 /dev/urandom | od -An -tx1 | tr -d ' \n' >"$dir/password")
  local password port=${WALL_BUS_PORT:-5682} url=http://127.0.0.1:${WALL_PORT:-5080}
  password=$(cat "$dir/password")
  WALL_BUS_PASSWORD=$password "$root/infra/rabbit.sh" start "$dir/rabbit" "$port"

  export WALL_BUS=amqp://wall:$password@127.0.0.1:$port WALL_STORE=${WALL_STORE:-$dir/wall.db}
  cd "$dir"
  for service in "${services[@]}"; do
    ASPNETCORE_URLS=$([ "$service" = Gateway ] && echo "$url" || echo http://127.0.0.1:0) \
      dotnet "$root/artifacts/bin/WallPlatform.$service/release/WallPlatform.$service.dll" </dev/null >"$service.log" 2>&1 &
    echo $! >"$service.pid"
  done

  for service in "${services[@]}"; do
    for _ in $(seq 600); do
      address=$(grep -om1 'http://127.0.0.1:[0-9]*' "$service.log" | head -n 1 || true)
      if [ -n "$address" ] && curl -fs --noproxy '*' -o /dev/null "$address/health/ready"; then continue 2; fi
      running "$service" || break
      sleep 0.1
    done
    echo "$service did not become ready:" >&2
    tail -n 5 "$service.log" >&2
    down
    exit 1
  done
  echo "The gateway is at $url, and the logs are in $dir."
}

case ${1:-} in
  up) up ;;
  down) down ;;
  *) echo "usage: cluster.sh up|down" >&2; exit 2 ;;
esac
