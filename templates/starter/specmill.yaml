# Every key is optional, and so is this file.

crate:
  name: library-api
  version: 0.1.0
  # description: Types, a client and server stubs for the Library API
  # license: MIT OR Apache-2.0

# Pages to leave out:
# exclude: ["drafts/**"]

# Corrections, for pages that you cannot edit:
# types:
#   Book:
#     fields:
#       isbn: { add: true, type: string }
# operations:
#   POST /books:
#     scopes: [write]
