reading:
  arrays: commas
