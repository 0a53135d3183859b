packages:
  - benchmarks
  - packages/*
allowBuilds:
  esbuild: false
