name: Desktop

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npx install-electron

      - name: Build the packages
        run: npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: counteroffer-${{ runner.os }}
          path: dist/counteroffer-*
          if-no-files-found: error

      # Without Electron the tests would be skipped, and pass.
      - name: Require Electron's binary
        run: node -e "fs.accessSync('node_modules/electron/dist/version')"
      - run: node scripts/ensure-browser.ts
      - name: Test the window
        if: runner.os != 'Linux'
        run: npx playwright test --project electron
      - name: Test the window on a virtual display
        if: runner.os == 'Linux'
        run: xvfb-run --auto-servernum --server-args="-screen 0 3840x2160x24" npx playwright test --project electron
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          path: test-results
