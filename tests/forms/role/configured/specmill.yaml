reading:
  titles:
    Readings: response
