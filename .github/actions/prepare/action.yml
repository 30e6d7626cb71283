name: Prepare
description: Installs Node, and restores the engines that burn-ref has built. Runners have cargo.
inputs:
  cache:
    description: Jobs that build other engines need another name, since a cache is saved only once.
    default: engines
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 20
        cache: npm
    - id: rust
      shell: bash
      run: echo "version=$(rustc --version | cut -d' ' -f2)" >> "$GITHUB_OUTPUT"
    - uses: actions/cache@v4
      with:
        path: ~/.cache/burn-ref
        key: ${{ inputs.cache }}-${{ steps.rust.outputs.version }}-${{ hashFiles('src/node/engines/**') }}
