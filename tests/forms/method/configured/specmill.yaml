reading:
  method: POST
