packages:
  - packages/*
  - apps/*
  - internal/*
  - tools/*

catalog:
  fast-check: 4.11.1
  iconv-lite: 0.7.3
  playwright-core: 1.66.1
  tsx: ^4.23.16

# esbuild's binary comes as an optional dependency, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
