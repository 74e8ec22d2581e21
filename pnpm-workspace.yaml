packages:
  - packages/*
  - examples/*
  - fixtures
  - conformance
  - conformance/previous
  - conformance/apps/*
  - bench
  - scripts/reference

allowBuilds:
  "vue-demi": false
  "better-sqlite3": false
  "msgpackr-extract": false
  "workerd": false
  "sqlite3": false
  "@scarf/scarf": false
  "protobufjs": false
  "@apollo/protobufjs": false
  "@prisma/engines": false
  prisma: false
  sharp: false
  msw: false
  esbuild: true
  node: true

permissions:
  "@apollo/client":
    skills: false
  "@tanstack/react-router":
    skills: false
  next:
    skills: false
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
