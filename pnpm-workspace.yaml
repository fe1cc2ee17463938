# Settings for pnpm alone. Its older versions refuse this file without a list of packages.
packages:
  - "."
allowBuilds:
  esbuild: false
  "@parcel/watcher": false
