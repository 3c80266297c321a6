packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - esbuild

# `npm test` and `npm start` install without a terminal to answer questions on.
confirmModulesPurge: false
updateNotifier: false
