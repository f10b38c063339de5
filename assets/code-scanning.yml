name: shdoclint
on:
  push:
    branches: [main, master]
  pull_request:
permissions:
  contents: read
  actions: read
  security-events: write
jobs:
  shdoclint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      # Status 1 with a report means findings, which are for the upload to show. Any other failure fails the job.
      - run: shdoclint check --format sarif --output-file shdoclint.sarif || { [ $? -eq 1 ] && [ -s shdoclint.sarif ]; }
      - uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: shdoclint.sarif
          category: shdoclint
