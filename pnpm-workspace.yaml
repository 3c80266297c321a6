packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - esbuild

# `npm test` and `npm start` install without a terminal to answer questions on.
confirmModulesPurge: false
updateNotifier: false

overrides:
  # An optional peer for users. Here it would make a cycle, or be fetched from the registry.
  'inline-schema>@boardgame-core/csv-loader': '-'
