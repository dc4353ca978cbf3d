name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  ci:
    strategy:
      fail-fast: false
      matrix:
        # Later Ubuntu releases deny ordinary users the namespaces that Chromium's sandbox needs.
        os: [ubuntu-22.04, macos-latest, windows-latest]
        node: [24]
        include:
          - { os: ubuntu-22.04, node: 20 }
          - { os: ubuntu-22.04, node: 26 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run
        shell: bash
