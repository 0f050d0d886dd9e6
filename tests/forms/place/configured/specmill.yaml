reading:
  inputs: query
