reading:
  envelope: data
