name: Build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - uses: actions/cache@v4
        with:
          path: ~/.cache
          key: linux-${{ github.sha }}
          restore-keys: linux-
      - run: bash .ci/run
      - run: ./dev package
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: build/*.deb

  desktop:
    strategy:
      fail-fast: false
      matrix:
        system: [windows-2022, macos-14]
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: jurplel/install-qt-action@v4
        with:
          version: 6.8.*
          modules: qtcharts qtserialport
          cache: true
      - if: runner.os == 'Windows'
        uses: ilammy/msvc-dev-cmd@v1
      - if: runner.os == 'Windows'
        run: |
          echo CXX=cl >> "$GITHUB_ENV"
          choco install nsis --no-progress
      - run: cmake --preset package
      - run: cmake --build --preset package
      - run: build-package/bin/loopcheck-cli --version
      - run: cmake --build --preset package --target package
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: build-package/Loopcheck-*
