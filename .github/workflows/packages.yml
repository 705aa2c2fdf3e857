name: Packages

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux-and-windows:
    runs-on: ubuntu-latest
    container: rust:bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - run: rustup target add x86_64-pc-windows-gnu i686-pc-windows-gnu i686-unknown-linux-gnu wasm32-unknown-unknown
      - run: cargo xtask dist --with-32-bit
      - uses: actions/upload-artifact@v4
        with:
          name: linux-and-windows
          path: |
            target/dist/*.tar.gz
            target/dist/*.deb
            target/dist/*.zip
      - uses: actions/upload-artifact@v4
        with:
          name: headers
          path: target/dist/windows/include/relicgl

  macos:
    needs: linux-and-windows
    runs-on: macos-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: headers
          path: target/headers
      - run: cargo xtask dist --without-web --headers target/headers
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: target/dist/*.tar.gz
