name: CI

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run

  other-systems:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run build
      - run: npm run pack:libraries
      # npm runs the script itself with the system's shell, which is cmd.exe on Windows.
      - name: Start the demo and search
        shell: bash
        run: |
          npm start &
          curl --fail --silent --show-error --retry 150 --retry-delay 2 --retry-connrefused \
            --output "$RUNNER_TEMP/page.html" 'http://127.0.0.1:8080/search?q=golang&timeout=10s'
          grep -F '<b>Go</b>' "$RUNNER_TEMP/page.html"
