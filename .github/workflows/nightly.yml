name: Nightly fuzzing

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        dialect: [dfir-0.14, dfir-0.15, dfir-0.16, dfir-0.17, hydro-0.16, burn, rules, rust]
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/prepare
        with:
          cache: ${{ matrix.dialect == 'hydro-0.16' && 'simulator' || 'engines' }}
      - run: npm ci
      - if: matrix.dialect == 'rules'
        run: sudo apt-get update -qq && sudo apt-get install -y -qq gringo
      # The run's id is new each night, and the same in every shard and in a re-run.
      - run: >-
          node dist/burn-ref.js fuzz --dialect ${{ matrix.dialect }}
          --seed ${{ github.run_id }} --shard ${{ matrix.shard }}/4 --time 15m
          --out findings --json findings/summary.json "$IMPLEMENTATION"
        env:
          IMPLEMENTATION: ${{ matrix.dialect == 'burn' && '--impl=node conformance/burn-js/dist/burn-js.js {}' || '--engine' }}
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: findings-${{ matrix.dialect }}-${{ matrix.shard }}
          path: findings

  parsers:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/prepare
        with:
          cache: engines
      - run: npm ci
      - run: npm run fuzz-parsers -- --seed ${{ github.run_id }} --count 40000

  # Holds `check` to what dfir_rs prints for programs whose order is open.
  accuracy:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/prepare
        with:
          cache: engines
      - run: npm ci
      - run: npm run accuracy -- --seed ${{ github.run_id }} --cache "$RUNNER_TEMP/accuracy"
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: findings-accuracy
          path: findings

  # Holds Hydro's reduced search to the plain one.
  reduction:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/prepare
      - run: npm ci
      - run: npm run reduction -- --seed ${{ github.run_id }}

  # Holds the suite and the fuzzer to catching faults in the example adapters.
  planted:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/prepare
      - run: npm ci
      - run: npm run planted
      - run: npm run planted:datalog

  # Holds the suite to noticing a mistake on one of Hydro's pages.
  mutation:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/prepare
      - run: npm ci
      - run: npm run mutate -- hydro

  # Holds the recorded Hydro cases to the simulator that they were recorded from.
  # It builds for each test and each refused program in turn, so the time grows with the suite.
  simulator:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/prepare
        with:
          cache: simulator
      - run: npm ci
      - run: node dist/burn-ref.js conform --dialect hydro-0.16 --engine --strict

  # Holds the verdicts that are recorded for the workspaces in examples/ to cargo, and to burn-ref.
  examples:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/prepare
      - run: npm ci
      - run: npm run examples -- --cargo
        env:
          CARGO_TARGET_DIR: ${{ runner.temp }}/target

  # Measures what `conform` and `fuzz` catch of the mutants of the example implementations.
  detection:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/prepare
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: npm ci
      - run: pip install mutmut==3.10.0
      - run: npm run detection -- --seed ${{ github.run_id }}
