name: shdoclint
description: Check the documentation of shell scripts, and show the findings in code scanning.
branding:
  icon: book-open
  color: green
inputs:
  paths:
    description: Files and folders to check, one to a line.
    default: .
  config:
    description: A config file for every script, in place of the nearest one.
    default: ''
  sarif-file:
    description: Where to write the report.
    default: shdoclint.sarif
  upload:
    description: Whether to upload the report to code scanning, which needs "security-events" to be "write".
    default: 'true'
  category:
    description: Tells this analysis from others of the same commit.
    default: shdoclint
  fail-on-findings:
    description: Whether errors fail the step. A run that cannot finish always does.
    default: 'false'
outputs:
  sarif-file:
    description: The report's path.
    value: ${{ inputs.sarif-file }}
  status:
    description: 0 if there are no errors, else 1.
    value: ${{ steps.check.outputs.status }}
runs:
  using: composite
  steps:
    # The action builds the commit that the workflow names, with the runner's Node.
    - shell: bash
      run: node "$GITHUB_ACTION_PATH/scripts/setup.js"
    # Inputs arrive as variables, so that none is read as shell code.
    - id: check
      shell: bash
      env:
        PATHS: ${{ inputs.paths }}
        CONFIG: ${{ inputs.config }}
        REPORT: ${{ inputs.sarif-file }}
      run: |
        args=(--format sarif --output-file "$REPORT")
        if [ -n "$CONFIG" ]; then args+=(--config "$CONFIG"); fi
        args+=(--)
        while IFS= read -r path; do
          if [ -n "$path" ]; then args+=("$path"); fi
        done <<<"$PATHS"
        rm -f -- "$REPORT"
        status=0
        node "$GITHUB_ACTION_PATH/dist/cli.js" check "${args[@]}" || status=$?
        # Node also exits with 1 when it cannot start.
        if [ "$status" -gt 1 ] || [ ! -s "$REPORT" ]; then exit 2; fi
        echo "status=$status" >>"$GITHUB_OUTPUT"
    - if: inputs.upload == 'true'
      uses: github/codeql-action/upload-sarif@v4
      with:
        sarif_file: ${{ inputs.sarif-file }}
        category: ${{ inputs.category }}
    - if: inputs.fail-on-findings == 'true' && steps.check.outputs.status != '0'
      shell: bash
      run: echo '::error::shdoclint found errors.' && exit 1
