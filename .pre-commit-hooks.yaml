- id: epp-gen-check
  name: epp-gen build --check
  description: Fails if the generated package is not what the schemas would now give.
  entry: epp-gen build --check
  language: python
  pass_filenames: false
  # A deleted schema is drift too, and pre-commit does not list deleted files.
  always_run: true
