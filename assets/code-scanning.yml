name: shdoclint
on:
  push:
    branches: [main, master]
  pull_request:
permissions:
  contents: read
  security-events: write
jobs:
  shdoclint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      # Status 1 means findings, which are for the upload to show. Status 2 fails the job.
      - run: npx --yes shdoclint check --format sarif --output-file shdoclint.sarif || [ $? -eq 1 ]
      - uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: shdoclint.sarif
          category: shdoclint
