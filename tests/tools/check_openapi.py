"""Checks generated OpenAPI with validators that this project did not write.

    check_openapi.py FOLDER...

Each folder holds openapi.json and openapi.yaml. Prints each fault and exits with 1,
or prints how many embedded examples were validated.
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml
from jsonschema import Draft202012Validator
from openapi_schema_validator import OAS30Validator
from openapi_spec_validator import OpenAPIV30SpecValidator, OpenAPIV31SpecValidator

Json = Any


def examples(document: Json) -> Iterator[tuple[str, Json, Json]]:
    """Each embedded example: where it is, its schema and its value."""
    for name, schema in document["components"].get("schemas", {}).items():
        values = (
            [schema["example"]] if "example" in schema else schema.get("examples", [])
        )
        for value in values:
            yield name, schema, value
    webhooks = document.get("webhooks", document.get("x-webhooks", {}))
    for path, item in [*document["paths"].items(), *webhooks.items()]:
        for method, operation in item.items():
            messages = {
                "request": operation.get("requestBody", {}),
                **operation["responses"],
            }
            for label, message in messages.items():
                for media in message.get("content", {}).values():
                    for example in media.get("examples", {}).values():
                        yield (
                            f"{method} {path} {label}",
                            media["schema"],
                            example["value"],
                        )


def example_faults(document: Json) -> Iterator[str]:
    """What is wrong with the embedded examples."""
    is_3_0 = document["openapi"].startswith("3.0")
    components = {"components": document["components"]}
    root = (OAS30Validator if is_3_0 else Draft202012Validator)(components)
    for place, schema, value in examples(document):
        for error in root.evolve(schema=schema).iter_errors(value):
            yield f"example of {place}: {error.json_path}: {error.message[:200]}"


def faults(folder: Path, document: Json) -> Iterator[str]:
    """What is wrong with the two files in a folder."""
    from_yaml = yaml.load(
        (folder / "openapi.yaml").read_bytes(), Loader=yaml.CSafeLoader
    )
    # Compared as text, because to Python True equals 1. Being equal, the two files need one validation.
    if json.dumps(from_yaml, default=repr) != json.dumps(document):
        yield "the YAML does not read as the JSON does"
    validator = (
        OpenAPIV30SpecValidator
        if document["openapi"].startswith("3.0")
        else OpenAPIV31SpecValidator
    )
    for error in validator(document).iter_errors():
        yield f"invalid document: {error.json_path}: {error.message[:200]}"
    yield from example_faults(document)


def main(folders: list[str]) -> int:
    """Returns the exit status."""
    count = 0
    found: list[str] = []
    for folder in map(Path, folders):
        document = json.loads((folder / "openapi.json").read_bytes())
        found += (f"{folder.name}: {fault}" for fault in faults(folder, document))
        count += sum(1 for _ in examples(document))
    print("\n".join(found) or count)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
