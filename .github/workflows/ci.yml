name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: sudo ln -sf "$(command -v google-chrome)" /usr/local/bin/chromium # sample
      - run: bash .ci/run
      - name: Compare the API with the base branch
        if: github.event_name == 'pull_request'
        run: npm run openapi:breaking -- "origin/$GITHUB_BASE_REF"
