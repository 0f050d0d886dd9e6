reading:
  blocks:
    "page.md:16": ignore
