# What the trainer needs, and the tools that check it.
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pytorch-cpu=2.13
  - numpy=2.5
  - scipy=1.18
  - pillow=12
  - tifffile
  - ruff=0.16
  - mypy=1.20
