packages:
  - packages/*
  - examples/*
  - conformance
  - conformance/previous
  - bench

allowBuilds:
  esbuild: true
  node: true

permissions:
  "@mishap/core":
    skills: false
  "@trpc/client":
    skills: false
  "@trpc/server":
    skills: false
  "@trpc/tanstack-react-query":
    skills: false
  arktype:
    skills: false
  tsdown:
    skills: false
