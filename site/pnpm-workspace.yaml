# A workspace of its own, so that only the site's commands install these packages.
allowBuilds:
  esbuild: false
