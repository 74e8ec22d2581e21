packages:
  - packages/*
  - examples/*
  - conformance
  - conformance/previous
  - bench

allowBuilds:
  esbuild: true
  node: true
