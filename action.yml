name: Veatu
description: Find misspellings in Estonian, Latvian and English, and mark them in the pull request.

inputs:
  paths:
    description: The files and folders to check, one on each line. The default is all of the working directory.
  args:
    description: More flags for "veatu check", such as "--level likely". Spaces part them, and quotes have no meaning.
  working-directory:
    description: The folder to run in.
    default: .
  sarif-file:
    description: Also write the findings to this file, for code scanning.
  program:
    description: A veatu that is already installed, by its name or its full path. The default is the one of this action's version.

runs:
  using: composite
  steps:
    # No value is written into a script, where it would be run.
    - id: install
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/tools/action/install.sh"
      env:
        INPUT_PROGRAM: ${{ inputs.program }}
        ACTION_REPOSITORY: ${{ github.action_repository }}
        ACTION_REF: ${{ github.action_ref }}
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/tools/action/check.sh"
      working-directory: ${{ inputs.working-directory }}
      env:
        PROGRAM: ${{ steps.install.outputs.program }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
