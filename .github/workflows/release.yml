name: Release

# Tags and provenance name the commit of the event. After `workflow_run`, that may not be the one that was tested.
on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  plan:
    needs: test
    runs-on: ubuntu-latest
    outputs:
      mode: ${{ steps.select.outputs.mode }}
      tarballs: ${{ steps.pack.outputs.pack-dir-artifact-id }}
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/install
      - id: select
        uses: changesets/action/select-mode@v2
      - if: steps.select.outputs.mode == 'publish'
        run: pnpm build && node scripts/set-repository.ts
      - if: steps.select.outputs.mode == 'publish'
        id: pack
        uses: changesets/action/pack@v2
        with:
          publish-plan-artifact-id: ${{ steps.select.outputs.publish-plan-artifact-id }}
        env:
          # The packages are packed side by side, and each one's `prepack` would build core again under the others.
          PNPM_CONFIG_IGNORE_SCRIPTS: "true"

  version:
    needs: plan
    if: needs.plan.outputs.mode == 'version'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/install
      - uses: changesets/action/version@v2

  # The only job that npm trusts. It runs no build and no dependency's install script.
  publish:
    needs: plan
    if: needs.plan.outputs.mode == 'publish'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      id-token: write
    env:
      PNPM_CONFIG_IGNORE_SCRIPTS: "true"
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/install
      # A package must exist before npm can trust a workflow for it, so its first release needs a token.
      - run: if [ -n "$NPM_TOKEN" ]; then npm config set //registry.npmjs.org/:_authToken "$NPM_TOKEN"; fi
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
      - uses: changesets/action/publish@v2
        with:
          pack-dir-artifact-id: ${{ needs.plan.outputs.tarballs }}
        env:
          PNPM_CONFIG_PROVENANCE: "true"
