# Keeps a pull request with the pending versions open, and publishes when it is merged.
name: Release

on:
  push:
    branches: [main]

concurrency: release

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm install --global "$(node -p 'require("./package.json").packageManager')"
      - run: pnpm run build
      - name: Let pnpm read the registry token from the environment
        run: |
          echo "$(npm config get registry | cut -d: -f2-):_authToken=\${NPM_TOKEN}" >> ~/.npmrc
      - uses: changesets/action@v2
        with:
          version-script: pnpm run version:libraries
          publish-script: pnpm exec changeset publish
          github-token: ${{ secrets.GITHUB_TOKEN }}
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
