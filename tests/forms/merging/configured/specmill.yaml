reading:
  put: merges
