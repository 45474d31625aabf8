# While changesets wait, this keeps a pull request open that applies them. When that is merged, it publishes.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  # A job of its own, since it runs many other people's tools, which must not be able to publish.
  check:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          persist-credentials: false
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: mamba-org/setup-micromamba@v2
      - run: bash .ci/install wine
      - run: bash .ci/run
      - run: npm run check:release

  release:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      pull-requests: write
      # Trusted publishing: npm trades this job's identity for a token that lasts one publication.
      id-token: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      # Changesets calls pnpm, which packs and then calls the npm that is beside Node. That one must be 11.5.1 or later.
      # The trial release reads its version from this line.
      - run: npm install --global npm@11.21.3 "$(node -p 'require("./package.json").packageManager')"
      - run: pnpm install --frozen-lockfile --ignore-scripts
      - run: pnpm run build --filter=@selvage/cli
      - uses: changesets/action@v1
        with:
          version: pnpm run version-packages
          publish: pnpm exec changeset publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
