name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - if: runner.os == 'macOS'
        run: brew install socat
      # Only on Linux can every tool be had, so only there is a skip a failure.
      - run: ${{ runner.os == 'Linux' && '.ci/run' || 'npm test' }}
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: test-results
