reading:
  media_type: application/x-www-form-urlencoded
