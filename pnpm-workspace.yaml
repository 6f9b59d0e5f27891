packages:
  - contracts-evm
  - contracts-massa
  - deploy
  - packages/*

# Engines are checked against the Node that the workspace installs, not the host's.
nodeVersion: 24.23.0

allowBuilds:
  '@foundry-rs/anvil': false
  bufferutil: false
  esbuild: false
  utf-8-validate: false

overrides:
  # One compiler for every Massa package, so all of them build the same bytes.
  assemblyscript: 0.28.20
