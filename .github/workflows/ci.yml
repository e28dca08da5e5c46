name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: Tests, on real RabbitMQ and MongoDB
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: infra/test.sh
        env:
          WALL_TEST_CONTAINERS: 1

  compose:
    name: A design through Docker Compose
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: |
          for name in WALL_API_KEY WALL_BUS_PASSWORD WALL_STORE_PASSWORD; do echo "$name=$(openssl rand -hex 16)"; done > .env
          docker compose up --build --wait --scale section-analysis=4
          . ./.env
          curl -fsS -H "Authorization: Bearer $WALL_API_KEY" --data-binary @examples/special-wall.yaml \
            'http://127.0.0.1:5080/api/v1/runs?mode=design&wait=60' | jq -e '.walls[0].status == "pass"'
