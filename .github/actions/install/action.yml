name: Install
description: Installs Node, pnpm and the workspace's dependencies

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 24
    - run: npm install --global pnpm@12.30.1 && pnpm install --frozen-lockfile
      shell: bash
