specs:
  - { spec: spec/osdi, out: generated/osdi }
  - { spec: spec/hypemarket, out: generated/hypemarket }
  - { spec: spec/cam, out: generated/cam }
